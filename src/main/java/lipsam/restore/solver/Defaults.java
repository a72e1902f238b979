package lipsam.restore.solver;

import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import lipsam.core.Numbers;
import lipsam.io.model.ShippedModels;
import lipsam.prior.Prior;
import lipsam.prior.denoiser.Denoiser;
import lipsam.prior.energy.Energy;
import lipsam.restore.damage.Conditions;
import lipsam.restore.damage.Remarks;
import lipsam.signal.Signals;

/**
 * What the solvers recommend for each way in which a clean signal can fit a recording. No other class tells those ways apart.
 * docs/solvers.md has the same values as a table.
 */
public abstract class Defaults {
    /** For a denoiser that does not say at which SNR it was trained. */
    private static final double USUAL_TRAINING_SNR_DB = 10;

    /** Without a room, ADMM's quality levels off long before the paper's count. */
    private static final int ADMM_ITERATIONS = 100;

    /** What Compare tries around the recommended α and strength: a factor of four, and of two, to each side. */
    private static final double[] ALPHA_GRID = {0.125, 0.5, 2};

    private static final double[] STRENGTH_GRID = {1, 2, 4};

    /** The most rounds that follow a slider within a tenth of a second. */
    private static final int LIVE_ROUNDS = 30;

    /** @param alpha for the γ in force */
    record Weights(double gamma, DoubleUnaryOperator alpha, double strength, int iterations) {}

    /** Descent's energy, unless it is given one, and its rounds. */
    record Rounds(Optional<Prior> prior, Energy energy, int count, int live, Optional<Annealing> annealing) {}

    final Conditions conditions;

    private Defaults(Conditions conditions) {
        this.conditions = conditions;
    }

    public static Defaults of(Conditions conditions) {
        return switch (conditions.fit()) {
            case FILTERED -> new Filtered(conditions);
            case DIRECT -> new Direct(conditions);
            case EXACT -> new Exact(conditions);
            case SUBTRACTED -> new Subtracted(conditions);
            case PREDICTED -> new Predicted(conditions);
        };
    }

    /** 2n, for a noise power ratio n. */
    public double ridgeGamma() {
        return 2 * conditions.noiseRatio();
    }

    /** The solver that gets most out of a prior. */
    public SolverKind bestFor(Prior prior) {
        return prior.energy(conditions.rate()).isPresent() ? Descent.KIND : bestFor(prior.isBounded());
    }

    /** The values of α that are worth trying with γ = 0. */
    public abstract double[] alphasToTry();

    public abstract double[] strengthsToTry(double trainingSnrDb);

    /** For a denoiser whose residual has a known constant, or has none. */
    public abstract SolverKind bestFor(boolean bounded);

    abstract Weights admm(Denoiser denoiser);

    abstract Weights contraction(Denoiser denoiser);

    abstract Rounds descent();

    /** The share that the residual takes of the band that a denoiser does not hear. */
    double upperShare() {
        return 0;
    }

    /** What a user should know about a solver under this fit. */
    public void remark(Solver solver, Remarks remarks) {}

    long samples() {
        return Math.round(conditions.seconds() * conditions.rate());
    }

    /** A room, and noise. */
    private static final class Filtered extends Defaults {
        /** The best of a small grid, for a model that was trained at 10 dB. */
        private static final double CONTRACTION_STRENGTH = 4;

        /** A short recording still gains until about then. */
        private static final int MOST_ROUNDS = 80;

        /** Late rounds mend only the last second, which in a long recording is not worth a pass over all of it. */
        private static final int FEWEST_ROUNDS = 15;

        private static final double ROUNDS_TIMES_SAMPLES = 800.0 * Signals.RATE;

        Filtered(Conditions conditions) {
            super(conditions);
        }

        @Override
        public double[] alphasToTry() {
            return Signals.scaled(ALPHA_GRID, 1 / conditions.noiseRatio());
        }

        @Override
        public double[] strengthsToTry(double trainingSnrDb) {
            return STRENGTH_GRID.clone();
        }

        @Override
        public SolverKind bestFor(boolean bounded) {
            return bounded ? Contraction.KIND : Admm.KIND;
        }

        @Override
        Weights admm(Denoiser denoiser) {
            return new Weights(
                    Admm.PAPER_GAMMA,
                    gamma -> Admm.paperAlpha(denoiser.nominalConstant(), gamma),
                    1,
                    Admm.PAPER_ITERATIONS);
        }

        @Override
        Weights contraction(Denoiser denoiser) {
            return Contraction.guaranteed(conditions.noiseRatio(), CONTRACTION_STRENGTH);
        }

        /** The shipped prior learned in rooms. Elsewhere, energies with nothing learned do better. */
        @Override
        Rounds descent() {
            Prior shipped = ShippedModels.prior();
            int count = (int) Math.min(MOST_ROUNDS, Math.max(FEWEST_ROUNDS, ROUNDS_TIMES_SAMPLES / samples()));
            return new Rounds(
                    Optional.of(shipped),
                    shipped.energy(conditions.rate()).orElseThrow(),
                    count,
                    LIVE_ROUNDS,
                    Optional.empty());
        }
    }

    /** Noise alone. A ridge would only shrink the signal, and α = 1 is one pass of the denoiser. */
    private static final class Direct extends Defaults {
        /** The score has levelled off by then. */
        private static final int ROUNDS = 10;

        Direct(Conditions conditions) {
            super(conditions);
        }

