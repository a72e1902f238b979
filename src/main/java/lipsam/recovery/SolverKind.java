package lipsam.recovery;

import java.util.List;
import lipsam.core.Named;

/** The solvers, and whose they are. */
public enum SolverKind implements Named {
    RIDGE("Ridge filter (baseline)"),
    ADMM("ADMM (the paper's)"),
    CONTRACTION("Contraction (ours)"),
    DESCENT("Descent (ours)");

    public static final List<SolverKind> ALL = List.of(values());

    private final String label;

    SolverKind(String label) {
        this.label = label;
    }

    @Override
    public String label() {
        return label;
    }

    public boolean usesDenoiser() {
        return this == ADMM || this == CONTRACTION;
    }
}
