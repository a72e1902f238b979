package lipsam.restore.solver;

import java.util.Arrays;
import java.util.Optional;
import lipsam.core.Numbers;
import lipsam.prior.DenoiserModel;
import lipsam.prior.Prior;
import lipsam.restore.damage.Conditions;
import lipsam.restore.damage.DataTerm;
import lipsam.signal.Signals;
import org.jspecify.annotations.Nullable;

/** The paper's PnP-ADMM, from ξ = y and υ = 0. */
public final class Admm extends PlugAndPlay {
    public static final double PAPER_GAMMA = 0.005;
    public static final int PAPER_ITERATIONS = 1200;

    public static final SolverKind KIND = new SolverKind(
            "admm",
            "ADMM (the paper's)",
            "ADMM",
            "The paper's solver. In a room it takes the paper's parameters.",
            SolverKind.Uses.DENOISER,
            PARAMETERS,
            false,
            Admm::new);

    /** A few units of rounding, so that a run shows the whole fall of Δx, as the paper does. */
    private static final double TOLERANCE = 1e-15;

    private Admm(Optional<Prior> prior, Tuning stated, Conditions conditions) {
        super(prior, stated, conditions, Defaults::admm, TOLERANCE);
    }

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
        return KIND;
    }

    @Override
    public Guarantee guarantee() {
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
        if (convexity() == 0) {
            return Guarantee.none("The paper's theorem needs a strongly convex data term, and with γ = 0 this is not.");
        }
        double least = leastAlpha(c, convexity());
        String condition = "C/(μ(1 + C − 2C²)) = " + Numbers.brief(least);
        return alpha > least * (1 + 1e-12)
                ? Guarantee.uniqueIfProven(
                        denoiser,
                        "The paper's theorem applies: Lip(R) ≤ C = " + Numbers.brief(c) + " < 1, and α = "
                                + Numbers.brief(alpha) + " exceeds " + condition + ".")
                : Guarantee.none(
                        "The paper's theorem needs α above " + condition + ", and α is " + Numbers.brief(alpha) + ".");
    }

    /** Under either guarantee, the map from one input of the data step to the next never stretches a distance. */
    @Override
    public double provenRate() {
        return 1;
    }

    /** The paper's υ is shown as λ, since it looks like the denoiser's input u. */
    @Override
    public String latex() {
        return "\\hat{x}\\leftarrow\\mathcal{D}(\\xi-\\lambda),\\quad\\xi\\leftarrow\\mathrm{prox}_{\\alpha F}(\\hat{x}+\\lambda),\\quad\\lambda\\leftarrow\\lambda+\\hat{x}-\\xi";
    }

    @Override
    public Iteration start(DataTerm data, double @Nullable [] warmStart) {
        return new Steps(data.completed(baselineGamma()), warmStart);
    }

    private final class Steps implements Iteration {
        private final Residual residual;
        private final DataTerm.Minimiser prox;
        private final double[] estimate;
        private final double[] xi;
        private final double[] upsilon;
        private final double[] input;
        private boolean started;
        private double move = Double.NaN;

        Steps(DataTerm data, double @Nullable [] warmStart) {
            residual = new Residual(denoiser, conditions, data.length());
            // prox(v) = argmin F₀(x) + ½(γ + 1/α)‖x‖² − ⟨v, x⟩/α
            prox = data.minimiser(gamma + 1 / alpha);
            input = (warmStart == null ? data.observation() : warmStart).clone();
            upsilon = new double[input.length];
            xi = input.clone();
            if (warmStart != null) {
                // At a fixed point ξ = D(u) and υ = −R(u).
                residual.apply(warmStart, upsilon);
                Arrays.setAll(upsilon, i -> -upsilon[i]);
                Signals.addScaled(xi, 1, upsilon);
            }
            estimate = xi.clone();
        }

        @Override
        public void advance() {
            for (int i = 0; i < input.length; i++) {
                input[i] = xi[i] - upsilon[i];
            }
            residual.apply(input, estimate);
            for (int i = 0; i < input.length; i++) {
                estimate[i] = input[i] - estimate[i];
                upsilon[i] += estimate[i];
            }
            // The data step's input was ξ + υ and is now x̂ + υ.
            move = started ? Signals.distance(estimate, xi) : Double.NaN;
            started = true;
            prox.solve(1 / alpha, upsilon, xi);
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

        @Override
        public double move() {
            return move;
        }

        /** The first estimate has not yet met the data step, so after a warm start it is only the earlier solution again. */
        @Override
        public boolean maySettle() {
            return !Double.isNaN(move);
        }

        @Override
        public double residualGain() {
            return residual.gain();
        }
    }
}
