package lipsam.training;

import lipsam.signal.Signals;

/** One crop, what the model was given, and what it made of that. */
public record Demonstration(double[] clean, double[] given, double[] restored) {
    /** In dB: how much smaller the error became. */
    double gainDb() {
        return 2 * Signals.decibels(Signals.distance(given, clean) / Signals.distance(restored, clean));
    }
}
