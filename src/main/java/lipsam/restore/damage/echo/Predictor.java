package lipsam.restore.damage.echo;

import java.util.Arrays;
import lipsam.core.Cancellation;
import lipsam.signal.Signals;
import lipsam.signal.kernel.Kernel;
import lipsam.signal.kernel.Kernels;
import org.ejml.data.ZMatrixRMaj;
import org.ejml.dense.row.factory.LinearSolverFactory_ZDRM;
import org.ejml.interfaces.linsol.LinearSolverDense;

/**
 * Weighted prediction at one frequency (Nakatani, Yoshioka, Kinoshita, Miyoshi and Juang, 2010): each channel is left as
 * X[t] = Y[t] − Σ g·Y[t − lag], summed over the lags and all channels.
 *
 * <p>A signal is an array of parts over the frames: each channel's real part, then its imaginary part. The filter has a
 * column for each channel that it predicts, and a row for each lag and channel that it hears, the longest lag first.
 */
final class Predictor {
    /** Frames that are weighted at a time, so that they stay in the second-level cache. */
    private static final int CHUNK = 128;
    /** The diagonal is raised by this share, a hundred times single precision's rounding, so that it can be factorised. */
    private static final double DAMPING = 1e-5;

    private final double[][] recording;
    private final double[][] target;
    private final double[][] residual;
    private final int delay;
    /** λ for each lag, the longest first. */
    private final double[] ridge;

    private final int channels;
    private final int frames;
    private final ZMatrixRMaj filter;

    /**
     * @param recording whose past is heard
     * @param target Y, which is predicted from it: as a rule the recording itself
     * @param delay the shortest lag, in frames
     */
    Predictor(double[][] recording, double[][] target, int delay, double[] ridge) {
        this.recording = recording;
        this.target = target;
        this.delay = delay;
        this.ridge = ridge;
        residual = Arrays.stream(target).map(double[]::clone).toArray(double[][]::new);
        channels = recording.length / 2;
        frames = recording[0].length;
        filter = new ZMatrixRMaj(ridge.length * channels, channels);
    }

    /** Y − X. */
    double[][] predicted() {
        return Subbands.difference(target, residual);
    }

    /** X. Each call of {@link #lower} changes it. */
    double[][] residual() {
        return residual;
    }

    ZMatrixRMaj filter() {
        return filter;
    }

    int lagOf(int row) {
        return delay + ridge.length - 1 - row / channels;
    }

    /** Σ λ·|g|². */
    double penalty() {
        return ridged(filter, filter);
    }

    /**
     * Lowers Σ w·|X|² + Σ λ·|g|². Newton's step would reach its minimum. It is found in single precision for speed, and its
     * length in double precision, so that rounding in the step cannot make the sum rise.
     */
    void lower(double[] weights) {
        Cancellation.check();
        int size = filter.numRows;
        ZMatrixRMaj normal = new ZMatrixRMaj(size, size);
        ZMatrixRMaj pull = new ZMatrixRMaj(size, channels);
        correlate(weights, normal, pull);
        LinearSolverDense<ZMatrixRMaj> cholesky = LinearSolverFactory_ZDRM.chol(size);
        if (!cholesky.setA(normal)) {
            return;
        }
        ZMatrixRMaj step = new ZMatrixRMaj(size, channels);
        cholesky.solve(pull, step);
        double[][] change = predict(step);
        double slope = weighted(weights, residual, change) - ridged(filter, step);
        double curvature = weighted(weights, change, change) + ridged(step, step);
        if (curvature > 0) {
            Signals.addScaled(filter.data, slope / curvature, step.data);
            for (int part = 0; part < residual.length; part++) {
                Signals.addScaled(residual[part], -slope / curvature, change[part]);
            }
        }
    }

