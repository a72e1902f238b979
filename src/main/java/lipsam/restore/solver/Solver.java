package lipsam.restore.solver;

import java.util.Optional;
import lipsam.prior.Prior;
import lipsam.prior.denoiser.Denoiser;
import lipsam.restore.damage.DataTerm;
import lipsam.restore.damage.Remarks;
import lipsam.signal.Framing;
import org.jspecify.annotations.Nullable;

/** A method with all its parameters, made for the conditions of one damage. */
public interface Solver {
    SolverKind kind();

    /** The value in force for each of its kind's parameters. */
    Tuning tuning();

    Stopping stopping();

    /** For following a slider, where each run goes on from the one before and may end sooner. */
    default Tuning liveTuning() {
        return tuning().with(Tuning.TOLERANCE, Math.max(stopping().tolerance(), 1e-6));
    }

    /** Of a run that goes on to its iteration limit. */
    Guarantee guarantee();

    /** Of a run that has ended after so many iterations. */
    default Guarantee guaranteeAfter(int iterations) {
        return guarantee();
    }

    /** Under the guarantee, each {@link Iteration#move()} is at most this many times the one before. */
    default double provenRate() {
        return Double.NaN;
    }

    /** The update, typeset. */
    String latex();

    /** The prior that it was given or chose, if it has one with a name. */
    default Optional<Prior> prior() {
        return Optional.empty();
    }

    default Optional<Denoiser> denoiser() {
        return Optional.empty();
    }

    /** The γ of the ridge filter that it is measured against: its own data term without the prior. */
    double baselineGamma();

    /** What a user should know about this combination of solver and damage. */
    default void remark(Remarks remarks) {}

    /** Starts from an earlier run's {@link Iteration#state()}, or with null from the method's own start. */
    Iteration start(DataTerm data, double @Nullable [] warmStart);

    /** The share of each coefficient that the prior lets through at an {@link Iteration#state()}. */
    default Passed passed(DataTerm data, double[] state) {
        return (time, hertz) -> 1;
    }

    /** A share from 0 to 1, for a time in seconds from the start of the state, and a frequency. */
    @FunctionalInterface
    interface Passed {
        double at(double time, double hertz);

        /** From a value for each frame and bin. Frequencies above the last bin get {@code above}. */
        static Passed of(double[] shares, Framing framing, int rate, double above) {
            int bins = framing.bins();
            return (time, hertz) -> {
                int bin = (int) Math.round(hertz / framing.hertz(1, rate));
                long frame = Math.round((time * rate - framing.window() / 2.0) / framing.hop());
                return bin >= bins
                        ? above
                        : shares[(int) Math.max(0, Math.min(shares.length / bins - 1, frame)) * bins + bin];
            };
        }
    }
}
