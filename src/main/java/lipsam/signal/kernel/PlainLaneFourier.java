package lipsam.signal.kernel;

import java.util.function.ObjIntConsumer;
import org.jtransforms.fft.DoubleFFT_1D;

/** The library's transform on one lane after another: the fallback, and the reference for the vector kernel. */
final class PlainLaneFourier implements LaneFourier {
    private final int length;
    private final DoubleFFT_1D plan;

    PlainLaneFourier(int length) {
        this.length = length;
        plan = Plans.of(length);
    }

    @Override
    public int slot(int bin) {
        return bin * ROW;
    }

    @Override
    public void forward(double[] block) {
        eachLane(block, (values, lane) -> plan.realForward(values));
    }

    @Override
    public void inverse(double[] block) {
        eachLane(block, (values, lane) -> invert(values));
    }

    @Override
    public void filter(double[] block, double[] gains) {
        eachLane(block, (values, lane) -> {
            plan.realForward(values);
            for (int i = 0; i < length; i++) {
                values[i] *= gains[(i == 1 ? length : i) / 2 * LANES + lane];
            }
            invert(values);
        });
    }

    /** The library's unscaled inverse has a gain that differs between lengths. */
    private void invert(double[] values) {
        plan.realInverse(values, true);
        for (int n = 0; n < length; n++) {
            values[n] *= length / 2.0;
        }
    }

    private void eachLane(double[] block, ObjIntConsumer<double[]> work) {
        double[] values = new double[length];
        for (int lane = 0; lane < LANES; lane++) {
            for (int n = 0; n < length; n++) {
                values[n] = block[n * LANES + lane];
            }
            work.accept(values, lane);
            for (int n = 0; n < length; n++) {
                block[n * LANES + lane] = values[n];
            }
        }
    }
}
