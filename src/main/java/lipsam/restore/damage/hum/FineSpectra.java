package lipsam.restore.damage.hum;

import java.util.Arrays;
import lipsam.signal.Audio;
import lipsam.signal.Fourier;
import lipsam.signal.Signals;
import lipsam.signal.Span;
import lipsam.signal.Stft;

/** Power spectra of the low frequencies at half overlap, in which a sine's peak is its power. */
record FineSpectra(double[][] powers, double binHertz) {
    /** About four times the highest harmonic, so that a crude filter will do before samples are dropped. */
    private static final int WORKING_RATE = 4000;
    /** Long enough for lines 8 Hz wide, and short enough that drift does not smear them. */
    private static final double WINDOW_SECONDS = 0.5;
    /** Zeros make the spectrum four times as fine, so that it can be read between its bins. */
    private static final int PADDING = 4;

    static FineSpectra of(Audio audio, int channel, Span stretch) {
        int factor = Math.max(1, audio.rate() / WORKING_RATE);
        double rate = audio.rate() / (double) factor;
        double[] signal = Signals.withoutMean(thinned(audio.channels()[channel], stretch, factor));
        int window = (int) (WINDOW_SECONDS * rate);
        double[] taper = Signals.map(
                Signals.evenly(0, Math.PI, window), angle -> Math.sqrt(8) / window * Math.pow(Math.sin(angle), 2));
        Fourier fourier = Fourier.ordered(Fourier.fastLength(PADDING * window));
        double[][] powers = new double[2 * signal.length / window - 1][];
        double[] samples = new double[fourier.length()];
        double[] spectrum = fourier.newSpectrum();
        for (int frame = 0; frame < powers.length; frame++) {
            int start = (int) ((long) (signal.length - window) * frame / (powers.length - 1));
            for (int n = 0; n < window; n++) {
                samples[n] = taper[n] * signal[start + n];
            }
            fourier.forward(samples, spectrum);
            powers[frame] = new double[fourier.bins()];
            for (int bin = 0; bin < fourier.bins(); bin++) {
                powers[frame][bin] = Stft.power(spectrum, bin) * samples.length / 2;
            }
        }
        return new FineSpectra(powers, rate / fourier.length());
    }

    /** One value for every so many samples: their mean under a triangle, which weakens what would alias. */
    private static double[] thinned(float[] samples, Span stretch, int factor) {
        double[] thinned = new double[stretch.length() / factor];
        for (int i = 0; i < thinned.length; i++) {
            int centre = stretch.start() + i * factor;
            double sum = 0;
            for (int n = 1 - factor; n < factor; n++) {
                sum += (factor - Math.abs(n)) * (double) samples[Math.max(0, centre + n)];
            }
            thinned[i] = sum / (factor * factor);
        }
        return thinned;
    }

    int frames() {
        return powers.length;
    }

    double topHertz() {
        return (powers[0].length - 1) * binHertz;
    }

    double at(int frame, double hertz) {
        return Signals.interpolate(powers[frame], hertz / binHertz);
    }

    /** For each frame, the median power around a frequency. It is never zero. */
    double[] medians(double hertz, double reach) {
        int from = (int) ((hertz - reach) / binHertz);
        double[] values = new double[(int) (2 * reach / binHertz / PADDING)];
        return Arrays.stream(powers)
                .mapToDouble(power -> {
                    Arrays.setAll(values, i -> power[from + PADDING * i]);
                    return Signals.quantile(values, 0.5) + Double.MIN_NORMAL;
                })
                .toArray();
    }
}
