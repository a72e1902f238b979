package lipsam.signal.kernel.simd;

import com.sun.management.HotSpotDiagnosticMXBean;
import java.lang.management.ManagementFactory;
import jdk.incubator.vector.DoubleVector;

/** What the processor offers, as constants that the compiler folds away. */
final class Processor {
    static final int BITS = DoubleVector.SPECIES_PREFERRED.vectorBitSize();

    /** AVX-512 has the 32 registers that a tile of 16 vectors needs; elsewhere tiles have 8. */
    static final boolean LARGE_TILES = BITS == 512;

    /** Without the instruction, Java emulates a fused multiply-add a thousand times more slowly. */
    static final boolean FUSED = BITS == 512 || hasFusedMultiplyAdd();

    private Processor() {}

    private static boolean hasFusedMultiplyAdd() {
        try {
            return Boolean.parseBoolean(ManagementFactory.getPlatformMXBean(HotSpotDiagnosticMXBean.class)
                    .getVMOption("UseFMA")
                    .getValue());
        } catch (RuntimeException | LinkageError unknown) {
            return false;
        }
    }
}
