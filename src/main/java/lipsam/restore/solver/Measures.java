package lipsam.restore.solver;

/**
 * What was measured at one iteration, at the solvers' level. A value that does not apply is NaN.
 *
 * @param step ‖x̂ᵏ − x̂ᵏ⁻¹‖
 * @param outputDistanceBound the distance bound in the recording's own units
 * @see Iteration
 */
public record Measures(
        double step,
        double energy,
        double residualGain,
        double stepBound,
        double distanceBound,
        double outputDistanceBound) {
    /** Of a recording with nothing to solve. */
    public static final Measures NONE =
            new Measures(Double.NaN, Double.NaN, Double.NaN, Double.NaN, Double.NaN, Double.NaN);

    /** Of two pieces side by side. */
    public Measures and(Measures other) {
        return new Measures(
                Math.hypot(step, other.step),
                energy + other.energy,
                Double.isNaN(residualGain) || other.residualGain > residualGain ? other.residualGain : residualGain,
                Math.hypot(stepBound, other.stepBound),
                Math.hypot(distanceBound, other.distanceBound),
                Math.hypot(outputDistanceBound, other.outputDistanceBound));
    }

    /** Of a piece that has stopped here, at any later iteration. */
    public Measures atRest() {
        return new Measures(
                0, energy, Double.NaN, Double.isNaN(stepBound) ? Double.NaN : 0, distanceBound, outputDistanceBound);
    }
}
