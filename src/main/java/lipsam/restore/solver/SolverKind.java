package lipsam.restore.solver;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import lipsam.core.InputException;
import lipsam.core.Named;
import lipsam.prior.DenoiserModel;
import lipsam.prior.Model;
import lipsam.restore.damage.Conditions;
import lipsam.setting.NumberParameter;

/**
 * A solver before its parameters are chosen. {@link Solvers} lists them.
 *
 * @param shortLabel for buttons and legends
 * @param parameters the settings that it reads from a {@link Tuning}
 * @param estimatesNoise whether it weighs a recording by its estimated noise unless told otherwise
 */
public record SolverKind(
        String name,
        String label,
        String shortLabel,
        String help,
        Prior prior,
        List<NumberParameter> parameters,
        boolean estimatesNoise,
        Factory factory)
        implements Named {

    /** The kind of model that a solver takes. */
    public enum Prior {
        NONE,
        DENOISER,
        ENERGY
    }

    /** Makes a solver. With no model it takes its own default, and likewise for each value that is not stated. */
    @FunctionalInterface
    public interface Factory {
        Solver create(Optional<Model> model, Tuning stated, Conditions conditions);
    }

    public boolean usesDenoiser() {
        return prior == Prior.DENOISER;
    }

    /** Refuses a model that it cannot use. A solver with no prior never asks for one. */
    public Solver create(Supplier<Optional<Model>> model, Tuning stated, Conditions conditions) {
        Optional<Model> given = prior == Prior.NONE ? Optional.empty() : model.get();
        if (given.isPresent() && (given.get() instanceof DenoiserModel) != usesDenoiser()) {
            throw new InputException("The " + id() + " solver cannot use "
                    + given.get().kind().id() + ". "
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
