package lipsam.signal.kernel;

import static lipsam.signal.kernel.LaneFourier.LANES;

/** The fallback for a Java without the vector module. Each pass over a row of a serves four columns of b. */
final class PlainKernel implements Kernel {
    private static final double[][] INPUT_MIX = {
        {4, 0, -5, 0, 1, 0}, {0, -4, -4, 1, 1, 0}, {0, 4, -4, -1, 1, 0},
        {0, -2, -1, 2, 1, 0}, {0, 2, -1, -2, 1, 0}, {0, 4, 0, -5, 0, 1}
    };
    private static final double[][] OUTPUT_MIX = {
        {1, 1, 1, 1, 1, 0}, {0, 1, -1, 2, -2, 0}, {0, 1, 1, 4, 4, 0}, {0, 1, -1, 8, -8, 1}
    };

    @Override
    public String description() {
        return "plain loops";
    }

    @Override
    public void multiply(int rows, int columns, Doubles a, Rows b, Doubles c) {
        int[] starts = b.starts();
        double[] left = a.data();
        double[] right = b.data();
        for (int row = 0; row < rows; row++) {
            for (int column = 0; column < columns; column += 4) {
                double c0 = 0, c1 = 0, c2 = 0, c3 = 0;
                int from = a.offset() + row * a.stride();
                for (int k = 0; k < starts.length; k++) {
                    int at = b.offset() + starts[k] + column;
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
    public LaneFourier newFourier(int length) {
        return new PlainLaneFourier(length);
    }

    @Override
    public void readLanes(double[] signal, int[] starts, double[] taper, double[] block) {
        for (int lane = 0; lane < LANES; lane++) {
            for (int n = 0; n < taper.length; n++) {
                block[n * LANES + lane] = taper[n] * signal[starts[lane] + n];
            }
        }
    }

    @Override
    public void addLane(double[] block, int lane, double[] taper, int from, int to, double[] signal, int start) {
        for (int n = from; n < to; n++) {
            signal[start + n] += taper[n] * block[n * LANES + lane];
        }
    }

    @Override
    public void turn(double[] block, int from, int to, double[] turns, double direction) {
        for (int row = from; row < to; row += LaneFourier.ROW) {
            for (int at = row; at < row + LANES; at++) {
                double re = block[at];
                double sin = direction * turns[at + LANES];
                block[at] = re * turns[at] - block[at + LANES] * sin;
                block[at + LANES] = re * sin + block[at + LANES] * turns[at];
            }
        }
    }

    @Override
    public void mixInputs(int columns, Doubles frames, Doubles points) {
        mix(INPUT_MIX, columns, frames, points, 1);
    }

    @Override
    public void mixOutputs(int columns, Doubles points, Doubles frames, double slope) {
        mix(OUTPUT_MIX, columns, points, frames, slope);
    }

    private static void mix(double[][] matrix, int columns, Doubles source, Doubles target, double slope) {
        for (int row = 0; row < matrix.length; row++) {
            for (int column = 0; column < columns; column++) {
                double sum = 0;
                for (int k = 0; k < matrix[row].length; k++) {
                    sum += matrix[row][k] * source.data()[source.offset() + k * source.stride() + column];
                }
                target.data()[target.offset() + row * target.stride() + column] = sum < 0 ? slope * sum : sum;
            }
        }
    }
}
