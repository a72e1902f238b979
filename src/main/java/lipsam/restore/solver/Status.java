package lipsam.restore.solver;

import lipsam.core.Named;

/** Why a run is over, if it is. Where pieces differ, the first of these that any of them has stands for all. */
public enum Status implements Named {
    DIVERGED("Diverged"),
    RUNNING("Running"),
    FINISHED("Stopped at the iteration limit"),
    SETTLED("Settled");

    private final String label;

    Status(String label) {
        this.label = label;
    }

    @Override
    public String label() {
        return label;
    }
}
