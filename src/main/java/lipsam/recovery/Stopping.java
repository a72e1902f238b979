package lipsam.recovery;

import lipsam.core.InputException;
import lipsam.core.Numbers;
import lipsam.signal.Signals;

/** When a run ends: after so many iterations, or at a step of at most tolerance·‖x̂‖. A tolerance of 0 never stops it early. */
public record Stopping(int iterations, double tolerance) {
    public static final int MOST_ITERATIONS = 1_000_000;

    public Stopping {
        if (iterations < 1 || iterations > MOST_ITERATIONS) {
            throw new InputException(
                    "The number of iterations is " + iterations + ": choose it between 1 and " + MOST_ITERATIONS + ".");
        }
        if (!(tolerance >= 0)) {
            throw new InputException("The tolerance is " + Numbers.brief(tolerance) + ": it must not be negative.");
        }
    }

    /** Enough for the result to settle. */
    public static Stopping defaultFor(SolverKind solver) {
        return switch (solver) {
            case RIDGE -> new Stopping(1, 0);
            case ADMM -> new Stopping(Admm.PAPER_ITERATIONS, 1e-15);
            case CONTRACTION -> new Stopping(Admm.PAPER_ITERATIONS, 1e-9);
            case DESCENT -> new Stopping(80, 1e-4);
        };
    }

    /** Descent's late rounds mend only the last second, which in a long recording is not worth a pass over all of it. */
    public static Stopping defaultFor(SolverKind solver, int samples) {
        Stopping usual = defaultFor(solver);
        return solver == SolverKind.DESCENT ? usual.atMost((int) Math.max(15, 800 / Signals.seconds(samples))) : usual;
    }

    public Stopping atMost(int most) {
        return new Stopping(Math.min(iterations, most), tolerance);
    }
}
