package lipsam.restore.damage.room;

import java.util.SplittableRandom;
import lipsam.core.InputException;
import lipsam.core.Numbers;
import lipsam.signal.Signals;

/**
 * A statistical room: a direct sound, then reflections that grow denser with time and die away exponentially, the high
 * frequencies faster than the low ones.
 */
public final class RoomSimulator {
    public static final double SHORTEST_RT60 = 0.05;
    public static final double LONGEST_RT60 = 3;

    private static final double DIRECT_DELAY_SECONDS = 0.003;
    private static final double MIXING_SECONDS = 0.04;
    private static final double TREBLE_DECAY_RATIO = 0.75;
    private static final double CROSSOVER_HERTZ = 1500;
    /** Reverberant over direct energy, per second of RT60: 0 dB at 0.25 s. */
    private static final double REVERBERANCE = 4;

    private RoomSimulator() {}

    /** At the paper's rate. */
    public static Room simulate(double rt60, long seed) {
        return simulate(rt60, seed, Signals.RATE);
    }

    /** One of several microphones, equally far from the speaker and so far apart that their reflections are unrelated. */
    public static Room simulate(double rt60, long seed, int rate, int microphone) {
        return simulate(rt60, seed - ((long) microphone << 32), rate);
    }

    /** Where the direct sound lies in a response. */
    public static int directTap(int rate) {
        return (int) Math.round(DIRECT_DELAY_SECONDS * rate);
    }

    /** A room whose low frequencies fall by 60 dB in {@code rt60} seconds. */
    static Room simulate(double rt60, long seed, int rate) {
        if (!(rt60 >= SHORTEST_RT60 && rt60 <= LONGEST_RT60)) {
            throw new InputException(
                    "RT60 must be between " + SHORTEST_RT60 + " and " + Numbers.brief(LONGEST_RT60) + " seconds.");
        }
        SplittableRandom random = new SplittableRandom(seed);
        int delay = directTap(rate);
        double[] tail = new double[delay + (int) Math.round(rt60 * rate)];
        double smoothing = 1 - Math.exp(-2 * Math.PI * CROSSOVER_HERTZ / rate);
        double bass = 0;
        for (int i = delay + 1; i < tail.length; i++) {
            double time = (i - delay) / (double) rate;
            double density = Math.min(1, 0.03 + Math.pow(time / MIXING_SECONDS, 2));
            double reflection = random.nextDouble() < density ? random.nextGaussian() / Math.sqrt(density) : 0;
            bass += smoothing * (reflection - bass);
            tail[i] = bass * decay(time, rt60) + (reflection - bass) * decay(time, TREBLE_DECAY_RATIO * rt60);
        }
        double[] response = Signals.scaled(tail, Math.sqrt(REVERBERANCE * rt60) / Signals.norm(tail));
        response[delay] = 1;
        return Room.of(response, 0, rate);
    }

    private static double decay(double time, double rt60) {
        return Math.pow(10, -3 * time / rt60);
    }
}
