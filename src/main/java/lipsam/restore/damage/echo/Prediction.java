package lipsam.restore.damage.echo;

import java.util.Arrays;
import lipsam.core.Cores;
import lipsam.signal.Signals;

/**
 * Lowers J(g) = Σ log(ε + W ∗ |X|²) + Σ λ·|g|² over a {@link Predictor}'s filter g at each frequency. Both |X|² and |g|² are
 * means over the channels that are predicted, and W is a short mean over time. Each round replaces the logarithm by its
 * tangent, which lies above it, and lowers that. So J never rises.
 */
final class Prediction {
    /** The first lag. Frames are 32 ms long, so this keeps about the room's first 50 ms, which belong to the voice. */
    static final double DELAY_SECONDS = 0.056;

    // The rest were chosen in simulated rooms, as docs/echo.md describes.
    /** The cost grows with the square of the lags of all channels together, and more channels need fewer each. */
    private static final int MOST_TAPS = 128;

    private static final int MOST_LAGS = 96, FEWEST_LAGS = 8;
    /** A short recording gets no more than one tap, and one lag, for so many frames. */
    private static final double FRAMES_PER_TAP = 4, FRAMES_PER_LAG = 6;
    /** Air and walls absorb the treble sooner, so above this frequency the lags shrink in proportion. */
    private static final double TREBLE_HERTZ = 4000;
    /** λ at the first lag, and the time in which it grows by a factor of e, as the echo to expect gets weaker. */
    private static final double RIDGE = 0.15, RIDGE_SECONDS = 0.24;
    /** The weights of W, a Hann window over 40 ms. */
    private static final double[] KERNEL = {1 / 12.0, 3 / 12.0, 4 / 12.0, 3 / 12.0, 1 / 12.0};

    /** ε, as a share of the frequency's mean power. Two microphones can cancel an echo almost to this depth. */
    private static final double FLOOR = 3e-4;
    /** One cannot. Its ε is higher, and follows the echo that must stay: a share of the recording's recent power. */
    private static final double MONO_FLOOR = 5e-3, MONO_SHARE = 0.15, RECENT_SECONDS = 0.4;

    private final int wholeFrames;
    private final Predictor[] predictors;
    /** Each band is solved at a mean power of 1, which keeps single precision in range. These are their true sizes. */
    private final double[] sizes;

    private final double[][] floors;
    private final double[][] weights;
    private double energy;

    /** Learns from the bins from one up to another, with this time as its first lag. */
    Prediction(Subbands subbands, double[] channels, int from, int to, double delaySeconds) {
        double[][][] bands = subbands.analyse(channels, from, to);
        wholeFrames = subbands.wholeFrames();
        predictors = new Predictor[bands.length];
        sizes = new double[bands.length];
        floors = new double[bands.length][];
        weights = new double[bands.length][];
        energy = Cores.sum(bands.length, 1, (band, end) -> {
            double[][] parts = bands[band];
            sizes[band] = Math.sqrt(Signals.mean(Subbands.power(parts))) + Float.MIN_NORMAL;
            Arrays.setAll(parts, part -> Signals.scaled(parts[part], 1 / sizes[band]));
            floors[band] = floor(parts, subbands);
            predictors[band] = new Predictor(
                    parts,
                    parts,
                    subbands.framesIn(delaySeconds),
                    ridge(subbands, subbands.hertz(from + band), parts.length / 2));
            return takeTangent(band);
        });
    }

    void advance() {
        energy = Cores.sum(predictors.length, 1, (band, end) -> {
            predictors[band].lower(weights[band]);
            return takeTangent(band);
        });
    }

    /** J, without the constant that the bands' sizes add. */
    double energy() {
        return energy;
    }

    int bands() {
        return predictors.length;
    }

    /** It works on the band divided by its {@link #size}. */
    Predictor predictor(int band) {
        return predictors[band];
    }

    double size(int band) {
        return sizes[band];
    }

    /** Sets a band's weights to the tangent's, W ∗ (1/(ε + W ∗ |X|²)), and returns its part of J. */
    private double takeTangent(int band) {
        double[][] residual = predictors[band].residual();
        double[] ratios = smoothed(Subbands.power(residual));
        double sum = 0;
        for (int frame = 0; frame < wholeFrames; frame++) {
            sum += Math.log(floors[band][frame] + ratios[frame]);
            ratios[frame] = 1 / (floors[band][frame] + ratios[frame]);
        }
        weights[band] = smoothed(ratios);
        return sum + predictors[band].penalty() * 2 / residual.length;
    }

    /** W ∗ values over the whole frames, and zero after them. W is its own adjoint. */
    private double[] smoothed(double[] values) {
        double[] smoothed = new double[values.length];
        for (int tap = 0; tap < KERNEL.length; tap++) {
            int shift = tap - KERNEL.length / 2;
            for (int frame = Math.max(0, -shift); frame < wholeFrames - Math.max(0, shift); frame++) {
                smoothed[frame] += KERNEL[tap] * values[frame + shift];
            }
        }
        return smoothed;
    }

    private static double[] floor(double[][] parts, Subbands subbands) {
        double[] floor = Signals.filled(parts[0].length, FLOOR);
        if (parts.length == 2) {
            double[] power = Subbands.power(parts);
            double recent = 0;
            for (int frame = 0; frame < floor.length; frame++) {
                recent += (power[frame] - recent) * subbands.seconds(1) / RECENT_SECONDS;
                floor[frame] = MONO_FLOOR + MONO_SHARE * recent;
            }
        }
        return floor;
    }

    /** λ for each lag, the longest first. */
    private static double[] ridge(Subbands subbands, double hertz, int channels) {
        double taps = Math.min(MOST_TAPS, subbands.wholeFrames() / FRAMES_PER_TAP);
        double lags = Math.min(taps / channels, Math.min(MOST_LAGS, subbands.wholeFrames() / FRAMES_PER_LAG));
        double[] ridge = new double[(int) Math.max(FEWEST_LAGS, lags * Math.min(1, TREBLE_HERTZ / hertz))];
        Arrays.setAll(ridge, i -> RIDGE * Math.exp(subbands.seconds(ridge.length - 1 - i) / RIDGE_SECONDS));
        return ridge;
    }
}
