package lipsam.signal.kernel;

/**
 * Dense inner loops. Implementations agree to rounding.
 *
 * <p>Matrices are views into flat arrays. Products need a row count that is a multiple of {@link #ROWS}, and a column
 * count that is a multiple of {@link #DOUBLE_COLUMNS} or {@link #FLOAT_COLUMNS}.
 */
public interface Kernel {
    int ROWS = 4;
    int DOUBLE_COLUMNS = 16;
    int FLOAT_COLUMNS = 32;

    /** Element (i, j) is {@code data[offset + i·stride + j]}. Rows may overlap, which makes a convolution a product. */
    record Doubles(double[] data, int offset, int stride) {}

    /** Element (i, j) is {@code data[offset + i·stride + j·step]}. Only a left factor may have a step other than 1. */
    record Floats(float[] data, int offset, int stride, int step) {
        public Floats(float[] data, int offset, int stride) {
            this(data, offset, stride, 1);
        }

        public Floats transposed() {
            return new Floats(data, offset, step, stride);
        }
    }

    /** Says which path this is, for the About box and the benchmarks. */
    String description();

    /** c = a·b, where a is rows × depth and b is depth × columns. */
    void multiply(int rows, int depth, int columns, Doubles a, Doubles b, Doubles c);

    /** c += a·b, where a is rows × depth and b is depth × columns. */
    void multiplyAdd(int rows, int depth, int columns, Floats a, Floats b, Floats c);

    /**
     * target[to + i] = Σⱼ weights[j]·source[from + offsets[j] + i] for i below {@code length}, a multiple of
     * {@link #DOUBLE_COLUMNS}.
     */
    void combine(double[] weights, int[] offsets, double[] source, int from, double[] target, int to, int length);

    /** Multiplies the negative ones among {@code length} values, a multiple of {@link #DOUBLE_COLUMNS}, by a slope. */
    void leak(double[] values, int from, int length, double slope);

    /** For a length that is a power of two, from 4 up. */
    FourierBlock newBlock(int length);

    static int roundUp(int count, int multiple) {
        return (count + multiple - 1) / multiple * multiple;
    }
}
