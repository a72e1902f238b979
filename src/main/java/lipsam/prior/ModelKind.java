package lipsam.prior;

import java.util.List;
import lipsam.core.Named;
import lipsam.lipschitz.modifier.Architecture;

/** The paper's five denoisers, and the workbench's energy prior. */
public enum ModelKind implements Named {
    SOFT_THRESHOLD("Soft-thresholding"),
    REM_AM_E("ReM-AM-E"),
    REM_AM_M("ReM-AM-M"),
    COREM_LIPSAM_E("CoReM-LipsAM-E"),
    COREM_LIPSAM_M("CoReM-LipsAM-M"),
    ENERGY_PRIOR("Energy prior");

    public static final List<ModelKind> ALL = List.of(values());
    public static final List<ModelKind> DENOISERS = ALL.subList(0, 5);

    private final String label;

    ModelKind(String label) {
        this.label = label;
    }

    @Override
    public String label() {
        return label;
    }

    public boolean hasNetwork() {
        return this != SOFT_THRESHOLD && this != ENERGY_PRIOR;
    }

    /** Whether its network is rescaled and its residual divided by B. */
    public boolean isControlled() {
        return this == COREM_LIPSAM_E || this == COREM_LIPSAM_M;
    }

    public boolean usesMask() {
        return this == REM_AM_M || this == COREM_LIPSAM_M;
    }

    /** The modifier that estimates the noise. Soft-thresholding is LipsAM-E with the constant estimate τ. */
    public Architecture residual() {
        return switch (this) {
            case SOFT_THRESHOLD, COREM_LIPSAM_E -> Architecture.LIPSAM_E;
            case REM_AM_E -> Architecture.AM_E;
            case REM_AM_M -> Architecture.AM_M;
            case COREM_LIPSAM_M -> Architecture.COREM_LIPSAM_M;
            case ENERGY_PRIOR -> throw new IllegalStateException("The energy prior is no denoiser");
        };
    }
}
