package lipsam.recovery;

import java.util.OptionalDouble;
import lipsam.core.InputException;
import lipsam.core.Numbers;
import lipsam.denoiser.Denoiser;
import lipsam.denoiser.DenoiserModel;
import lipsam.denoiser.EnergyPrior;
import lipsam.denoiser.Model;
import lipsam.denoiser.ModelKind;
import lipsam.signal.Signals;

/**
 * The parameters of a solver. One that is empty takes the paper's value for ADMM, and otherwise follows from the noise
 * level.
 *
 * @param noiseDb noise power relative to the observation
 */
public record Tuning(double noiseDb, OptionalDouble gamma, OptionalDouble alpha, OptionalDouble strength) {
    public static final double DEFAULT_NOISE_DB = -40;
    public static final double QUIETEST_NOISE_DB = -120;
    public static final double LOUDEST_NOISE_DB = 20;

    private static final double CONTRACTION_STRENGTH = 4;
    private static final double LARGEST = 1e15;

    public Tuning {
        requireNoiseLevel(noiseDb);
        if (gamma.isPresent() && !(gamma.getAsDouble() >= 0 && gamma.getAsDouble() <= LARGEST)) {
            throw new InputException(
                    "gamma is " + Numbers.brief(gamma.getAsDouble()) + ": choose it between 0 and 1e15.");
        }
        if (alpha.isPresent() && !(alpha.getAsDouble() >= 1 / LARGEST && alpha.getAsDouble() <= LARGEST)) {
            throw new InputException("alpha is " + Numbers.brief(alpha.getAsDouble())
                    + ": it must be positive, between 1e-15 and 1e15.");
        }
    }

    public static Tuning forNoise(double noiseDb) {
        return new Tuning(noiseDb, OptionalDouble.empty(), OptionalDouble.empty(), OptionalDouble.empty());
    }

    public static void requireNoiseLevel(double noiseDb) {
        if (!(noiseDb >= QUIETEST_NOISE_DB && noiseDb <= LOUDEST_NOISE_DB)) {
            throw new InputException("The noise level (noise-db) is " + Numbers.brief(noiseDb)
                    + " dB: choose it between -120 and 20. Quiet noise is negative, such as -40.");
        }
    }

    /** The best solver with a guarantee for a kind of model. The ReM-AMs have none, and get the paper's. */
    public static SolverKind solverFor(ModelKind model) {
        return model == ModelKind.ENERGY_PRIOR
                ? SolverKind.DESCENT
                : model.hasNetwork() && !model.isControlled() ? SolverKind.ADMM : SolverKind.CONTRACTION;
    }

    public static ModelKind modelFor(SolverKind solver) {
        return solver.usesDenoiser() ? ModelKind.COREM_LIPSAM_E : ModelKind.ENERGY_PRIOR;
    }

    /** The ridge filter ignores the model. */
    public Solver solver(SolverKind kind, Model model) {
        double noise = Signals.powerRatio(noiseDb);
        if (kind == SolverKind.RIDGE) {
            return new RidgeFilter(gammaFor(kind));
        }
        if (kind == SolverKind.DESCENT && model instanceof EnergyPrior prior) {
            return new Descent(prior, noise);
        }
        if (!kind.usesDenoiser() || !(model instanceof DenoiserModel denoiser)) {
            throw new InputException(
                    "The " + kind.id() + " solver cannot use " + model.kind().id() + ". "
                            + (kind.usesDenoiser()
                                    ? "Choose a denoiser, or the descent solver."
                                    : "Choose energy-prior, or the admm or contraction solver."));
        }
        Denoiser ready = new Denoiser(denoiser, strengthFor(kind));
        double weight = alphaFor(kind, denoiser.c());
        return kind == SolverKind.ADMM
                ? new Admm(ready, gammaFor(kind), weight)
                : new Contraction(ready, gammaFor(kind), weight);
    }

    public double gammaFor(SolverKind kind) {
        double noise = Signals.powerRatio(noiseDb);
        return gamma.orElse(
                switch (kind) {
                    case ADMM -> Admm.PAPER_GAMMA;
                    case CONTRACTION -> noise;
                    case RIDGE, DESCENT -> RidgeFilter.forNoise(noise).gamma();
                });
    }

    /** For a denoiser whose residual constant is {@code c}. */
    public double alphaFor(SolverKind kind, double c) {
        double weight = gammaFor(kind);
        return alpha.orElse(
                kind == SolverKind.ADMM
                        ? Admm.paperAlpha(c, weight)
                        : 0.5 / (weight > 0 ? weight : Signals.powerRatio(noiseDb)));
    }

    public double strengthFor(SolverKind kind) {
        return strength.orElse(kind == SolverKind.ADMM ? 1 : CONTRACTION_STRENGTH);
    }
}
