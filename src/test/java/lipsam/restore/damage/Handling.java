package lipsam.restore.damage;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import lipsam.io.audio.AudioFile;
import lipsam.io.audio.Samples;
import lipsam.signal.Audio;
import lipsam.signal.Resampler;
import lipsam.signal.Signals;

/** What other programs do to a recording, and sounds that look damaged but are not. All are at {@link #RATE}. */
public final class Handling {
    public static final int RATE = 16_000;
    /** Three seconds that peak at 0.8. */
    public static final double[] SPEECH =
            peaking(AudioFile.read(Samples.SPEECH.get(5).source()).audio().read(0, 8000, 56_000));

    private Handling() {}

    public static Audio audio(double[] x) {
        return Audio.mono(RATE, x);
    }

    public static double[] wave(IntToDoubleFunction sample) {
        return IntStream.range(0, SPEECH.length).mapToDouble(sample).toArray();
    }

    public static double[] clipped(double[] x, double level) {
        return Signals.map(x, sample -> Math.max(-level, Math.min(level, sample)));
    }

    /** To 44.1 kHz and back. */
    public static double[] resampled(double[] x) {
        return Arrays.copyOf(
                Resampler.convert(Resampler.convert(audio(x), 44_100), RATE).read(0), x.length);
    }

    /** To 16 bits. */
    public static double[] dithered(double[] x) {
        SplittableRandom random = new SplittableRandom(1);
        return Signals.map(x, sample -> Math.rint(32768 * sample + random.nextDouble() - random.nextDouble()) / 32768);
    }

    /** Like a codec's, this noise follows the loudness of the 20 ms around it, 28 dB down. */
    public static double[] coded(double[] x) {
        SplittableRandom random = new SplittableRandom(1);
        return wave(i -> x[i] + 0.04 * rmsAround(x, i, 160) * random.nextGaussian());
    }

    /** A resistor and a capacitor. */
    public static double[] highPassed(double[] x, double hertz) {
        double[] y = new double[x.length];
        for (int i = 1; i < x.length; i++) {
            y[i] = (y[i - 1] + x[i] - x[i - 1]) / (1 + 2 * Math.PI * hertz / RATE);
        }
        return y;
    }

    /** By a limiter that looks 2 ms ahead. */
    public static double[] limited(double[] x, double ceiling) {
        double[] needed = wave(i -> ceiling / Math.max(ceiling, Signals.peak(around(x, i, 32))));
        return wave(i -> x[i] * Signals.mean(around(needed, i, 32)));
    }

    /** By a gate with no fade and no hold. */
    public static double[] gated(double[] x, double threshold) {
        return wave(i -> rmsAround(x, i, 80) < threshold ? 0 : x[i]);
    }

    /** Two square voices, with a short rest after each note. */
    public static double[] chipMusic() {
        return wave(i -> i % 4000 > 3800
                ? 0
                : 0.3 * Math.signum(Math.sin(0.05 * (1 + i / 4000 % 3) * i + 0.1))
                        + 0.2 * Math.signum(Math.sin(0.031 * i + 0.1)));
    }

    /** Struck four times a second, and ringing for about this many samples. */
    public static double[] struck(double radiansPerSample, double ringing) {
        return dithered(wave(i -> 0.7 * Math.exp(-(i % 4000) / ringing) * Math.cos(radiansPerSample * (i % 4000))));
    }

    private static double rmsAround(double[] x, int place, int reach) {
        return Signals.rms(around(x, place, reach));
    }

    private static double[] around(double[] x, int place, int reach) {
        return Arrays.copyOfRange(x, Math.max(0, place - reach), Math.min(x.length, place + reach + 1));
    }

    private static double[] peaking(double[] x) {
        double[] centred = Signals.withoutMean(x);
        return Signals.scaled(centred, 0.8 / Signals.peak(centred));
    }
}
