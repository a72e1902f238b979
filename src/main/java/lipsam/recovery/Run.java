package lipsam.recovery;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import lipsam.core.Cancellation;
import lipsam.core.Named;
import lipsam.signal.SiSnr;
import lipsam.signal.Signals;
import org.jspecify.annotations.Nullable;

/** Drives a solver, measures every iteration, and decides when it has ended. */
public final class Run {
    /** A step this many times the observation's norm can only be a run on its way to overflow. */
    private static final double RUNAWAY = 1e15;

    /** Why a run is over, if it is. */
    public enum Status implements Named {
        RUNNING("Running"),
        SETTLED("Settled"),
        FINISHED("Stopped at the iteration limit"),
        DIVERGED("Diverged");

        private final String label;

        Status(String label) {
            this.label = label;
        }

        @Override
        public String label() {
            return label;
        }
    }

    private final Problem problem;
    private final Stopping stopping;
    private final boolean closedForm;
    private final double @Nullable [] reference;
    private final Iteration iteration;
    private final double[] estimate;
    private final List<TracePoint> trace = new ArrayList<>();
    private Status status = Status.RUNNING;

    /** @param reference the clean signal, for SI-SNR, or null */
    public Run(
            Problem problem,
            Solver solver,
            Stopping stopping,
            double @Nullable [] reference,
            double @Nullable [] warmStart) {
        this.problem = problem;
        this.stopping = stopping;
        this.reference = reference == null
                ? null
                : Arrays.copyOf(reference, Math.min(reference.length, problem.observedLength()));
        closedForm = solver.kind() == SolverKind.RIDGE;
        iteration = solver.start(problem, warmStart);
        estimate = iteration.estimate().clone();
        trace.add(measure(Double.NaN));
    }

    public void advance() {
        Cancellation.check();
        iteration.advance();
        double step = Signals.distance(iteration.estimate(), estimate);
        if (!(step < RUNAWAY * Signals.LEVEL * Math.sqrt(problem.length()))) {
            status = Status.DIVERGED;
            return;
        }
        System.arraycopy(iteration.estimate(), 0, estimate, 0, estimate.length);
        trace.add(measure(step));
        if (closedForm || (stopping.tolerance() > 0 && step <= stopping.tolerance() * Signals.norm(estimate))) {
            status = Status.SETTLED;
        } else if (last().iteration() >= stopping.iterations()) {
            status = Status.FINISHED;
        }
    }

    public Run finish() {
        while (status == Status.RUNNING) {
            advance();
        }
        return this;
    }

    public Status status() {
        return status;
    }

    /** The last estimate that was finite, at the problem's level and length. The next step overwrites it. */
    public double[] estimate() {
        return estimate;
    }

    public Iteration iteration() {
        return iteration;
    }

    public TracePoint last() {
        return trace.get(trace.size() - 1);
    }

    /** From iteration 0, which has no step. */
    public List<TracePoint> trace() {
        return List.copyOf(trace);
    }

    private TracePoint measure(double step) {
        return new TracePoint(
                trace.size(),
                step,
                reference == null ? Double.NaN : SiSnr.of(estimate, reference),
                iteration.energy(),
                iteration.stepBound(),
                iteration.distanceBound());
    }
}
