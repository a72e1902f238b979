package lipsam.restore.damage.room;

import lipsam.core.Named;

/** What lies beyond the ends of an observation. */
public enum Boundary implements Named {
    /** A cut from a longer linear convolution, as a real recording is. */
    OPEN("Open (real)"),
    /** The paper's setting: the reverberant tail wraps around to the start. */
    CIRCULAR("Circular (paper)");

    private final String label;

    Boundary(String label) {
        this.label = label;
    }

    @Override
    public String label() {
        return label;
    }
}
