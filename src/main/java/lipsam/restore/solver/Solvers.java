package lipsam.restore.solver;

import java.util.List;
import java.util.Optional;
import lipsam.prior.Prior;
import lipsam.restore.damage.Conditions;
import lipsam.setting.NumberParameter;

/** The list of solvers. Commands, screens and workspaces all take their choices from it. */
public final class Solvers {
    public static final List<SolverKind> ALL = List.of(RidgeFilter.KIND, Admm.KIND, Contraction.KIND, Descent.KIND);

    /** The settings of all of them, each once. */
    public static final List<NumberParameter> PARAMETERS =
            ALL.stream().flatMap(kind -> kind.parameters().stream()).distinct().toList();

    private Solvers() {}

    /**
     * The solver for a run that names none: the best for its prior, or else descent.
     *
     * @param tuned whether values were stated that only a solver with a denoiser reads
     */
    public static SolverKind usualFor(Conditions.Fit fit, Optional<? extends Prior> prior, boolean tuned) {
        Defaults defaults = Defaults.of(Conditions.nominal(fit, 1));
        return prior.map(defaults::bestFor).orElse(tuned ? defaults.bestFor(true) : Descent.KIND);
    }
}
