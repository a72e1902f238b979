package lipsam.restore.solver;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import lipsam.io.model.ShippedModels;
import lipsam.prior.ModelKind;
import lipsam.prior.Prior;
import lipsam.prior.denoiser.Denoiser;
import lipsam.restore.damage.Conditions;
import lipsam.restore.damage.DataTerm;
import lipsam.restore.damage.Remarks;
import lipsam.setting.NumberParameter;

/** What the solvers share that plug a denoiser D = Id − R into F(x) = F₀(x) + ½γ‖x‖², weighed by α. */
abstract class PlugAndPlay implements Solver {
    static final List<NumberParameter> PARAMETERS =
            List.of(Tuning.GAMMA, Tuning.ALPHA, Tuning.STRENGTH, Tuning.ITERATIONS);

    private final Prior prior;
    final Denoiser denoiser;
    final double gamma;
    final double alpha;
    final Conditions conditions;
    private final Stopping stopping;

    /** With no prior given, it takes the paper's best denoiser. */
    PlugAndPlay(
            Optional<Prior> given,
            Tuning stated,
            Conditions conditions,
            BiFunction<Defaults, Denoiser, Defaults.Weights> recommended,
            double tolerance) {
        this.conditions = conditions;
        prior = given.orElseGet(() -> ShippedModels.denoiser(ModelKind.COREM_LIPSAM_E));
        Denoiser plain = prior.denoiser().orElseThrow();
        Defaults.Weights weights = recommended.apply(Defaults.of(conditions), plain);
        denoiser = plain.withStrength(stated.or(Tuning.STRENGTH, weights.strength()));
        gamma = stated.or(Tuning.GAMMA, weights.gamma());
        alpha = stated.or(Tuning.ALPHA, weights.alpha().applyAsDouble(gamma));
        stopping = stated.stopping(weights.iterations(), tolerance);
    }

    /** μ, for which F is μ-strongly convex. */
    final double convexity() {
        return gamma + conditions.leastCurvature();
    }

    @Override
    public final Tuning tuning() {
        return new Tuning(Map.of(
                Tuning.GAMMA,
                gamma,
                Tuning.ALPHA,
                alpha,
                Tuning.STRENGTH,
                denoiser.strength(),
                Tuning.ITERATIONS,
                (double) stopping.iterations()));
    }

    @Override
    public final Stopping stopping() {
        return stopping;
    }

    @Override
    public final Optional<Prior> prior() {
        return Optional.of(prior);
    }

    @Override
    public final Optional<Denoiser> denoiser() {
        return Optional.of(denoiser);
    }

    @Override
    public final double baselineGamma() {
        return RidgeFilter.wellPosed(gamma);
    }

    @Override
    public final Passed passed(DataTerm data, double[] state) {
        return new Residual(denoiser, conditions, state.length).passed(state);
    }

    @Override
    public final void remark(Remarks remarks) {
        denoiser.warnings().forEach(remarks::warn);

        if (conditions.rate() != denoiser.rateFor(conditions.rate())) {
            remarks.note("The denoiser runs at 8 kHz, as in the paper, so it hears only the band below 4 kHz. "
                    + "The descent solver works on the whole band.");
        }
    }
}
