package lipsam.restore.damage.room.measure;

import java.util.Arrays;
import lipsam.core.Cancellation;
import lipsam.signal.Fourier;
import lipsam.signal.Signals;
import lipsam.signal.Stft;

/**
 * Divides a take's spectrum by the sweep's: H = Y/S.
 *
 * <p>Both are transformed over the same whole number of seconds. Their bins then have the same frequencies whatever
 * their rates, and nothing needs resampling.
 */
final class Deconvolution {
    /** Where the sweep has less than this share of its usual power, division would only raise the noise. */
    private static final double WEAK_SHARE = 0.01;

    final Excitation excitation;
    /** The take's. */
    final int rate;

    final int seconds;
    final Fourier fourier;
    private final double[] inverse;

    /** @param leastSeconds the longest stretch of the take that will be given */
    Deconvolution(Excitation excitation, int rate, double leastSeconds) {
        this.excitation = excitation;
        this.rate = rate;
        seconds = 4 * (int) Math.ceil(leastSeconds / 4);
        fourier = Fourier.ordered(seconds * rate);
        inverse = inverseOf(spectrumOfPlayed(excitation.alone(excitation.sweep(), seconds)));
    }

    /** The plain DFT that sound at the sweep's rate would have at the take's rate, as (re, im) for each bin. */
    double[] spectrumOfPlayed(double[] played) {
        Fourier own = played.length == fourier.length() ? fourier : Fourier.ordered(played.length);
        double[] spectrum = Arrays.copyOf(own.spectrumOf(played), 2 * fourier.bins());
        double ratio = fourier.length() / (double) played.length;
        for (int i = 0; i < 2 * Math.min(own.bins(), fourier.bins()); i++) {
            spectrum[i] *= ratio / own.scale(i / 2);
        }
        return spectrum;
    }

    /** Padded with silence. */
    double[] spectrumOfTake(double[] stretch) {
        Cancellation.check();
        return fourier.spectrumOf(Arrays.copyOf(stretch, fourier.length()));
    }

    double hertz(int bin) {
        return bin / (double) seconds;
    }

    /** A sweep that starts at some sample of the stretch becomes a click at that sample. */
    double[] responseIn(double[] stretch) {
        return fourier.signalOf(product(spectrumOfTake(stretch), inverse));
    }

    /** The same in the band of speech, where rumble and hiss do not hide the direct sound. */
    double[] speechBandResponseIn(double[] stretch) {
        double[] spectrum = product(spectrumOfTake(stretch), inverse);
        for (int bin = 0; bin < fourier.bins(); bin++) {
            double gain = Ramp.at(hertz(bin) / 200) * Ramp.at((6000 - hertz(bin)) / 3000);
            spectrum[2 * bin] *= gain;
            spectrum[2 * bin + 1] *= gain;
        }
        return fourier.signalOf(spectrum);
    }

    static double[] product(double[] a, double[] b) {
        double[] product = new double[a.length];
        for (int i = 0; i < a.length; i += 2) {
            product[i] = a[i] * b[i] - a[i + 1] * b[i + 1];
            product[i + 1] = a[i] * b[i + 1] + a[i + 1] * b[i];
        }
        return product;
    }

    /** 1/S times p²/(p² + weak²). The share p is near 1 all through the band of an exponential or a linear sweep. */
    private static double[] inverseOf(double[] sweep) {
        double[] perHertz = new double[sweep.length / 2];
        Arrays.setAll(perHertz, bin -> Stft.power(sweep, bin));
        double[] perOctave = new double[perHertz.length];
        Arrays.setAll(perOctave, bin -> bin * perHertz[bin]);
        double mostPerHertz = Signals.peak(perHertz);
        double mostPerOctave = Signals.peak(perOctave);
        double[] inverse = new double[sweep.length];
        for (int bin = 0; bin < perHertz.length; bin++) {
            if (perHertz[bin] > 0) {
                double share = Math.max(perHertz[bin] / mostPerHertz, perOctave[bin] / mostPerOctave);
                double gain = share * share / (share * share + WEAK_SHARE * WEAK_SHARE) / perHertz[bin];
                inverse[2 * bin] = gain * sweep[2 * bin];
                inverse[2 * bin + 1] = -gain * sweep[2 * bin + 1];
            }
        }
        return inverse;
    }
}