        @Override
        public double[] alphasToTry() {
            return Signals.scaled(ALPHA_GRID, 2);
        }

        @Override
        public double[] strengthsToTry(double trainingSnrDb) {
            return Signals.scaled(STRENGTH_GRID, strength(trainingSnrDb) / 2);
        }

        @Override
        public SolverKind bestFor(boolean bounded) {
            return Contraction.KIND;
        }

        @Override
        Weights admm(Denoiser denoiser) {
            return new Weights(0, gamma -> 1, strength(snrDb(denoiser)), ADMM_ITERATIONS);
        }

        @Override
        Weights contraction(Denoiser denoiser) {
            return new Weights(0, gamma -> 1, strength(snrDb(denoiser)), Admm.PAPER_ITERATIONS);
        }

        @Override
        Rounds descent() {
            return new Rounds(
                    Optional.empty(), Energy.denoising(conditions.window()), ROUNDS, LIVE_ROUNDS, Optional.empty());
        }

        @Override
        public void remark(Solver solver, Remarks remarks) {
            solver.denoiser()
                    .filter(denoiser -> denoiser.strength() == strength(snrDb(denoiser)))
                    .ifPresent(
                            denoiser -> remarks.note("The strength s = " + Numbers.significant(denoiser.strength(), 3)
                                    + " makes the noise as loud as in the model's training, at an SNR of "
                                    + Numbers.brief(snrDb(denoiser)) + " dB."));
        }

        /** The strength at which the recording's noise looks to a denoiser like the noise that it was trained on. */
        private double strength(double trainingSnrDb) {
            return Math.sqrt(conditions.noiseRatio() * Signals.powerRatio(trainingSnrDb));
        }

        private static double snrDb(Denoiser denoiser) {
            return denoiser.trainingSnrDb().orElse(USUAL_TRAINING_SNR_DB);
        }
    }

    /** A box. It has no noise, and looks the same for every α. */
    private static class Exact extends Defaults {
        Exact(Conditions conditions) {
            super(conditions);
        }

        /** Every positive γ has the same solution. */
        @Override
        public double ridgeGamma() {
            return 1;
        }

        @Override
        public double[] alphasToTry() {
            return new double[] {1};
        }

        @Override
        public double[] strengthsToTry(double trainingSnrDb) {
            return new double[] {0.3, 1, 3};
        }

        /** A unique fixed point would leave next to nothing restored. */
        @Override
        public SolverKind bestFor(boolean bounded) {
            return Admm.KIND;
        }

        @Override
        Weights admm(Denoiser denoiser) {
            return new Weights(0, gamma -> 1, 1, ADMM_ITERATIONS);
        }

        @Override
        Weights contraction(Denoiser denoiser) {
            return Contraction.guaranteed(1, 1);
        }

        /** Its frames overlap twice as much, so half as many rounds follow a slider. */
        @Override
        Rounds descent() {
            Annealing annealing = new Annealing(conditions.density());
            return new Rounds(
                    Optional.empty(),
                    Energy.sparse(conditions.window()),
                    annealing.roundsFor(samples()),
                    LIVE_ROUNDS / 2,
                    Optional.of(annealing));
        }

        /** Nothing else would keep the damaged samples from filling that band. */
        @Override
        double upperShare() {
            return 0.5;
        }

        @Override
        public void remark(Solver solver, Remarks remarks) {
            if (solver.kind().prior() == SolverKind.Uses.NONE) {
                remarks.note("The ridge filter has no prior, so it leaves clipped and lost samples as they are.");
            } else if (solver.kind().equals(Contraction.KIND)
                    && solver.guarantee().holds()) {
                remarks.note(
                        "With clipping or gaps, a unique fixed point costs nearly all of the gain. ADMM and descent restore far more.");
            }
        }
    }

    /** Hum. Like a box it has no noise, but it leaves so few unknowns that σ² need not fall by steps. */
    private static final class Subtracted extends Exact {
        /** The score has levelled off by then. */
        private static final int ROUNDS = 5;

        Subtracted(Conditions conditions) {
            super(conditions);
        }

        @Override
        Rounds descent() {
            return new Rounds(Optional.empty(), Energy.sparse(conditions.window()), ROUNDS, ROUNDS, Optional.empty());
        }

        @Override
        public void remark(Solver solver, Remarks remarks) {
            if (solver.kind().prior() == SolverKind.Uses.NONE) {
                remarks.note(
                        "With no prior, the ridge filter is a comb of notches. It takes the sound's own share of each line too.");
            }
        }
    }

    /** An unknown room. Its term descends by itself, and no other solver can move it. */
    private static final class Predicted extends Exact {
        /** The score has levelled off by then, in simulated rooms. */
        private static final int ROUNDS = 3;

        Predicted(Conditions conditions) {
            super(conditions);
        }

        /** Of the energy, only its framing is used. */
        @Override
        Rounds descent() {
            return new Rounds(
                    Optional.empty(), Energy.denoising(conditions.window()), ROUNDS, ROUNDS, Optional.empty());
        }

        @Override
        public void remark(Solver solver, Remarks remarks) {
            if (!solver.kind().equals(Descent.KIND)) {
                remarks.warn("Only descent can learn an unknown room. This solver leaves the sound as it is.");
            } else if (solver.prior().isPresent()) {
                remarks.note("An unknown room has an energy of its own, so the chosen prior is not used.");
            }
        }
    }
}
