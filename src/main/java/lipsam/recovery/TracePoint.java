package lipsam.recovery;

/**
 * What was measured at one iteration. A value that does not apply is NaN.
 *
 * @param step ‖x̂ᵏ − x̂ᵏ⁻¹‖ at the solvers' level
 * @see Iteration
 */
public record TracePoint(
        int iteration, double step, double siSnr, double energy, double stepBound, double distanceBound) {}
