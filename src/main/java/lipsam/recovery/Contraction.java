package lipsam.recovery;

import lipsam.core.Numbers;
import lipsam.denoiser.Denoiser;
import lipsam.denoiser.ResidualMap;
import lipsam.signal.Spectrogram;
import org.jspecify.annotations.Nullable;

/**
 * ADMM's fixed point, reached by a contraction: x̂ = u − R(u), then u ← x_ridge + K·R(u) with K = I − (α(HᵀH + γI))⁻¹.
 */
public record Contraction(Denoiser denoiser, double gamma, double alpha) implements Solver {
    /** A rate this close to 1 could be above it but for rounding. */
    private static final double MARGIN = 1e-12;

    @Override
    public SolverKind kind() {
        return SolverKind.CONTRACTION;
    }

    /** The α above which q < 1, for Lip(R) ≤ c ≤ 1 and a μ-strongly convex data term. */
    public static double leastAlpha(double c, double mu) {
        return c <= 1 && mu > 0 ? c / ((1 + c) * mu) : Double.POSITIVE_INFINITY;
    }

    /** q = Lip(R)·max|K|. K rises with |H|², so its extremes are at the room's weakest and strongest frequency. */
    public double rate(Problem problem) {
        return denoiser.residualConstant()
                * Math.max(Math.abs(k(problem.weakestPower())), Math.abs(k(problem.strongestPower())));
    }

    @Override
    public Guarantee guarantee(Problem problem) {
        if (Double.isInfinite(denoiser.residualConstant())) {
            return Guarantee.withoutConstant(denoiser);
        }
        double rate = rate(problem);
        String value = "q = Lip(R)·max|K| ≤ " + Numbers.roundedUp(rate, rate < 1 && rate > 0.9999 ? 12 : 4);
        return rate < 1 - MARGIN
                ? Guarantee.uniqueIfProven(
                        denoiser, "Each step shrinks by the factor " + value + " < 1, so Banach's theorem applies.")
                : Guarantee.none("Only " + value + " is known, and a contraction needs q < 1. Keep αγ ≥ ½ and C < 1.");
    }

    @Override
    public RidgeFilter baseline() {
        return RidgeFilter.wellPosed(gamma);
    }

    @Override
    public Iteration start(Problem problem, double @Nullable [] warmStart) {
        return new Steps(this, problem, warmStart);
    }

    @Override
    public Spectrogram.Frames mask(double[] state) {
        return denoiser.mask(state);
    }

    private double k(double roomPower) {
        return 1 - 1 / (alpha * (roomPower + gamma));
    }

    private static final class Steps implements Iteration {
        private final ResidualMap residualMap;
        private final DiagonalFilter update;
        /** NaN without a guarantee, which makes both bounds NaN. */
        private final double rate;
        /** Lip(D) ≤ 1 + Lip(R) carries a bound on u over to x̂. */
        private final double denoiserConstant;

        private final double[] estimate;
        private final double[] u;
        private final double[] next;
        private int count;
        private double firstMove = Double.NaN;
        private double lastMove = Double.NaN;

        Steps(Contraction solver, Problem problem, double @Nullable [] warmStart) {
            double[] ridge = new RidgeFilter(solver.gamma).spectrum(problem, solver.gamma);
            residualMap = solver.denoiser.residualMap(problem.length());
            update = new DiagonalFilter(problem, solver::k, ridge);
            rate = solver.guarantee(problem).holds() ? solver.rate(problem) : Double.NaN;
            denoiserConstant = 1 + solver.denoiser.residualConstant();
            u = warmStart == null ? problem.fourier().signalOf(ridge) : warmStart.clone();
            estimate = u.clone();
            next = u.clone();
        }

        @Override
        public void advance() {
            System.arraycopy(next, 0, u, 0, u.length);
            residualMap.apply(u, estimate);
            update.apply(estimate, next);
            double move = 0;
            for (int i = 0; i < u.length; i++) {
                estimate[i] = u[i] - estimate[i];
                move += (next[i] - u[i]) * (next[i] - u[i]);
            }
            lastMove = Math.sqrt(move);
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
