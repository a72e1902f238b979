package lipsam.restore.damage;

import lipsam.signal.Framing;
import lipsam.signal.Signals;

/**
 * What a solver needs to know about a damage to choose its defaults and to state its guarantee.
 *
 * @param seconds how much sound there is to solve
 * @param noiseRatio n, the power of the noise over that of the recording
 * @param leastCurvature a lower bound on the curvature of F₀ in every piece; for a room, the least |H|²
 * @param greatestCurvature an upper bound, which may be infinite
 * @param window the STFT window that suits the sound, in samples
 * @param density the share of damaged samples in the window around a damaged one, on average; 1 if all are damaged
 */
public record Conditions(
        Fit fit,
        int rate,
        double seconds,
        double noiseRatio,
        double leastCurvature,
        double greatestCurvature,
        int window,
        double density) {
    /** How the clean signal has to fit the recording. */
    public enum Fit {
        /** Up to noise, after a known filter: F₀ = ½‖Hx − y‖². */
        FILTERED,
        /** Up to noise: F₀ = ½‖x − y‖². */
        DIRECT,
        /** Exactly: F₀ is 0 for the signals that could have caused the recording, and infinite for all others. */
        EXACT,
        /** Exactly, once something of a known form is taken away: F₀ is 0 if y − x has that form, and infinite otherwise. */
        SUBTRACTED,
        /** Exactly, once what a filter predicts from the recording's own past is taken away. The filter is not known. */
        PREDICTED
    }

    /** For a short recording that has not been read yet, of which only the fit and the noise level are known. */
    public static Conditions nominal(Fit fit, double noiseRatio) {
        return unknownCurvature(fit, Signals.RATE, 1, noiseRatio);
    }

    public static Conditions unknownCurvature(Fit fit, int rate, double seconds, double noiseRatio) {
        return new Conditions(
                fit,
                rate,
                seconds,
                noiseRatio,
                0,
                Double.POSITIVE_INFINITY,
                Framing.likePaperAt(rate).window(),
                1);
    }

    public Conditions withCurvature(double least, double greatest) {
        return new Conditions(fit, rate, seconds, noiseRatio, least, greatest, window, density);
    }

    public Conditions withSeconds(double total) {
        return new Conditions(fit, rate, total, noiseRatio, leastCurvature, greatestCurvature, window, density);
    }

    public Conditions withWindow(int newWindow) {
        return new Conditions(fit, rate, seconds, noiseRatio, leastCurvature, greatestCurvature, newWindow, density);
    }

    public Conditions withDensity(double newDensity) {
        return new Conditions(fit, rate, seconds, noiseRatio, leastCurvature, greatestCurvature, window, newDensity);
    }
}
