package lipsam.restore.damage.hum;

import java.util.function.IntToDoubleFunction;
import lipsam.signal.Fourier;
import lipsam.signal.Span;

/**
 * Goes between the harmonics of a drifting frequency and samples, through a table of one period. The cost does not grow
 * with the number of harmonics. A spectrum holds (re, im) for each harmonic from 0 up.
 *
 * @param cycles the mains' phase at each sample, in periods
 */
record Wavetable(double[] cycles) {
    /** Reading between the entries is then true to −80 dB for the tenth harmonic, and to −40 dB for the hundredth. */
    static final int SIZE = 2048;

    private static final Fourier FOURIER = Fourier.ordered(SIZE);

    static double[] newSpectrum() {
        return FOURIER.newSpectrum();
    }

    /** Adds these harmonics to a span of a signal, times a window. */
    void play(double[] spectrum, Span span, IntToDoubleFunction window, double[] signal) {
        double[] table = FOURIER.signalOf(spectrum);
        for (int n = span.start(); n < span.end(); n++) {
            double position = cycles[n] * SIZE;
            long below = (long) position;
            double first = table[(int) below & (SIZE - 1)];
            double second = table[(int) (below + 1) & (SIZE - 1)];
            signal[n] += window.applyAsDouble(n) * (first + (position - below) * (second - first));
        }
    }

    /** The adjoint of {@link #play}. */
    double[] hear(double[] signal, Span span, IntToDoubleFunction window) {
        double[] table = new double[SIZE];
        for (int n = span.start(); n < span.end(); n++) {
            double position = cycles[n] * SIZE;
            long below = (long) position;
            double value = window.applyAsDouble(n) * signal[n];
            table[(int) below & (SIZE - 1)] += value * (1 - (position - below));
            table[(int) (below + 1) & (SIZE - 1)] += value * (position - below);
        }
        return FOURIER.spectrumOf(table);
    }
}
