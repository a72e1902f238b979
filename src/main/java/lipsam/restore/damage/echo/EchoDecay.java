package lipsam.restore.damage.echo;

import java.util.Arrays;
import lipsam.signal.Audio;
import lipsam.signal.Signals;
import lipsam.signal.Sliding;
import org.ejml.data.ZMatrixRMaj;

/**
 * How an echo dies away: the energy that is still to come, by Schroeder's backward sum, as speech meets it.
 *
 * @param seconds after the direct sound
 * @param levels in dB of the whole response's energy. They are −∞ where nothing is left.
 */
public record EchoDecay(double[] seconds, double[] levels) {
    /** The curves reach as far as one microphone's filter does. */
    public static final double SECONDS = 0.8;
    /** As long as a usual take. A judgement, for speed. */
    private static final double EXAMINED_SECONDS = 10;
    /** Most of the energy of speech lies between these. */
    private static final double LOWEST_HERTZ = 200, HIGHEST_HERTZ = 1200;
    /** Sound 30 dB under a band's mean counts no more for being fainter still. A judgement. */
    private static final double FLOOR = 1e-3;

    /** A frame counts by the inverse of the power within this time of it. A judgement. */
    private static final double REACH_SECONDS = 0.1;
    /** As much as one frame counts, which only keeps a silent band solvable. */
    private static final double RIDGE = 1;

    /** Of an impulse response that starts with its direct sound. */
    static EchoDecay of(double[] response, int rate) {
        int hop = (int) Math.max(1, Math.round(Subbands.HOP_SECONDS * rate));
        double[] energies = new double[(response.length + hop - 1) / hop];
        for (int i = 0; i < response.length; i++) {
            energies[i / hop] += response[i] * response[i];
        }
        return summed(energies, 0, hop / (double) rate, 1);
    }

    /**
     * What a run has learned: the response that best turns its result into what it took away. It is an estimate, and starts
     * where the part that is kept ends.
     */
    public static EchoDecay learned(Audio observed, Audio result, int channel) {
        int length = Math.min(observed.frames(), observed.framesIn(EXAMINED_SECONDS));
        int start = observed.loudestStretch(channel, length);
        Subbands subbands = new Subbands(observed.rate(), length);
        int from = subbands.binOf(LOWEST_HERTZ);
        int to = subbands.binOf(HIGHEST_HERTZ);
        double[][][] wet = subbands.analyse(observed.read(channel, start, start + length), from, to);
        double[][][] dry = subbands.analyse(result.read(channel, start, start + length), from, to);
        int delay = subbands.framesIn(Prediction.DELAY_SECONDS);
        double[] energies = new double[subbands.framesIn(SECONDS) - delay];
        double late = 0;
        double whole = Double.MIN_NORMAL;
        for (int band = 0; band < wet.length; band++) {
            double[] power = Subbands.power(wet[band]);
            double mean = Signals.mean(power) + Float.MIN_NORMAL;
            double[][] removed = Subbands.difference(wet[band], dry[band]);
            late += Signals.mean(Subbands.power(removed)) / mean;
            whole += 1;
            Predictor fit = new Predictor(dry[band], removed, delay, Signals.filled(energies.length, RIDGE));
            double[] weights =
                    Signals.map(Sliding.mean(power, subbands.framesIn(REACH_SECONDS)), p -> 1 / (p + FLOOR * mean));
            Arrays.fill(weights, subbands.wholeFrames(), weights.length, 0);
            fit.lower(weights);
            ZMatrixRMaj filter = fit.filter();
            for (int row = 0; row < filter.numRows; row++) {
                energies[fit.lagOf(row) - delay] +=
                        Math.pow(filter.getReal(row, 0), 2) + Math.pow(filter.getImag(row, 0), 2);
            }
        }
        // Chance gives every lag some energy. The last fifth holds little else, so its mean is taken off.
        double chance = Signals.mean(Arrays.copyOfRange(energies, energies.length * 4 / 5, energies.length));
        return summed(
                Signals.map(energies, energy -> Math.max(0, energy - chance)),
                subbands.seconds(delay),
                subbands.seconds(1),
                late / whole);
    }

    /** @param share what the energies come to, together */
    private static EchoDecay summed(double[] energies, double first, double step, double share) {
        double[] remaining = Signals.reversed(energies);
        Arrays.parallelPrefix(remaining, Double::sum);
        double total = remaining[remaining.length - 1] + Double.MIN_NORMAL;
        double[] seconds = new double[(int) Math.min(energies.length, Math.round((SECONDS - first) / step))];
        Arrays.setAll(seconds, i -> first + i * step);
        return new EchoDecay(
                seconds,
                Signals.map(
                        Arrays.copyOf(Signals.reversed(remaining), seconds.length),
                        energy -> Signals.decibels(share * energy / total)));
    }
}
