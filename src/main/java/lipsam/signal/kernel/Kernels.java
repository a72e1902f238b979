package lipsam.signal.kernel;

/** Chooses the kernel. {@code -Dlipsam.kernel=plain} forces the fallback. */
public final class Kernels {
    public static final String VECTOR_MODULE = "jdk.incubator.vector";
    public static final Kernel PLAIN = new PlainKernel();
    public static final Kernel BEST = choose();

    private Kernels() {}

    private static Kernel choose() {
        if (ModuleLayer.boot().findModule(VECTOR_MODULE).isEmpty()
                || "plain".equals(System.getProperty("lipsam.kernel"))) {
            return PLAIN;
        }
        try {
            return Class.forName("lipsam.signal.kernel.simd.VectorKernel")
                    .asSubclass(Kernel.class)
                    .getConstructor()
                    .newInstance();
        } catch (ReflectiveOperationException | LinkageError unavailable) {
            // The module is incubating, so a later Java may change it.
            return PLAIN;
        }
    }
}
