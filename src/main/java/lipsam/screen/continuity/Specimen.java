package lipsam.screen.continuity;

import lipsam.core.Named;
import lipsam.lipschitz.modifier.Architecture;

/** What the Continuity screen examines: the paper's two counter-examples and the six architectures of its table. */
public enum Specimen implements Named {
    BIAS("Bias: A(x) = x + 1", Architecture.AM_E),
    PERMUTATION("Permutation: swap x₁, x₂", Architecture.AM_E),
    AM_E(Architecture.AM_E),
    LIPSAM_E(Architecture.LIPSAM_E),
    REM_LIPSAM_E(Architecture.REM_LIPSAM_E),
    AM_M(Architecture.AM_M),
    LIPSAM_M(Architecture.LIPSAM_M),
    REM_LIPSAM_M(Architecture.REM_LIPSAM_M);

    private final String label;
    private final Architecture architecture;

    Specimen(Architecture architecture) {
        this(architecture.label(), architecture);
    }

    Specimen(String label, Architecture architecture) {
        this.label = label;
        this.architecture = architecture;
    }

    @Override
    public String label() {
        return label;
    }

    public boolean isExample() {
        return this == BIAS || this == PERMUTATION;
    }

    public boolean usesMask() {
        return architecture.usesMask();
    }

    /** @param repaired whether an example has the min layer; an architecture says so itself */
    Architecture architecture(boolean repaired) {
        return isExample() && repaired ? Architecture.LIPSAM_E : architecture;
    }
}
