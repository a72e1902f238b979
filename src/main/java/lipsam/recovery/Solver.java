package lipsam.recovery;

import java.util.Arrays;
import lipsam.signal.Spectrogram;
import org.jspecify.annotations.Nullable;

/** A method with all its parameters. */
public sealed interface Solver permits RidgeFilter, Admm, Contraction, Descent {
    SolverKind kind();

    Guarantee guarantee(Problem problem);

    /** Starts from an earlier run's {@link Iteration#state()}, or with null from the method's own start. */
    Iteration start(Problem problem, double @Nullable [] warmStart);

    /** The share of each coefficient that the prior lets through at an {@link Iteration#state()}. */
    default Spectrogram.Frames mask(double[] state) {
        return (frame, bins) -> Arrays.fill(bins, 1);
    }

    /** The ridge filter that the method is measured against: its own data term without the prior. */
    RidgeFilter baseline();
}
