package lipsam.restore.solver;

import java.util.List;
import lipsam.prior.ModelKind;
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
     * The solver that gets most out of a model. That is the contraction solver where it has a guarantee to give, except
     * under an exact fit, where a unique fixed point leaves next to nothing restored.
     */
    public static SolverKind bestFor(ModelKind model, Conditions.Fit fit) {
        if (model == ModelKind.ENERGY_PRIOR) {
            return Descent.KIND;
        }
        boolean unbounded = model.hasNetwork() && !model.isControlled();
        return fit == Conditions.Fit.EXACT || (unbounded && fit == Conditions.Fit.FILTERED)
                ? Admm.KIND
                : Contraction.KIND;
    }
}
