package lipsam.signal.kernel;

import org.jtransforms.fft.DoubleFFT_1D;

/** The library's transform on one lane after another: the fallback, and the reference for the vector kernel. */
final class PlainFourierBlock implements FourierBlock {
    private final DoubleFFT_1D plan;
    private final double[] even;
    private final double[] odd;
    private final double[] values;

    PlainFourierBlock(int length) {
        plan = Plans.of(length);
        even = new double[length / 2 * LANES];
        odd = new double[even.length];
        values = new double[length];
    }

    @Override
    public double[] even() {
        return even;
    }

    @Override
    public double[] odd() {
        return odd;
    }

    @Override
    public int slot(int bin) {
        return bin * LANES;
    }

    @Override
    public void forward() {
        for (int lane = 0; lane < LANES; lane++) {
            take(lane);
            plan.realForward(values);
            put(lane);
        }
    }

    @Override
    public void inverse() {
        for (int lane = 0; lane < LANES; lane++) {
            take(lane);
            plan.realInverse(values, false);
            put(lane);
        }
    }

    @Override
    public void filter(double[] gains) {
        for (int lane = 0; lane < LANES; lane++) {
            take(lane);
            plan.realForward(values);
            values[0] *= gains[lane];
            values[1] *= gains[even.length + lane];
            for (int bin = 1; bin < values.length / 2; bin++) {
                values[2 * bin] *= gains[bin * LANES + lane];
                values[2 * bin + 1] *= gains[bin * LANES + lane];
            }
            plan.realInverse(values, false);
            put(lane);
        }
    }

    private void take(int lane) {
        for (int m = 0; m < values.length / 2; m++) {
            values[2 * m] = even[m * LANES + lane];
            values[2 * m + 1] = odd[m * LANES + lane];
        }
    }

    private void put(int lane) {
        for (int m = 0; m < values.length / 2; m++) {
            even[m * LANES + lane] = values[2 * m];
            odd[m * LANES + lane] = values[2 * m + 1];
        }
    }
}
