package lipsam.signal.kernel.simd;

import static lipsam.signal.kernel.simd.Vectors.SPECIES;
import static lipsam.signal.kernel.simd.Vectors.STEP;

import jdk.incubator.vector.DoubleVector;
import lipsam.signal.kernel.Kernel;
import lipsam.signal.kernel.Kernel.Doubles;
import lipsam.signal.kernel.Kernel.Rows;

/** The double-precision product, in tiles. A tile is written out, since only local variables stay in registers. */
final class DoubleTiles {

    private DoubleTiles() {}

    static void multiply(int rows, int columns, Doubles a, Rows b, Doubles c) {
        for (int column = 0; column < columns; column += 2 * STEP) {
            int row = 0;
            for (; Processor.LARGE_TILES && row + 2 * Kernel.ROWS <= rows; row += 2 * Kernel.ROWS) {
                tallTile(a, b, c, row, column);
            }
            for (; row < rows; row += Kernel.ROWS) {
                shortTile(a, b, c, row, column);
            }
        }
    }

    private static DoubleVector load(double[] values, int at) {
        return DoubleVector.fromArray(SPECIES, values, at);
    }

    private static DoubleVector spread(double value) {
        return DoubleVector.broadcast(SPECIES, value);
    }

    private static DoubleVector madd(DoubleVector a, DoubleVector b, DoubleVector sum) {
        return Processor.FUSED ? a.fma(b, sum) : a.mul(b).add(sum);
    }

    /** It reads b slowly enough for the last-level cache to keep up, which a tile of four vectors' width does not. */
    private static void tallTile(Doubles a, Rows b, Doubles c, int row, int column) {
        double[] left = a.data(), right = b.data(), result = c.data();
        int[] starts = b.starts();
        int down = a.stride();
        int from = a.offset() + row * down, first = b.offset() + column;
        DoubleVector zero = spread(0);
        DoubleVector c00 = zero, c01 = zero;
        DoubleVector c10 = zero, c11 = zero;
        DoubleVector c20 = zero, c21 = zero;
        DoubleVector c30 = zero, c31 = zero;
        DoubleVector c40 = zero, c41 = zero;
        DoubleVector c50 = zero, c51 = zero;
        DoubleVector c60 = zero, c61 = zero;
        DoubleVector c70 = zero, c71 = zero;
        for (int k = 0; k < starts.length; k++, from++) {
            int at = first + starts[k];
            DoubleVector b0 = load(right, at);
            DoubleVector b1 = load(right, at + STEP);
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
            DoubleVector a4 = spread(left[from + 4 * down]);
            c40 = madd(a4, b0, c40);
            c41 = madd(a4, b1, c41);
            DoubleVector a5 = spread(left[from + 5 * down]);
            c50 = madd(a5, b0, c50);
            c51 = madd(a5, b1, c51);
            DoubleVector a6 = spread(left[from + 6 * down]);
            c60 = madd(a6, b0, c60);
            c61 = madd(a6, b1, c61);
            DoubleVector a7 = spread(left[from + 7 * down]);
            c70 = madd(a7, b0, c70);
            c71 = madd(a7, b1, c71);
        }
        int to = c.offset() + row * c.stride() + column;
        c00.intoArray(result, to);
        c01.intoArray(result, to + STEP);
        to += c.stride();
        c10.intoArray(result, to);
        c11.intoArray(result, to + STEP);
        to += c.stride();
        c20.intoArray(result, to);
        c21.intoArray(result, to + STEP);
        to += c.stride();
        c30.intoArray(result, to);
        c31.intoArray(result, to + STEP);
        to += c.stride();
        c40.intoArray(result, to);
        c41.intoArray(result, to + STEP);
        to += c.stride();
        c50.intoArray(result, to);
        c51.intoArray(result, to + STEP);
        to += c.stride();
        c60.intoArray(result, to);
        c61.intoArray(result, to + STEP);
        to += c.stride();
        c70.intoArray(result, to);
        c71.intoArray(result, to + STEP);
    }

    private static void shortTile(Doubles a, Rows b, Doubles c, int row, int column) {
        double[] left = a.data(), right = b.data(), result = c.data();
        int[] starts = b.starts();
        int down = a.stride();
        int from = a.offset() + row * down, first = b.offset() + column;
        DoubleVector zero = spread(0);
        DoubleVector c00 = zero, c01 = zero;
        DoubleVector c10 = zero, c11 = zero;
        DoubleVector c20 = zero, c21 = zero;
        DoubleVector c30 = zero, c31 = zero;
        for (int k = 0; k < starts.length; k++, from++) {
            int at = first + starts[k];
            DoubleVector b0 = load(right, at);
            DoubleVector b1 = load(right, at + STEP);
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
        c01.intoArray(result, to + STEP);
        to += c.stride();
        c10.intoArray(result, to);
        c11.intoArray(result, to + STEP);
        to += c.stride();
        c20.intoArray(result, to);
        c21.intoArray(result, to + STEP);
        to += c.stride();
        c30.intoArray(result, to);
        c31.intoArray(result, to + STEP);
    }
}
