package lipsam.restore.solver;

/**
 * A solver under way. The arrays that it returns are its own, and the next step overwrites them. A measure that does not
 * apply to a solver is NaN.
 */
public interface Iteration {
    /** Goes from x̂ᵏ⁻¹ to x̂ᵏ. */
    void advance();

    /** x̂ᵏ, at the data term's level and length. */
    double[] estimate();

    /** What the prior was last applied to. A later run may start from it. */
    default double[] state() {
        return estimate();
    }

    /** False while the problem itself still changes from step to step, so that a small step means nothing yet. */
    default boolean maySettle() {
        return true;
    }

    /** J(x̂ᵏ). */
    default double energy() {
        return Double.NaN;
    }

    /** How far the variable that the convergence theorem is about has just moved. */
    default double move() {
        return Double.NaN;
    }

    /** ‖R(u) − R(u′)‖/‖u − u′‖ for the denoiser's last two inputs. */
    default double residualGain() {
        return Double.NaN;
    }

    /** A proven bound on this step's ‖x̂ᵏ − x̂ᵏ⁻¹‖ that was known from the first step. */
    default double stepBound() {
        return Double.NaN;
    }

    /** A proven bound on the distance from x̂ᵏ to the fixed point. */
    default double distanceBound() {
        return Double.NaN;
    }
}
