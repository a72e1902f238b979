package lipsam.signal.kernel.simd;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;
import lipsam.signal.kernel.LaneFourier;

/**
 * The vectors of doubles.
 *
 * <p>A vector stays in registers only if every call on it is inlined. Java always inlines the module's own methods, but stops
 * inlining ours once a caller has grown large. So only the tiles, which are too long to be inlined themselves, use helpers.
 */
final class Vectors {
    static final VectorSpecies<Double> SPECIES =
            Processor.BITS > 512 ? DoubleVector.SPECIES_512 : DoubleVector.SPECIES_PREFERRED;
    /** The values in one vector. */
    static final int STEP = SPECIES.length();

    private Vectors() {}

    /** Where a block keeps the real part of its complex value with this number. */
    static int real(int number) {
        return number + (number & -LaneFourier.LANES);
    }
}
