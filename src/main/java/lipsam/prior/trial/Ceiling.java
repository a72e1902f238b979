package lipsam.prior.trial;

import lipsam.core.Evidence;
import lipsam.core.Numbers;
import lipsam.lipschitz.bound.Certificate;

/**
 * An upper bound on a Lipschitz constant.
 *
 * @param value infinite if there is none
 */
public record Ceiling(double value, Evidence evidence) {
    static final Ceiling NONE = new Ceiling(Double.POSITIVE_INFINITY, Evidence.ESTIMATED);

    /** An observed ratio is a difference of rounded outputs, which near silence are 1e8 times the change. */
    private static final double ROUNDING = 1e-6;

    static Ceiling proven(double value) {
        return new Ceiling(value, Evidence.PROVEN);
    }

    static Ceiling of(Certificate bound) {
        return new Ceiling(bound.upper(), bound.isProven() && !bound.isNoisy() ? Evidence.PROVEN : Evidence.ESTIMATED);
    }

    public boolean exists() {
        return Double.isFinite(value);
    }

    public boolean isProven() {
        return exists() && evidence == Evidence.PROVEN;
    }

    /** NaN unless it is proven. */
    public double provenValue() {
        return isProven() ? value : Double.NaN;
    }

    /** If it is proven, that is a bug. */
    public boolean isPassedBy(double observed) {
        return observed > value + ROUNDING * Math.max(1, value);
    }

    /** Such as "proven 0.99". */
    public String describe() {
        return exists() ? evidence.word() + " " + Numbers.roundedUp(value, 3) : "no bound";
    }
}
