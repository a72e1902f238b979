package lipsam.lipschitz.modifier;

import java.util.List;
import java.util.OptionalDouble;
import lipsam.core.Named;

/** The six architectures of the paper's table, and the residual mask that CoReM-LipsAM-M scales. */
public enum Architecture implements Named {
    AM_E("AM-E", "(u)_+"),
    LIPSAM_E("LipsAM-E", "(\\min(u,v))_+"),
    REM_LIPSAM_E("ReM-LipsAM-E", "(v-(u)_+)_+"),
    AM_M("AM-M", "g(u)\\,v"),
    LIPSAM_M("LipsAM-M", "g(\\max(u,\\,av+b))\\,v"),
    REM_LIPSAM_M("ReM-LipsAM-M", "(1-g(-\\max(u,\\,av+b)))\\,v"),
    COREM_LIPSAM_M("CoReM-LipsAM-M residual", "g(-\\max(u,\\,av+b))\\,v");

    /** Those with a bound. */
    public static final List<Architecture> LIPSCHITZ =
            List.of(LIPSAM_E, REM_LIPSAM_E, LIPSAM_M, REM_LIPSAM_M, COREM_LIPSAM_M);

    private final String label;
    private final String latex;

    Architecture(String label, String latex) {
        this.label = label;
        this.latex = latex;
    }

    @Override
    public String label() {
        return label;
    }

    /** ψ(u, v), typeset. */
    public String latex() {
        return latex;
    }

    public boolean usesMask() {
        return compareTo(AM_M) >= 0;
    }

    /** Estimators ignore the mask. */
    public Psi psi(Mask mask) {
        return switch (this) {
            case AM_E -> EstimatorPsi.PLAIN;
            case LIPSAM_E -> EstimatorPsi.LIMITED;
            case REM_LIPSAM_E -> EstimatorPsi.RESIDUAL;
            case AM_M -> new MaskPsi(mask.function(), mask.a(), Double.NEGATIVE_INFINITY);
            case LIPSAM_M -> new MaskPsi(mask.function(), mask.a(), mask.b());
            case REM_LIPSAM_M -> new MaskPsi(mask.function().mirrored().complement(), mask.a(), mask.b());
            case COREM_LIPSAM_M -> new MaskPsi(mask.function().mirrored(), mask.a(), mask.b());
        };
    }

    /** The paper's formula for the bound, where it has one: √(L² + 1) and L + 1. */
    public OptionalDouble closedForm(double lipschitz) {
        return switch (this) {
            case LIPSAM_E -> OptionalDouble.of(Math.hypot(lipschitz, 1));
            case REM_LIPSAM_E -> OptionalDouble.of(lipschitz + 1);
            default -> OptionalDouble.empty();
        };
    }
}
