package lipsam.screen.quantity;

import lipsam.core.Named;

/** Which methods a map compares. */
public enum Lineup implements Named {
    ONE("This method alone"),
    RIVAL("This and its rival"),
    DENOISERS("Each denoiser"),
    SOLVERS("Each solver");

    private final String label;

    Lineup(String label) {
        this.label = label;
    }

    @Override
    public String label() {
        return label;
    }
}
