package lipsam.signal.kernel.simd;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.VectorSpecies;
import lipsam.signal.kernel.Kernel;
import lipsam.signal.kernel.Kernel.Floats;

/** The single-precision product, for training. It mirrors {@link DoubleTiles}: vector types share no fast supertype. */
final class FloatTiles {
    private static final VectorSpecies<Float> SPECIES =
            Processor.BITS > 512 ? FloatVector.SPECIES_512 : FloatVector.SPECIES_PREFERRED;
    private static final int LANES = SPECIES.length();

    private FloatTiles() {}

    static void multiplyAdd(int rows, int depth, int columns, Floats a, Floats b, Floats c) {
        for (int column = 0; column < columns; ) {
            boolean wide = Processor.LARGE_TILES && columns - column >= 4 * LANES;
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

    private static FloatVector load(float[] values, int at) {
        return FloatVector.fromArray(SPECIES, values, at);
    }

    private static FloatVector spread(float value) {
        return FloatVector.broadcast(SPECIES, value);
    }

    private static FloatVector madd(FloatVector a, FloatVector b, FloatVector sum) {
        return Processor.FUSED ? a.fma(b, sum) : a.mul(b).add(sum);
    }

    private static void wideTile(int depth, Floats a, Floats b, Floats c, int row, int column) {
        float[] left = a.data(), right = b.data(), result = c.data();
        int down = a.stride(), next = b.stride();
        int across = a.step();
        int from = a.offset() + row * down, at = b.offset() + column;
        int to = c.offset() + row * c.stride() + column, line = c.stride();
        FloatVector c00 = load(result, to),
                c01 = load(result, to + LANES),
                c02 = load(result, to + 2 * LANES),
                c03 = load(result, to + 3 * LANES);
        FloatVector c10 = load(result, to + line),
                c11 = load(result, to + line + LANES),
                c12 = load(result, to + line + 2 * LANES),
                c13 = load(result, to + line + 3 * LANES);
        FloatVector c20 = load(result, to + 2 * line),
                c21 = load(result, to + 2 * line + LANES),
                c22 = load(result, to + 2 * line + 2 * LANES),
                c23 = load(result, to + 2 * line + 3 * LANES);
        FloatVector c30 = load(result, to + 3 * line),
                c31 = load(result, to + 3 * line + LANES),
                c32 = load(result, to + 3 * line + 2 * LANES),
                c33 = load(result, to + 3 * line + 3 * LANES);
        for (int k = 0; k < depth; k++, at += next, from += across) {
            FloatVector b0 = load(right, at);
            FloatVector b1 = load(right, at + LANES);
            FloatVector b2 = load(right, at + 2 * LANES);
            FloatVector b3 = load(right, at + 3 * LANES);
            FloatVector a0 = spread(left[from]);
            c00 = madd(a0, b0, c00);
            c01 = madd(a0, b1, c01);
            c02 = madd(a0, b2, c02);
            c03 = madd(a0, b3, c03);
            FloatVector a1 = spread(left[from + down]);
            c10 = madd(a1, b0, c10);
            c11 = madd(a1, b1, c11);
            c12 = madd(a1, b2, c12);
            c13 = madd(a1, b3, c13);
            FloatVector a2 = spread(left[from + 2 * down]);
            c20 = madd(a2, b0, c20);
            c21 = madd(a2, b1, c21);
            c22 = madd(a2, b2, c22);
            c23 = madd(a2, b3, c23);
            FloatVector a3 = spread(left[from + 3 * down]);
            c30 = madd(a3, b0, c30);
            c31 = madd(a3, b1, c31);
            c32 = madd(a3, b2, c32);
            c33 = madd(a3, b3, c33);
        }
        c00.intoArray(result, to);
        c01.intoArray(result, to + LANES);
        c02.intoArray(result, to + 2 * LANES);
        c03.intoArray(result, to + 3 * LANES);
        to += line;
        c10.intoArray(result, to);
        c11.intoArray(result, to + LANES);
        c12.intoArray(result, to + 2 * LANES);
        c13.intoArray(result, to + 3 * LANES);
        to += line;
        c20.intoArray(result, to);
        c21.intoArray(result, to + LANES);
        c22.intoArray(result, to + 2 * LANES);
        c23.intoArray(result, to + 3 * LANES);
        to += line;
        c30.intoArray(result, to);
        c31.intoArray(result, to + LANES);
        c32.intoArray(result, to + 2 * LANES);
        c33.intoArray(result, to + 3 * LANES);
    }

    private static void narrowTile(int depth, Floats a, Floats b, Floats c, int row, int column) {
        float[] left = a.data(), right = b.data(), result = c.data();
        int down = a.stride(), next = b.stride();
        int across = a.step();
        int from = a.offset() + row * down, at = b.offset() + column;
        int to = c.offset() + row * c.stride() + column, line = c.stride();
        FloatVector c00 = load(result, to), c01 = load(result, to + LANES);
        FloatVector c10 = load(result, to + line), c11 = load(result, to + line + LANES);
        FloatVector c20 = load(result, to + 2 * line), c21 = load(result, to + 2 * line + LANES);
        FloatVector c30 = load(result, to + 3 * line), c31 = load(result, to + 3 * line + LANES);
        for (int k = 0; k < depth; k++, at += next, from += across) {
            FloatVector b0 = load(right, at);
            FloatVector b1 = load(right, at + LANES);
            FloatVector a0 = spread(left[from]);
            c00 = madd(a0, b0, c00);
            c01 = madd(a0, b1, c01);
            FloatVector a1 = spread(left[from + down]);
            c10 = madd(a1, b0, c10);
            c11 = madd(a1, b1, c11);
            FloatVector a2 = spread(left[from + 2 * down]);
            c20 = madd(a2, b0, c20);
            c21 = madd(a2, b1, c21);
            FloatVector a3 = spread(left[from + 3 * down]);
            c30 = madd(a3, b0, c30);
            c31 = madd(a3, b1, c31);
        }
        c00.intoArray(result, to);
        c01.intoArray(result, to + LANES);
        to += line;
        c10.intoArray(result, to);
        c11.intoArray(result, to + LANES);
        to += line;
        c20.intoArray(result, to);
        c21.intoArray(result, to + LANES);
        to += line;
        c30.intoArray(result, to);
        c31.intoArray(result, to + LANES);
    }
}
