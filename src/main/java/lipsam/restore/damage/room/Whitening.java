package lipsam.restore.damage.room;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import lipsam.signal.Fourier;
import lipsam.signal.Signals;

/**
 * The short minimum-phase filter of power σ²/N(f). Applied to both the recording and the room, it leaves x where it is and
 * makes the noise white, so every solver and every proof applies unchanged.
 *
 * @param variance σ², the geometric mean of N
 * @param unsettled how many of the first filtered samples depend too much on what came before the recording
 */
record Whitening(NoiseSpectrum spectrum, double[] taps, double variance, int unsettled) {
    /** Resolves about 60 Hz, which is finer than all but the lowest bands. */
    private static final double SECONDS = 0.016;

    /** The filter is the error of the best linear prediction of the noise, by the Levinson–Durbin recursion. */
    static Whitening of(NoiseSpectrum spectrum, int rate) {
        int order = (int) Math.max(8, SECONDS * rate);
        double[] correlation = correlation(spectrum.noiseCurve(), order);
        double[] taps = new double[order + 1];
        taps[0] = 1;
        double variance = correlation[0];
        for (int stage = 1; stage <= order; stage++) {
            double sum = 0;
            for (int i = 0; i < stage; i++) {
                sum += taps[i] * correlation[stage - i];
            }
            double reflection = -sum / variance;
            double[] before = taps.clone();
            for (int i = 1; i <= stage; i++) {
                taps[i] += reflection * before[stage - i];
            }
            variance *= 1 - reflection * reflection;
        }
        return new Whitening(
                spectrum, taps, variance, unsettled(taps, correlation(spectrum.recordingCurve(), order), variance));
    }

    /** Sample t lacks the taps beyond t. It is kept once what they would have added is quieter than the noise. */
    private static int unsettled(double[] taps, double[] recordingCorrelation, double variance) {
        double lacking = 0;
        for (int first = taps.length - 1; first > 0; first--) {
            double overlap = Signals.dot(taps, first, recordingCorrelation, 0, taps.length - first);
            lacking += taps[first] * (2 * overlap - taps[first] * recordingCorrelation[0]);
            if (lacking > variance) {
                return first;
            }
        }
        return 0;
    }

    private static double[] correlation(DoubleUnaryOperator power, int order) {
        Fourier fourier = Fourier.ordered(32 * Integer.highestOneBit(order));
        double[] sampled = new double[fourier.bins()];
        Arrays.setAll(sampled, bin -> power.applyAsDouble(fourier.frequency(bin)));
        return fourier.autocorrelationOf(sampled);
    }
}
