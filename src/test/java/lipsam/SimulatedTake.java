package lipsam;

import java.util.Arrays;
import java.util.SplittableRandom;
import lipsam.signal.Audio;
import lipsam.signal.Convolution;
import lipsam.signal.Resampler;
import lipsam.signal.Signals;

/** What a recorder makes of a sound in a known room, all at the paper's rate. */
public final class SimulatedTake {
    public static final double RT60 = 0.4;
    /** A direct sound, and then noise that falls by exactly 60 dB in {@link #RT60}. */
    public static final double[] ROOM = room();

    private SimulatedTake() {}

    /** Through a saturating loudspeaker and the room, late, and with a peak of 0.5. */
    public static double[] of(Audio played, double lateSeconds) {
        Audio distorted = Audio.mono(played.rate(), Signals.map(played.read(0), sample -> Math.tanh(1.5 * sample)));
        double[] wet =
                Convolution.linear(Resampler.convert(distorted, Signals.RATE).read(0), ROOM);
        double[] late = new double[Signals.samples(lateSeconds) + wet.length];
        System.arraycopy(wet, 0, late, late.length - wet.length, wet.length);
        return Signals.scaled(late, 0.5 / Signals.peak(late));
    }

    /** With noise, and rounded to 16 bits. */
    public static double[] recorded(double[] sound, double noiseDb) {
        return Signals.map(
                Signals.withNoise(sound, noiseDb, new SplittableRandom(5)),
                sample -> Math.round(Short.MAX_VALUE * Math.max(-1, Math.min(1, sample))) / (double) Short.MAX_VALUE);
    }

    private static double[] room() {
        double[] taps = Fixtures.noise(Signals.samples(RT60), 3);
        Arrays.setAll(taps, i -> i == 0 ? 1 : 0.1 * taps[i] * Math.pow(10, -3 * Signals.seconds(i) / RT60));
        return taps;
    }
}
