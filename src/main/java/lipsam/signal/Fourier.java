package lipsam.signal;

/**
 * The Fourier transform of real signals of one length, scaled to be an isometry: dot products of spectra equal those of
 * their signals.
 *
 * <p>A spectrum holds (re, im) for each of {@link #bins()} bins, in an order that only {@link #frequency} tells.
 * Instances are safe to share between threads.
 */
public sealed interface Fourier permits WholeFourier, SplitFourier {
    static Fourier of(int length) {
        return SplitFourier.suits(length) ? new SplitFourier(length) : new WholeFourier(length);
    }

    /** The shortest length from {@code minimum} up that transforms quickly and is a whole number of STFT hops. */
    static int fastLength(int minimum) {
        int unit = Math.max(Stft.WINDOW, Integer.highestOneBit(minimum) / 16);
        for (int multiple = (minimum + unit - 1) / unit; ; multiple++) {
            int odd = multiple >> Integer.numberOfTrailingZeros(multiple);
            if (225 % odd == 0) {
                return multiple * unit;
            }
        }
    }

    int length();

    int bins();

    /** In cycles per sample, from 0 to ½. */
    double frequency(int bin);

    /** What the plain DFT coefficient is multiplied by: √(2/N), or √(1/N) if the bin does not stand for its mirror too. */
    double scale(int bin);

    void forward(double[] signal, double[] spectrum);

    /** Overwrites {@code spectrum} with scratch values. */
    void inverse(double[] spectrum, double[] signal);

    default double[] newSpectrum() {
        return new double[2 * bins()];
    }

    default double[] spectrumOf(double[] signal) {
        double[] spectrum = newSpectrum();
        forward(signal, spectrum);
        return spectrum;
    }

    default double[] signalOf(double[] spectrum) {
        double[] signal = new double[length()];
        inverse(spectrum.clone(), signal);
        return signal;
    }
}
