package lipsam.restore.solver;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import lipsam.core.InputException;
import lipsam.core.Named;
import lipsam.prior.Prior;
import lipsam.restore.damage.Conditions;
import lipsam.restore.damage.DamageKind;
import lipsam.setting.NumberParameter;
import lipsam.setting.Settings;

/**
 * A solver before its parameters are chosen. {@link Solvers} lists them.
 *
 * @param shortLabel for buttons and legends
 * @param parameters the settings that it reads from a {@link Tuning}
 * @param followsNoise whether its recommended weights follow from the noise
 */
public record SolverKind(
        String name,
        String label,
        String shortLabel,
        String help,
        Uses prior,
        List<NumberParameter> parameters,
        boolean followsNoise,
        Factory factory)
        implements Named {

    /** The kind of prior that a solver takes. */
    public enum Uses {
        NONE,
        DENOISER,
        ENERGY
    }

    /** Makes a solver. With no prior it takes its own default, and likewise for each value that is not stated. */
    @FunctionalInterface
    public interface Factory {
        Solver create(Optional<Prior> prior, Tuning stated, Conditions conditions);
    }

    /** Whether it weighs a recording by its estimated noise, where no level is stated. */
    public boolean estimatesNoise(DamageKind damage, Settings scene, boolean weightsAreStated) {
        return damage.estimatesNoise(scene, weightsAreStated || !followsNoise);
    }

    public boolean usesDenoiser() {
        return prior == Uses.DENOISER;
    }

    /** Refuses a prior that it cannot use. A solver that needs none never asks for one. */
    public Solver create(Supplier<Optional<? extends Prior>> chosen, Tuning stated, Conditions conditions) {
        Optional<Prior> given =
                prior == Uses.NONE ? Optional.empty() : chosen.get().map(Function.identity());
        if (given.isPresent() && given.get().energy(conditions.rate()).isPresent() == usesDenoiser()) {
            throw new InputException("The " + id() + " solver cannot use "
                    + given.get().id() + ". "
                    + (usesDenoiser()
                            ? "Choose a denoiser, or the descent solver."
                            : "Choose energy-prior, or the admm or contraction solver."));
        }
        return factory.create(given, stated, conditions);
    }

    @Override
    public String toString() {
        return id();
    }
}