    /** With P the past, fills in PᴴWP + Λ and PᴴWX − Λg. One real matrix product gives both. */
    private void correlate(double[] weights, ZMatrixRMaj normal, ZMatrixRMaj pull) {
        int parts = recording.length;
        int width = Kernel.roundUp(parts * ridge.length, Kernel.FLOAT_COLUMNS);
        int extra = Kernel.roundUp(parts, Kernel.ROWS);
        int height = width + extra;
        // The parts lie frame by frame, so that a frame's past is one unbroken row, and the rows overlap.
        float[] past = new float[parts * (lagOf(0) + frames) + width];
        for (int part = 0; part < parts; part++) {
            for (int frame = 0; frame < frames; frame++) {
                past[parts * (lagOf(0) + frame) + part] = (float) recording[part][frame];
            }
        }
        float[] left = new float[CHUNK * height];
        float[] sums = new float[height * width];
        for (int first = 0; first < frames; first += CHUNK) {
            int count = Math.min(CHUNK, frames - first);
            for (int i = 0; i < count; i++) {
                System.arraycopy(past, parts * (first + i), left, i * height, width);
                for (int part = 0; part < parts; part++) {
                    left[i * height + width + part] = (float) residual[part][first + i];
                }
                scale(left, i * height, (i + 1) * height, (float) weights[first + i]);
            }
            // The product is symmetric, so each strip of columns needs only the rows from its own down.
            for (int column = 0; column < width; column += 2 * Kernel.FLOAT_COLUMNS) {
                Kernels.BEST.multiplyAdd(
                        height - column,
                        count,
                        Math.min(2 * Kernel.FLOAT_COLUMNS, width - column),
                        new Kernel.Floats(left, column, height).transposed(),
                        new Kernel.Floats(past, parts * first + column, parts),
                        new Kernel.Floats(sums, column * width + column, width));
            }
        }
        for (int row = 0; row < normal.numRows; row++) {
            double lambda = ridge[row / channels];
            for (int other = 0; other < row; other++) {
                double re = real(sums, 2 * row * width + 2 * other, width);
                double im = imaginary(sums, 2 * row * width + 2 * other, width);
                normal.set(other, row, re, im);
                normal.set(row, other, re, -im);
            }
            normal.set(row, row, (1 + DAMPING) * real(sums, 2 * row * width + 2 * row, width) + lambda, 0);
            for (int channel = 0; channel < channels; channel++) {
                int at = (width + 2 * channel) * width + 2 * row;
                pull.set(
                        row,
                        channel,
                        real(sums, at, width) - lambda * filter.getReal(row, channel),
                        imaginary(sums, at, width) - lambda * filter.getImag(row, channel));
            }
        }
    }

    /** Of a·conj(b), from the 2 × 2 block of their parts' products that starts here: a down, and b across. */
    private static double real(float[] sums, int at, int width) {
        return (double) sums[at] + sums[at + width + 1];
    }

    private static double imaginary(float[] sums, int at, int width) {
        return (double) sums[at + width] - sums[at + 1];
    }

    /** What a filter predicts from the recording's past. */
    private double[][] predict(ZMatrixRMaj taps) {
        double[][] predicted = new double[recording.length][frames];
        // Java vectorises a loop only if its arrays share an index, so the past is copied into place first.
        double[] re = new double[frames];
        double[] im = new double[frames];
        for (int row = 0; row < taps.numRows; row++) {
            int lag = Math.min(frames, lagOf(row));
            System.arraycopy(recording[2 * (row % channels)], 0, re, lag, frames - lag);
            System.arraycopy(recording[2 * (row % channels) + 1], 0, im, lag, frames - lag);
            for (int channel = 0; channel < channels; channel++) {
                double tapRe = taps.getReal(row, channel);
                double tapIm = taps.getImag(row, channel);
                addBoth(predicted[2 * channel], tapRe, re, -tapIm, im);
                addBoth(predicted[2 * channel + 1], tapIm, re, tapRe, im);
            }
        }
        return predicted;
    }

    /** Σ λ·Re(a·conj(b)). */
    private double ridged(ZMatrixRMaj a, ZMatrixRMaj b) {
        int perLag = 2 * channels * channels;
        double sum = 0;
        for (int lag = 0; lag < ridge.length; lag++) {
            sum += ridge[lag] * Signals.dot(a.data, lag * perLag, b.data, lag * perLag, perLag);
        }
        return sum;
    }

    private static double weighted(double[] weights, double[][] a, double[][] b) {
        double sum = 0;
        for (int part = 0; part < a.length; part++) {
            for (int frame = 0; frame < weights.length; frame++) {
                sum += weights[frame] * a[part][frame] * b[part][frame];
            }
        }
        return sum;
    }

    // Each loop is a method of its own, so that Java compiles it early and with vectors.

    private static void scale(float[] values, int from, int to, float factor) {
        for (int i = from; i < to; i++) {
            values[i] *= factor;
        }
    }

    private static void addBoth(double[] sum, double a, double[] x, double b, double[] y) {
        for (int i = 0; i < sum.length; i++) {
            sum[i] += a * x[i] + b * y[i];
        }
    }
}
