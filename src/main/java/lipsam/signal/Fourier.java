package lipsam.signal;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;

/**
 * The Fourier transform of real signals of one length, scaled to be an isometry: dot products of spectra equal those of
 * their signals.
 *
 * <p>A spectrum holds (re, im) for each of {@link #bins()} bins, in an order that only {@link #frequency} tells.
 * Instances are safe to share between threads.
 */
public sealed interface Fourier permits WholeFourier, SplitFourier {
    static Fourier of(int length) {
        return SplitFourier.suits(length) ? SplitFourier.of(length) : new WholeFourier(length);
    }

    /** The shortest length from {@code minimum} up that transforms quickly and is a whole number of STFT hops. */
    static int fastLength(int minimum) {
        int unit = Math.max(Framing.PAPER.window(), Integer.highestOneBit(minimum) / 16);
        for (int multiple = (minimum + unit - 1) / unit; ; multiple++) {
            int oddPart = multiple >> Integer.numberOfTrailingZeros(multiple);
            // A power of two is quickest, and up to two factors each of 3 and 5 cost little more.
            if (3 * 3 * 5 * 5 % oddPart == 0) {
                return multiple * unit;
            }
        }
    }

    /** A transform whose bins are in rising order of frequency. It is slower than {@link #of} for long signals. */
    static Fourier ordered(int length) {
        return new WholeFourier(length);
    }

    int length();

    default int bins() {
        return length() / 2 + 1;
    }

    /** In cycles per sample, from 0 to ½. */
    double frequency(int bin);

    /** What the plain DFT coefficient is multiplied by: √(2/N), or √(1/N) if the bin does not stand for its mirror too. */
    default double scale(int bin) {
        return Math.sqrt((bin == 0 || 2 * bin == length() ? 1.0 : 2.0) / length());
    }

    void forward(double[] signal, double[] spectrum);

    void inverse(double[] spectrum, double[] signal);

    default double[] newSpectrum() {
        return new double[2 * bins()];
    }

    default double[] spectrumOf(double[] signal) {
        double[] spectrum = newSpectrum();
        forward(signal, spectrum);
        return spectrum;
    }

    /** Filters a signal without delay, by a gain for each frequency in cycles per sample. */
    default double[] equalise(double[] signal, DoubleUnaryOperator gain) {
        double[] spectrum = spectrumOf(signal);
        for (int bin = 0; bin < bins(); bin++) {
            double factor = gain.applyAsDouble(frequency(bin));
            spectrum[2 * bin] *= factor;
            spectrum[2 * bin + 1] *= factor;
        }
        return signalOf(spectrum);
    }

    /** The squared size of each plain DFT coefficient of a signal, which is first padded with zeros. */
    default double[] powerOf(double[] signal) {
        double[] spectrum = spectrumOf(Arrays.copyOf(signal, length()));
        double[] power = new double[bins()];
        Arrays.setAll(power, bin -> Stft.power(spectrum, bin) / (scale(bin) * scale(bin)));
        return power;
    }

    /** The circular autocorrelation of a signal whose {@link #powerOf} is given. */
    default double[] autocorrelationOf(double[] power) {
        double[] spectrum = newSpectrum();
        for (int bin = 0; bin < bins(); bin++) {
            spectrum[2 * bin] = power[bin] * scale(bin);
        }
        return signalOf(spectrum);
    }

    default double[] signalOf(double[] spectrum) {
        double[] signal = new double[length()];
        inverse(spectrum, signal);
        return signal;
    }
}
