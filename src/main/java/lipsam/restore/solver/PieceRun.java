package lipsam.restore.solver;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import lipsam.core.Cancellation;
import lipsam.core.Evidence;
import lipsam.core.Numbers;
import lipsam.prior.denoiser.Denoiser;
import lipsam.restore.damage.DataTerm;
import lipsam.signal.Signals;
import org.jspecify.annotations.Nullable;

/**
 * Drives a solver on one data term: measures every iteration, decides when it has ended, and holds it to its guarantee.
 * A theorem is about exact arithmetic, so a run that breaks it shows that the computed numbers are not the proven ones.
 */
public final class PieceRun {
    /** A step this many times the observation's norm can only be a run on its way to overflow. */
    private static final double RUNAWAY = 1e15;
    /** Rounding may account for this share of the estimate's norm in a move, and of its size in the energy. */
    private static final double ROUNDING = 1e-10;

    /** A gain is measured between inputs as close as 1e-12 of their norm, where rounding can move it by this much. */
    private static final double GAIN_ROUNDING = 1e-3;

    /**
     * The solver's own signals at one iteration, in single precision to halve the memory.
     *
     * @param state what the prior was last applied to
     * @param step x̂ᵏ − x̂ᵏ⁻¹
     */
    public record Snapshot(DataTerm data, float[] state, float[] step) {}

    private final Solver solver;
    private final Guarantee guarantee;

    /** The constant that the caller stated for its denoiser, or infinity. */
    private final double assumedConstant;

    private final DataTerm data;
    private final double outputGain;
    private final Stopping stopping;
    private final Iteration iteration;
    private final double[] estimate;
    private final float[] lastStep;
    private final List<Measures> trace = new ArrayList<>();
    private Status status = Status.RUNNING;
    private Optional<String> brokenPromise = Optional.empty();

    /** @param warmStart ignored unless it is as long as the data term */
    public PieceRun(Solver solver, DataTerm data, Stopping stopping, double @Nullable [] warmStart) {
        this.solver = solver;
        this.data = data;
        this.stopping = stopping;
        outputGain = data.outputGain();
        guarantee = solver.guarantee();
        assumedConstant = solver.denoiser()
                .filter(denoiser -> denoiser.evidence() == Evidence.ASSUMED)
                .map(Denoiser::residualConstant)
                .orElse(Double.POSITIVE_INFINITY);
        iteration = solver.start(data, warmStart != null && warmStart.length == data.length() ? warmStart : null);
        estimate = iteration.estimate().clone();
        lastStep = new float[estimate.length];
        trace.add(measure(Double.NaN));
    }

    public void advance() {
        Cancellation.check();
        double lastMove = iteration.move();
        double lastEnergy = iteration.energy();
        iteration.advance();
        double step = Signals.distance(iteration.estimate(), estimate);
        double usualNorm = Signals.LEVEL * Math.sqrt(estimate.length);
        if (!(step < RUNAWAY * usualNorm)) {
            status = Status.DIVERGED;
            withdraw("the estimate overflowed");
            return;
        }
        double[] next = iteration.estimate();
        for (int i = 0; i < next.length; i++) {
            lastStep[i] = (float) (next[i] - estimate[i]);
            estimate[i] = next[i];
        }
        double norm = Signals.norm(estimate);
        if (brokenPromise.isEmpty() && iteration.residualGain() > assumedConstant + GAIN_ROUNDING) {
            brokenPromise = Optional.of("The stated constant " + Numbers.brief(assumedConstant)
                    + " is wrong: at iteration " + trace.size() + " the denoiser's residual stretched a change by "
                    + Numbers.brief(iteration.residualGain()) + ".");
        }
        if (iteration.move() > solver.provenRate() * lastMove + ROUNDING * (usualNorm + norm)) {
            withdraw("a step was " + Numbers.brief(iteration.move() / lastMove)
                    + " times the one before, where at most " + Numbers.brief(solver.provenRate()) + " is proven");
        }
        if (iteration.energy() > lastEnergy + ROUNDING * (Math.abs(lastEnergy) + estimate.length)) {
            withdraw("the energy rose by " + Numbers.brief(iteration.energy() - lastEnergy));
        }
        trace.add(measure(step));
        if (stopping.tolerance() > 0 && iteration.maySettle() && step <= stopping.tolerance() * norm) {
            status = Status.SETTLED;
        } else if (trace.size() > stopping.iterations()) {
            status = Status.FINISHED;
        }
    }

    public PieceRun finish() {
        while (status == Status.RUNNING) {
            advance();
        }
        return this;
    }

    public Status status() {
        return status;
    }

    public DataTerm data() {
        return data;
    }

    /** The last estimate that was finite, at the data term's level and length. The next step overwrites it. */
    public double[] estimate() {
        return estimate;
    }

    public Snapshot snapshot() {
        return new Snapshot(data, Signals.narrow(iteration.state()), lastStep.clone());
    }

    /** From iteration 0, which has no step. It grows as the run goes on. */
    public List<Measures> trace() {
        return Collections.unmodifiableList(trace);
    }

    /** The first way in which the run broke its guarantee, as a sentence. */
    public Optional<String> brokenPromise() {
        return brokenPromise;
    }

    private void withdraw(String why) {
        if (guarantee.holds() && brokenPromise.isEmpty()) {
            brokenPromise = Optional.of("Withdrawn: at iteration " + trace.size() + " " + why
                    + (guarantee.assumed()
                            ? ". The constant that was stated for the denoiser must be wrong."
                            : ". The proof assumes exact arithmetic, and rounding has spoilt it here."));
        }
    }

    private Measures measure(double step) {
        double distance = brokenPromise.isEmpty() ? iteration.distanceBound() : Double.NaN;
        return new Measures(
                step,
                iteration.energy(),
                iteration.residualGain(),
                iteration.stepBound(),
                distance,
                distance * outputGain);
    }
}
