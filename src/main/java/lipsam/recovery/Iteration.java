package lipsam.recovery;

/** A solver under way. The arrays that it returns are its own, and the next step overwrites them. */
public interface Iteration {
    /** Goes from x̂ᵏ⁻¹ to x̂ᵏ. */
    void advance();

    /** x̂ᵏ, at the problem's level and length. */
    double[] estimate();

    /** What the prior was last applied to. A later run may start from it. */
    default double[] state() {
        return estimate();
    }

    /** J(x̂ᵏ), or NaN for a method with no energy. */
    default double energy() {
        return Double.NaN;
    }

    /** A bound on this step's ‖x̂ᵏ − x̂ᵏ⁻¹‖ that was known from the first step, or NaN if none is proven. */
    default double stepBound() {
        return Double.NaN;
    }

    /** A bound on the distance from x̂ᵏ to the fixed point, or NaN if none is proven. */
    default double distanceBound() {
        return Double.NaN;
    }
}
