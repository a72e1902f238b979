package lipsam.recovery;

import lipsam.core.Numbers;
import lipsam.denoiser.Denoiser;
import lipsam.denoiser.DenoiserModel;
import lipsam.denoiser.ResidualMap;
import lipsam.signal.Signals;
import lipsam.signal.Spectrogram;
import org.jspecify.annotations.Nullable;

/** The paper's PnP-ADMM for F(x) = ½‖Hx − y‖² + ½γ‖x‖², from ξ = y and υ = 0. */
public record Admm(Denoiser denoiser, double gamma, double alpha) implements Solver {
    public static final double PAPER_GAMMA = 0.005;
    public static final int PAPER_ITERATIONS = 1200;

    /** The theorem needs α above C/(μ(1 + C − 2C²)), where the data term is μ-strongly convex. */
    public static double leastAlpha(double c, double mu) {
        return c < 1 && mu > 0 ? c / (mu * (1 + c - 2 * c * c)) : Double.POSITIVE_INFINITY;
    }

    /** The paper's choice: 1 % above the least α for μ = γ. Where that has no value, its own γ and C stand in. */
    public static double paperAlpha(double c, double gamma) {
        return 1.01 * leastAlpha(c > 0 && c < 1 ? c : DenoiserModel.PAPER_C, gamma > 0 ? gamma : PAPER_GAMMA);
    }

    @Override
    public SolverKind kind() {
        return SolverKind.ADMM;
    }

    @Override
    public Guarantee guarantee(Problem problem) {
        if (denoiser.isProximal()) {
            return new Guarantee(
                    Guarantee.Kind.CONVERGENT,
                    "Soft-thresholding is a proximity operator, so ADMM converges for every α > 0 and γ ≥ 0.");
        }
        double c = denoiser.residualConstant();
        if (Double.isInfinite(c)) {
            return Guarantee.withoutConstant(denoiser);
        }
        if (c >= 1) {
            return Guarantee.none("The paper's theorem needs C < 1, and C is " + Numbers.brief(c) + ".");
        }
        double least = leastAlpha(c, gamma + problem.weakestPower());
        String condition = "C/(μ(1 + C − 2C²)) = " + Numbers.brief(least);
        return alpha > least * (1 + 1e-12)
                ? Guarantee.uniqueIfProven(
                        denoiser,
                        "The paper's theorem applies: Lip(R) ≤ C = " + Numbers.brief(c) + " < 1, and α = "
                                + Numbers.brief(alpha) + " exceeds " + condition + ".")
                : Guarantee.none(
                        "The paper's theorem needs α above " + condition + ", and α is " + Numbers.brief(alpha) + ".");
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

    private static final class Steps implements Iteration {
        private final ResidualMap residualMap;
        private final DiagonalFilter prox;
        private final double[] estimate;
        private final double[] xi;
        private final double[] upsilon;
        private final double[] input;

        Steps(Admm admm, Problem problem, double @Nullable [] warmStart) {
            RidgeFilter ridge = new RidgeFilter(admm.gamma);
            residualMap = admm.denoiser.residualMap(problem.length());
            // prox(v) = ((1 + αγ)I + αHᵀH)⁻¹(v + αHᵀy)
            prox = new DiagonalFilter(
                    problem,
                    power -> 1 / (1 + admm.alpha * (admm.gamma + power)),
                    ridge.spectrum(problem, admm.gamma + 1 / admm.alpha));
            xi = warmStart == null ? ridge.completed(problem).clone() : admm.denoiser.denoise(warmStart);
            estimate = xi.clone();
            input = (warmStart == null ? xi : warmStart).clone();
            upsilon = xi.clone();
            Signals.addScaled(upsilon, -1, input);
        }

        @Override
        public void advance() {
            for (int i = 0; i < input.length; i++) {
                input[i] = xi[i] - upsilon[i];
            }
            residualMap.apply(input, estimate);
            for (int i = 0; i < input.length; i++) {
                estimate[i] = input[i] - estimate[i];
                upsilon[i] += estimate[i];
            }
            prox.apply(upsilon, xi);
            Signals.addScaled(upsilon, -1, xi);
        }

        @Override
        public double[] estimate() {
            return estimate;
        }

        @Override
        public double[] state() {
            return input;
        }
    }
}
