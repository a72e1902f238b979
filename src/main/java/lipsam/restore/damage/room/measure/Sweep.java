package lipsam.restore.damage.room.measure;

import lipsam.signal.Audio;

/**
 * The sound that is played to measure a room: an exponential sweep, a pause for its echoes, and a short chirp that
 * times the recorder's clock.
 *
 * <p>The sweep is sin(2πf₁L(e^(t/L) − 1)), with L = T/ln(f₂/f₁). Its k-th harmonic is the same sweep L·ln k earlier, so
 * a loudspeaker's distortion lands before the direct sound, where it is cut off.
 */
public final class Sweep {
    /** The rate that nearly every sound card runs at, so that none has to convert it. */
    public static final int RATE = 48_000;

    /** Half of full scale leaves room for a player's resampling. */
    static final double AMPLITUDE = 0.5;

    /** The sweep, 3 s for its echoes, the chirp, and 1 s for those of the chirp. */
    private static final double SECONDS = 12.5;

    private static final Glide SWEEP = new Glide(0.25, 8, 10, 23_000);
    private static final Glide CHIRP = new Glide(11.25, 0.25, 300, 3400);

    /** A judgement: long enough not to click. */
    private static final double FADE_SECONDS = 0.02;

    private Sweep() {}

    public static Audio audio() {
        double[] samples = new double[(int) (SECONDS * RATE)];
        SWEEP.writeInto(samples);
        CHIRP.writeInto(samples);
        return Audio.mono(RATE, samples);
    }

    private record Glide(double startSeconds, double seconds, double lowHertz, double highHertz) {
        void writeInto(double[] samples) {
            double growth = seconds / Math.log(highHertz / lowHertz);
            int first = (int) (startSeconds * RATE);
            for (int i = 0; i < seconds * RATE; i++) {
                double time = i / (double) RATE;
                samples[first + i] = AMPLITUDE
                        * Ramp.at(Math.min(time, seconds - time) / FADE_SECONDS)
                        * Math.sin(2 * Math.PI * lowHertz * growth * Math.expm1(time / growth));
            }
        }
    }
}
