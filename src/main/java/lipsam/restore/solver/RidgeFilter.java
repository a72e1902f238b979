package lipsam.restore.solver;

import java.util.List;
import lipsam.restore.damage.Conditions;
import lipsam.restore.damage.DataTerm;
import org.jspecify.annotations.Nullable;

/** x = argmin F₀(x) + ½γ‖x‖², which for a room is (HᵀH + γI)⁻¹Hᵀy: the baseline that every prior has to beat. */
public record RidgeFilter(double gamma, Conditions conditions) implements Solver {
    public static final SolverKind KIND = new SolverKind(
            "ridge",
            "Ridge filter (baseline)",
            "Ridge",
            "The data term alone, with no prior: the baseline.",
            SolverKind.Uses.NONE,
            List.of(Tuning.GAMMA),
            true,
            (prior, stated, conditions) -> new RidgeFilter(
                    stated.or(Tuning.GAMMA, Defaults.of(conditions).ridgeGamma()), conditions));

    /** Stands in for γ = 0 where a ridge problem must be solved on the way: it suits noise at −40 dB. */
    private static final double FALLBACK_GAMMA = 2e-4;

    static double wellPosed(double gamma) {
        return gamma > 0 ? gamma : FALLBACK_GAMMA;
    }

    public double[] solve(DataTerm data) {
        double[] solution = new double[data.length()];
        data.completed(wellPosed(gamma)).minimiser(gamma).solve(0, data.observation(), solution);
        return solution;
    }

    @Override
    public SolverKind kind() {
        return KIND;
    }

    @Override
    public Tuning tuning() {
        return Tuning.RECOMMENDED.with(Tuning.GAMMA, gamma);
    }

    /** It has settled after its one step, however long that is. */
    @Override
    public Stopping stopping() {
        return new Stopping(1, Double.POSITIVE_INFINITY);
    }

    @Override
    public Guarantee guarantee() {
        return gamma + conditions.leastCurvature() > 0
                ? new Guarantee(
                        Guarantee.Kind.UNIQUE_FIXED_POINT,
                        "The ridge problem is strictly convex, and is solved in closed form.")
                : Guarantee.none("With γ = 0 and something that the data leaves open, the solution is not unique.");
    }

    @Override
    public String latex() {
        return "\\hat{x}=\\arg\\min F_0(x)+\\textstyle\\frac{\\gamma}{2}\\|x\\|^2";
    }

    @Override
    public double baselineGamma() {
        return gamma;
    }

    @Override
    public Iteration start(DataTerm data, double @Nullable [] warmStart) {
        return new Iteration() {
            private double[] estimate = data.observation();

            @Override
            public void advance() {
                estimate = solve(data);
            }

            @Override
            public double[] estimate() {
                return estimate;
            }
        };
    }
}
