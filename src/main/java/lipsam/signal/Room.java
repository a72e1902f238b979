package lipsam.signal;

import java.util.Arrays;
import java.util.SplittableRandom;
import lipsam.core.InputException;
import lipsam.core.Numbers;

/**
 * An impulse response of unit energy.
 *
 * @param lead how many of the taps come before time zero; resampling puts some ringing there
 */
public record Room(double[] taps, int lead) {
    public static final int MOST_SECONDS = 10;

    /** A tail counts as silent when it holds less than this share of the energy: −100 dB. */
    private static final double SILENT_SHARE = 1e-10;

    /** Scales to unit energy, and trims the silent tail of a response that is over the limit. */
    public static Room of(double[] response, int lead) {
        double norm = Signals.norm(response);
        if (!(norm > 0)) {
            throw new InputException("The impulse response is silent, so no sound passes through it. Choose another.");
        }
        double[] taps = Signals.scaled(response, 1 / norm);
        int most = MOST_SECONDS * Signals.RATE + lead;
        if (taps.length <= most) {
            return new Room(taps, lead);
        }
        int end = taps.length;
        for (double tail = 0; tail <= SILENT_SHARE; end--) {
            tail += taps[end - 1] * taps[end - 1];
        }
        if (end >= most) {
            throw new InputException(Numbers.format(
                    "The impulse response sounds for %.1f s, and the limit is %d s. Shorten it, or check that it is not a recording of speech.",
                    Signals.seconds(end), MOST_SECONDS));
        }
        return new Room(Arrays.copyOf(taps, end + 1), lead);
    }

    /** Hx, as long as x. Under the open boundary there is silence before x, and the tail after it is cut off. */
    public double[] reverberate(double[] speech, Boundary boundary) {
        int length = boundary == Boundary.CIRCULAR ? speech.length : Fourier.fastLength(speech.length + taps.length);
        Fourier fourier = Fourier.of(length);
        double[] spectrum = fourier.spectrumOf(Arrays.copyOf(speech, length));
        new Convolution(this, fourier).apply(spectrum, spectrum);
        return Arrays.copyOf(fourier.signalOf(spectrum), speech.length);
    }

    /** y = Hx + n, with the noise level relative to Hx. */
    public double[] observe(double[] speech, Boundary boundary, double noiseDb, long seed) {
        if (Signals.peak(speech) == 0) {
            throw new InputException(
                    "The speech is silent, so there is nothing to observe. Choose another file or excerpt.");
        }
        return Signals.withNoise(reverberate(speech, boundary), noiseDb, new SplittableRandom(seed));
    }
}
