package lipsam.signal.kernel;

import java.util.Arrays;

/**
 * Dense inner loops. Implementations agree to rounding.
 *
 * <p>Matrices are views into flat arrays. Products need a row count that is a multiple of {@link #ROWS}, and a column
 * count that is a multiple of {@link #DOUBLE_COLUMNS} or {@link #FLOAT_COLUMNS}. Blocks are laid out as
 * {@link LaneFourier} describes.
 */
public interface Kernel {
    int ROWS = 4;
    int DOUBLE_COLUMNS = 16;
    int FLOAT_COLUMNS = 32;

    /** Element (i, j) is {@code data[offset + i·stride + j]}. */
    record Doubles(double[] data, int offset, int stride) {}

    /** Element (i, j) is {@code data[offset + starts[i] + j]}. Rows may overlap, which makes a convolution a product. */
    record Rows(double[] data, int offset, int[] starts) {
        public static int[] evenStarts(int count, int stride) {
            int[] starts = new int[count];
            Arrays.setAll(starts, row -> row * stride);
            return starts;
        }
    }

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

    /** c = a·b, where c is rows × columns. */
    void multiply(int rows, int columns, Doubles a, Rows b, Doubles c);

    /** c += a·b, where a is rows × depth and b is depth × columns. */
    void multiplyAdd(int rows, int depth, int columns, Floats a, Floats b, Floats c);

    /** Takes six frames to the six points of Winograd's F(4, 3), which are 0, ±1, ±2 and ∞. */
    void mixInputs(int columns, Doubles frames, Doubles points);

    /** Takes the products at those points to four frames, and multiplies their negative values by a slope. */
    void mixOutputs(int columns, Doubles points, Doubles frames, double slope);

    /** For an even length with no prime factor above 5. */
    LaneFourier newFourier(int length);

    /** Fills each lane of a block with the samples of a signal from that lane's start on, times a taper. */
    void readLanes(double[] signal, int[] starts, double[] taper, double[] block);

    /** signal[start + n] += taper[n]·(sample n of a lane), for n from {@code from} up to {@code to}. */
    void addLane(double[] block, int lane, double[] taper, int from, int to, double[] signal, int start);

    /**
     * Multiplies the complex values of a block, from one row's start up to another's, by turns that are laid out likewise.
     * A direction of −1 takes their conjugates.
     */
    void turn(double[] block, int from, int to, double[] turns, double direction);

    static int roundUp(int count, int multiple) {
        return (count + multiple - 1) / multiple * multiple;
    }
}
