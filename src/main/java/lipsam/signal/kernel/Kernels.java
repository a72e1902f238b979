package lipsam.signal.kernel;

import java.util.HashMap;
import java.util.Map;

/** Chooses the kernel. {@code -Dlipsam.kernel=plain} forces the fallback. */
public final class Kernels {
    public static final String VECTOR_MODULE = "jdk.incubator.vector";
    public static final Kernel PLAIN = new PlainKernel();
    public static final Kernel BEST = choose();

    private static final ThreadLocal<Map<Integer, FourierBlock>> BLOCKS = ThreadLocal.withInitial(HashMap::new);

    private Kernels() {}

    /** Each thread keeps one block of each length, since a block is costly to make. */
    public static FourierBlock blockOfThisThread(int length) {
        return BLOCKS.get().computeIfAbsent(length, BEST::newBlock);
    }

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
