package lipsam.signal.kernel;

import java.util.Arrays;

/** The fallback for a Java without the vector module. Each pass over a row of b serves four rows of a. */
final class PlainKernel implements Kernel {
    @Override
    public String description() {
        return "plain loops";
    }

    @Override
    public void multiply(int rows, int depth, int columns, Doubles a, Doubles b, Doubles c) {
        double[] left = a.data();
        double[] right = b.data();
        for (int row = 0; row < rows; row++) {
            for (int column = 0; column < columns; column += 4) {
                double c0 = 0, c1 = 0, c2 = 0, c3 = 0;
                int from = a.offset() + row * a.stride();
                for (int k = 0, at = b.offset() + column; k < depth; k++, at += b.stride()) {
                    double factor = left[from + k];
                    c0 += factor * right[at];
                    c1 += factor * right[at + 1];
                    c2 += factor * right[at + 2];
                    c3 += factor * right[at + 3];
                }
                int to = c.offset() + row * c.stride() + column;
                c.data()[to] = c0;
                c.data()[to + 1] = c1;
                c.data()[to + 2] = c2;
                c.data()[to + 3] = c3;
            }
        }
    }

    @Override
    public void multiplyAdd(int rows, int depth, int columns, Floats a, Floats b, Floats c) {
        float[] right = b.data();
        float[] result = c.data();
        for (int row = 0; row < rows; row++) {
            int to = c.offset() + row * c.stride();
            for (int k = 0; k < depth; k++) {
                float factor = a.data()[a.offset() + row * a.stride() + k * a.step()];
                int at = b.offset() + k * b.stride();
                for (int column = 0; column < columns; column++) {
                    result[to + column] += factor * right[at + column];
                }
            }
        }
    }

    @Override
    public void combine(
            double[] weights, int[] offsets, double[] source, int from, double[] target, int to, int length) {
        Arrays.fill(target, to, to + length, 0);
        for (int term = 0; term < weights.length; term++) {
            double weight = weights[term];
            int at = from + offsets[term];
            for (int i = 0; i < length; i++) {
                target[to + i] += weight * source[at + i];
            }
        }
    }

    @Override
    public FourierBlock newBlock(int length) {
        return new PlainFourierBlock(length);
    }

    @Override
    public void leak(double[] values, int from, int length, double slope) {
        for (int i = from; i < from + length; i++) {
            values[i] = Math.max(values[i], slope * values[i]);
        }
    }
}
