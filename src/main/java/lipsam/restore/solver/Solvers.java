package lipsam.restore.solver;

import java.util.List;
import lipsam.setting.NumberParameter;

/** The list of solvers. Commands, screens and workspaces all take their choices from it. */
public final class Solvers {
    public static final List<SolverKind> ALL = List.of(RidgeFilter.KIND, Admm.KIND, Contraction.KIND, Descent.KIND);

    /** The settings of all of them, each once. */
    public static final List<NumberParameter> PARAMETERS =
            ALL.stream().flatMap(kind -> kind.parameters().stream()).distinct().toList();

    private Solvers() {}
}
