package lipsam.restore.damage.room;

import java.util.Arrays;
import java.util.SplittableRandom;
import lipsam.core.Cores;
import lipsam.core.InputException;
import lipsam.signal.Convolution;
import lipsam.signal.Fourier;
import lipsam.signal.Signals;

/**
 * An impulse response of unit energy.
 *
 * @param lead how many of the taps come before time zero; resampling puts some ringing there
 */
public record Room(double[] taps, int lead, int rate) {
    /** About the reverberation time of the largest cathedrals. */
    public static final int MOST_SECONDS = 10;

    /** Half the length of the kernel that interpolates between taps. */
    private static final int KERNEL_REACH = 24;
    /** An error's envelope follows the response's power, averaged over this long. */
    private static final double ENVELOPE_SECONDS = 0.02;

    /** Scales to unit energy. */
    public static Room of(double[] response, int lead, int rate) {
        double norm = Signals.norm(response);
        if (!(norm > 0)) {
            throw new InputException("The impulse response is silent, so no sound passes through it. Choose another.");
        }
        return new Room(Signals.scaled(response, 1 / norm), lead, rate);
    }

    /** From time zero on. */
    public double seconds() {
        return (taps.length - lead) / (double) rate;
    }

    /** Hx, as long as x. Under the open boundary there is silence before x, and the tail after it is cut off. */
    public double[] reverberate(double[] speech, Boundary boundary) {
        int length = boundary == Boundary.CIRCULAR ? speech.length : Fourier.fastLength(speech.length + taps.length);
        return Arrays.copyOf(Convolution.circular(Arrays.copyOf(speech, length), taps, lead), speech.length);
    }

    /** y = Hx + n, with white noise at a level relative to Hx. */
    public double[] observe(double[] speech, Boundary boundary, double noiseDb, long seed) {
        return Signals.withNoise(reverberate(speech, boundary), noiseDb, new SplittableRandom(seed));
    }

    /** The same room with every echo this many times as late, as when the air is colder. */
    Room stretched(double factor) {
        double[] stretched = new double[taps.length];
        Cores.spans(stretched.length, 1024, (start, end) -> {
            for (int i = start; i < end; i++) {
                stretched[i] = between(lead + (i - lead) / factor);
            }
        });
        return of(stretched, lead, rate);
    }

    /**
     * The room as a careless measurement would give it, with random reflections added that die away as its own do.
     *
     * @param share the size of the error, relative to that of the response
     */
    Room withError(double share, long seed) {
        double[] envelope = Convolution.linear(
                Signals.map(taps, tap -> tap * tap), Signals.filled((int) (ENVELOPE_SECONDS * rate) + 1, 1));
        double[] error = Signals.gaussian(taps.length, new SplittableRandom(~seed));
        Arrays.setAll(error, i -> error[i] * Math.sqrt(Math.max(0, envelope[i])));
        return of(Signals.mixed(taps, error, Signals.decibels(share * share)), lead, rate);
    }

    /** The response between its taps, by a Hann-windowed sinc. */
    private double between(double time) {
        int below = (int) Math.floor(time);
        double sine = Math.sin(Math.PI * (time - below));
        double sum = 0;
        for (int i = Math.max(0, below - KERNEL_REACH + 1); i <= Math.min(taps.length - 1, below + KERNEL_REACH); i++) {
            double distance = time - i;
            double sinc = distance == 0 ? 1 : ((below - i) % 2 == 0 ? sine : -sine) / (Math.PI * distance);
            sum += taps[i] * sinc * (0.5 + 0.5 * Math.cos(Math.PI * distance / KERNEL_REACH));
        }
        return sum;
    }
}
