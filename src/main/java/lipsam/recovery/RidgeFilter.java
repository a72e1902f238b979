package lipsam.recovery;

import org.jspecify.annotations.Nullable;

/** x = (HᵀH + γI)⁻¹Hᵀy: the baseline that every prior has to beat. */
public record RidgeFilter(double gamma) implements Solver {
    /** Stands in for γ = 0 where a ridge problem must be solved on the way: it suits noise at −40 dB. */
    private static final double FALLBACK_GAMMA = 2e-4;

    /** The γ that suits a noise power ratio n. */
    public static RidgeFilter forNoise(double noiseRatio) {
        return new RidgeFilter(2 * noiseRatio);
    }

    static RidgeFilter wellPosed(double gamma) {
        return new RidgeFilter(gamma > 0 ? gamma : FALLBACK_GAMMA);
    }

    @Override
    public SolverKind kind() {
        return SolverKind.RIDGE;
    }

    @Override
    public Guarantee guarantee(Problem problem) {
        return gamma + problem.weakestPower() > 0
                ? new Guarantee(
                        Guarantee.Kind.UNIQUE_FIXED_POINT,
                        "The ridge problem is strictly convex, and is solved in closed form.")
                : Guarantee.none("With γ = 0 and a frequency that the room blocks, the solution is not unique.");
    }

    @Override
    public RidgeFilter baseline() {
        return this;
    }

    public double[] solve(Problem problem) {
        return problem.fourier().signalOf(spectrum(problem, gamma));
    }

    @Override
    public Iteration start(Problem problem, double @Nullable [] warmStart) {
        return new Iteration() {
            private double[] estimate = problem.observation();

            @Override
            public void advance() {
                estimate = solve(problem);
            }

            @Override
            public double[] estimate() {
                return estimate;
            }
        };
    }

    /** The spectrum of (HᵀH + weight·I)⁻¹Hᵀy, for the observation as this filter's γ completes it. */
    double[] spectrum(Problem problem, double weight) {
        double[] spectrum = problem.backProjection(completed(problem));
        for (int i = 0; i < spectrum.length; i++) {
            spectrum[i] /= Math.max(problem.roomPower()[i >> 1] + weight, Double.MIN_NORMAL);
        }
        return spectrum;
    }

    double[] completed(Problem problem) {
        return problem.completedObservation(wellPosed(gamma).gamma);
    }
}
