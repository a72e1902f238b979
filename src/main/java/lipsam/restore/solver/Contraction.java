package lipsam.restore.solver;

import java.util.Optional;
import lipsam.core.Numbers;
import lipsam.prior.Prior;
import lipsam.restore.damage.Conditions;
import lipsam.restore.damage.DataTerm;
import lipsam.signal.Signals;
import org.jspecify.annotations.Nullable;

/**
 * ADMM's fixed point, reached by a contraction: r = R(u), x = argmin F(x) + ⟨r, x⟩/α, u ← x + r. The estimate is u − R(u).
 * For a room the update is u ← x_ridge + K·r, with K = I − (α(HᵀH + γI))⁻¹.
 */
public final class Contraction extends PlugAndPlay {
    public static final SolverKind KIND = new SolverKind(
            "contraction",
            "Contraction (ours)",
            "Contraction",
            "Ours: the paper's network and fixed point, under a far weaker condition.",
            SolverKind.Uses.DENOISER,
            PARAMETERS,
            true,
            Contraction::new);

    /** A rate this close to 1 could be above it but for rounding. */
    private static final double MARGIN = 1e-12;

    /** Far below the single precision in which the result is written. */
    private static final double TOLERANCE = 1e-9;

    private Contraction(Optional<Prior> prior, Tuning stated, Conditions conditions) {
        super(prior, stated, conditions, Defaults::contraction, TOLERANCE);
    }

    /** With the least α that has a guarantee whatever the data term, 1/(2γ). */
    static Defaults.Weights guaranteed(double usualGamma, double strength) {
        return new Defaults.Weights(
                usualGamma, gamma -> 0.5 / (gamma > 0 ? gamma : usualGamma), strength, Admm.PAPER_ITERATIONS);
    }

    /** The α above which q < 1, for Lip(R) ≤ c ≤ 1 and a μ-strongly convex data term. */
    public static double leastAlpha(double c, double mu) {
        return c <= 1 && mu > 0 ? c / ((1 + c) * mu) : Double.POSITIVE_INFINITY;
    }

    @Override
    public SolverKind kind() {
        return KIND;
    }

    /** q = Lip(R)·max|K|. K rises with the curvature of F, so its extremes are at the least and the greatest. */
    @Override
    public double provenRate() {
        return denoiser.residualConstant()
                * Math.max(Math.abs(k(conditions.leastCurvature())), Math.abs(k(conditions.greatestCurvature())));
    }

    @Override
    public Guarantee guarantee() {
        if (Double.isInfinite(denoiser.residualConstant())) {
            return Guarantee.withoutConstant(denoiser);
        }
        double rate = provenRate();
        String value = "q = Lip(R)·max|K| ≤ " + Numbers.roundedUp(rate, rate < 1 && rate > 0.9999 ? 12 : 4);
        return rate < 1 - MARGIN
                ? Guarantee.uniqueIfProven(
                        denoiser, "Each step shrinks by the factor " + value + " < 1, so Banach's theorem applies.")
                : Guarantee.none("Only " + value + " is known, and a contraction needs q < 1. Keep αγ ≥ ½ and C < 1.");
    }

    @Override
    public String latex() {
        return "r\\leftarrow\\mathcal{R}(u),\\quad\\hat{x}\\leftarrow u-r,\\quad u\\leftarrow r+\\arg\\min F(x)+\\langle r,x\\rangle/\\alpha";
    }

    @Override
    public Iteration start(DataTerm data, double @Nullable [] warmStart) {
        return new Steps(data.completed(baselineGamma()), warmStart);
    }

    private double k(double curvature) {
        return 1 - 1 / (alpha * (curvature + gamma));
    }

    private final class Steps implements Iteration {
        private final Residual residual;
        private final DataTerm.Minimiser dataStep;
        /** NaN without a guarantee, which makes both bounds NaN. */
        private final double rate = guarantee().holds() ? provenRate() : Double.NaN;
        /** Lip(D) ≤ 1 + Lip(R) carries a bound on u over to x̂. */
        private final double denoiserConstant = 1 + denoiser.residualConstant();

        private final double[] estimate;
        private final double[] u;
        private final double[] next;
        private int count;
        private double firstMove = Double.NaN;
        private double lastMove = Double.NaN;

        Steps(DataTerm data, double @Nullable [] warmStart) {
            residual = new Residual(denoiser, conditions, data.length());
            dataStep = data.minimiser(gamma);
            u = warmStart == null ? new double[data.length()] : warmStart.clone();
            if (warmStart == null) {
                dataStep.solve(0, data.observation(), u);
            }
            estimate = u.clone();
            next = u.clone();
        }

        @Override
        public void advance() {
            System.arraycopy(next, 0, u, 0, u.length);
            residual.apply(u, estimate);
            dataStep.solve(-1 / alpha, estimate, next);
            for (int i = 0; i < u.length; i++) {
                next[i] += estimate[i];
                estimate[i] = u[i] - estimate[i];
            }
            lastMove = Signals.distance(next, u);
            if (++count == 1) {
                firstMove = lastMove;
            }
        }

        @Override
        public double[] estimate() {
            return estimate;
        }

        @Override
        public double[] state() {
            return u;
        }

        @Override
        public double move() {
            return lastMove;
        }

        @Override
        public double residualGain() {
            return residual.gain();
        }

        /** x̂ᵏ − x̂ᵏ⁻¹ = D(uᵏ⁻¹) − D(uᵏ⁻²), and ‖uᵏ⁻¹ − uᵏ⁻²‖ ≤ qᵏ⁻²·‖u¹ − u⁰‖. */
        @Override
        public double stepBound() {
            return count < 2 || Double.isNaN(rate)
                    ? Double.NaN
                    : denoiserConstant * Math.pow(rate, count - 2) * firstMove;
        }

        /** x̂ᵏ = D(uᵏ⁻¹), and ‖uᵏ⁻¹ − u*‖ ≤ ‖uᵏ − uᵏ⁻¹‖/(1 − q). */
        @Override
        public double distanceBound() {
            return denoiserConstant * lastMove / (1 - rate);
        }
    }
}
