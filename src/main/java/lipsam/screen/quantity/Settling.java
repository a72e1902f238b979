package lipsam.screen.quantity;

import lipsam.core.Named;
import lipsam.restore.solver.Status;
import lipsam.signal.Signals;

/**
 * How a run was seen to end. It is an observation, and proves nothing about any other input.
 *
 * @param iterations from which on Δx stayed small; NaN if it did not
 * @param rate the factor by which Δx changed at each iteration, over the later half of the way there
 */
public record Settling(Fate fate, double iterations, double rate) {
    /**
     * A step is small at this share of the signal's norm. That is 120 dB down, well below what a 16-bit file can hold, and
     * far above rounding, which ADMM's own stopping rule waits for.
     */
    private static final double SMALL = 1e-6;

    /** The three ends of a run. */
    public enum Fate implements Named {
        SETTLED("settled"),
        KEPT_MOVING("kept moving"),
        DIVERGED("diverged");

        private final String label;

        Fate(String label) {
            this.label = label;
        }

        @Override
        public String label() {
            return label;
        }
    }

    /** The Δx that counts as small for a signal of this many samples, at the solvers' level. */
    static double smallStep(long samples) {
        return SMALL * Signals.LEVEL * Math.sqrt((double) samples);
    }

    /**
     * A run has also settled if its solver's own rule stopped it.
     *
     * @param steps Δx from iteration 1 on
     */
    static Settling of(double[] steps, double small, Status status) {
        int large = steps.length;
        while (large > 0 && steps[large - 1] <= small) {
            large--;
        }
        Fate fate = status == Status.DIVERGED
                ? Fate.DIVERGED
                : large < steps.length || status == Status.SETTLED ? Fate.SETTLED : Fate.KEPT_MOVING;
        int end = Math.min(large + 1, steps.length);
        int middle = (end + 1) / 2;
        return new Settling(
                fate,
                fate == Fate.SETTLED ? end : Double.NaN,
                end > middle ? Math.pow(steps[end - 1] / steps[middle - 1], 1.0 / (end - middle)) : Double.NaN);
    }

    /**
     * The first iteration at which a bound that shrinks by a fixed rate is small. NaN with no such bound.
     *
     * @param bound its value at {@code iteration}
     */
    static double provenIterations(int iteration, double bound, double rate, double small) {
        return rate < 1 ? iteration + Math.max(0, Math.ceil(Math.log(small / bound) / Math.log(rate))) : Double.NaN;
    }
}
