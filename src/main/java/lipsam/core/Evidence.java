package lipsam.core;

import java.util.Locale;

/** How far a number can be trusted. */
public enum Evidence {
    /** Follows from the parameters in use, for every input. */
    PROVEN,
    /** Stated by the caller, and taken on trust. */
    ASSUMED,
    /** Found by a search that may have missed something. */
    ESTIMATED,
    /** Measured on one example. */
    OBSERVED;

    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }
}
