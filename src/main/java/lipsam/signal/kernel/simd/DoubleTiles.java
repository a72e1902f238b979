package lipsam.signal.kernel.simd;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;
import lipsam.signal.kernel.Kernel;
import lipsam.signal.kernel.Kernel.Doubles;

/** The double-precision product, in tiles. A tile is written out, since only local variables stay in registers. */
final class DoubleTiles {
    static final VectorSpecies<Double> SPECIES =
            Processor.BITS > 512 ? DoubleVector.SPECIES_512 : DoubleVector.SPECIES_PREFERRED;
    static final int LANES = SPECIES.length();

    private DoubleTiles() {}

    static void multiply(int rows, int depth, int columns, Doubles a, Doubles b, Doubles c) {
        for (int column = 0; column < columns; ) {
            boolean wide = Processor.WIDE_TILES && columns - column >= 4 * LANES;
            for (int row = 0; row < rows; row += Kernel.ROWS) {
                if (wide) {
                    wideTile(depth, a, b, c, row, column);
                } else {
                    narrowTile(depth, a, b, c, row, column);
                }
            }
            column += (wide ? 4 : 2) * LANES;
        }
    }

    static DoubleVector load(double[] values, int at) {
        return DoubleVector.fromArray(SPECIES, values, at);
    }

    static DoubleVector spread(double value) {
        return DoubleVector.broadcast(SPECIES, value);
    }

    static DoubleVector madd(DoubleVector a, DoubleVector b, DoubleVector sum) {
        return Processor.FUSED ? a.fma(b, sum) : a.mul(b).add(sum);
    }

    private static void wideTile(int depth, Doubles a, Doubles b, Doubles c, int row, int column) {
        double[] left = a.data(), right = b.data(), result = c.data();
        int down = a.stride(), next = b.stride();
        int from = a.offset() + row * down, at = b.offset() + column;
        DoubleVector zero = spread(0);
        DoubleVector c00 = zero, c01 = zero, c02 = zero, c03 = zero;
        DoubleVector c10 = zero, c11 = zero, c12 = zero, c13 = zero;
        DoubleVector c20 = zero, c21 = zero, c22 = zero, c23 = zero;
        DoubleVector c30 = zero, c31 = zero, c32 = zero, c33 = zero;
        for (int k = 0; k < depth; k++, at += next, from++) {
            DoubleVector b0 = load(right, at);
            DoubleVector b1 = load(right, at + LANES);
            DoubleVector b2 = load(right, at + 2 * LANES);
            DoubleVector b3 = load(right, at + 3 * LANES);
            DoubleVector a0 = spread(left[from]);
            c00 = madd(a0, b0, c00);
            c01 = madd(a0, b1, c01);
            c02 = madd(a0, b2, c02);
            c03 = madd(a0, b3, c03);
            DoubleVector a1 = spread(left[from + down]);
            c10 = madd(a1, b0, c10);
            c11 = madd(a1, b1, c11);
            c12 = madd(a1, b2, c12);
            c13 = madd(a1, b3, c13);
            DoubleVector a2 = spread(left[from + 2 * down]);
            c20 = madd(a2, b0, c20);
            c21 = madd(a2, b1, c21);
            c22 = madd(a2, b2, c22);
            c23 = madd(a2, b3, c23);
            DoubleVector a3 = spread(left[from + 3 * down]);
            c30 = madd(a3, b0, c30);
            c31 = madd(a3, b1, c31);
            c32 = madd(a3, b2, c32);
            c33 = madd(a3, b3, c33);
        }
        int to = c.offset() + row * c.stride() + column;
        c00.intoArray(result, to);
        c01.intoArray(result, to + LANES);
        c02.intoArray(result, to + 2 * LANES);
        c03.intoArray(result, to + 3 * LANES);
        to += c.stride();
        c10.intoArray(result, to);
        c11.intoArray(result, to + LANES);
        c12.intoArray(result, to + 2 * LANES);
        c13.intoArray(result, to + 3 * LANES);
        to += c.stride();
        c20.intoArray(result, to);
        c21.intoArray(result, to + LANES);
        c22.intoArray(result, to + 2 * LANES);
        c23.intoArray(result, to + 3 * LANES);
        to += c.stride();
        c30.intoArray(result, to);
        c31.intoArray(result, to + LANES);
        c32.intoArray(result, to + 2 * LANES);
        c33.intoArray(result, to + 3 * LANES);
    }

    private static void narrowTile(int depth, Doubles a, Doubles b, Doubles c, int row, int column) {
        double[] left = a.data(), right = b.data(), result = c.data();
        int down = a.stride(), next = b.stride();
        int from = a.offset() + row * down, at = b.offset() + column;
        DoubleVector zero = spread(0);
        DoubleVector c00 = zero, c01 = zero;
        DoubleVector c10 = zero, c11 = zero;
        DoubleVector c20 = zero, c21 = zero;
        DoubleVector c30 = zero, c31 = zero;
        for (int k = 0; k < depth; k++, at += next, from++) {
            DoubleVector b0 = load(right, at);
            DoubleVector b1 = load(right, at + LANES);
            DoubleVector a0 = spread(left[from]);
            c00 = madd(a0, b0, c00);
            c01 = madd(a0, b1, c01);
            DoubleVector a1 = spread(left[from + down]);
            c10 = madd(a1, b0, c10);
            c11 = madd(a1, b1, c11);
            DoubleVector a2 = spread(left[from + 2 * down]);
            c20 = madd(a2, b0, c20);
            c21 = madd(a2, b1, c21);
            DoubleVector a3 = spread(left[from + 3 * down]);
            c30 = madd(a3, b0, c30);
            c31 = madd(a3, b1, c31);
        }
        int to = c.offset() + row * c.stride() + column;
        c00.intoArray(result, to);
        c01.intoArray(result, to + LANES);
        to += c.stride();
        c10.intoArray(result, to);
        c11.intoArray(result, to + LANES);
        to += c.stride();
        c20.intoArray(result, to);
        c21.intoArray(result, to + LANES);
        to += c.stride();
        c30.intoArray(result, to);
        c31.intoArray(result, to + LANES);
    }
}
