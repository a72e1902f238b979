package lipsam.restore.solver;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import lipsam.core.Numbers;
import lipsam.io.model.ModelFile;
import lipsam.io.model.ShippedModels;
import lipsam.prior.DenoiserModel;
import lipsam.prior.Model;
import lipsam.prior.ModelKind;
import lipsam.prior.denoiser.Denoiser;
import lipsam.restore.damage.Conditions;
import lipsam.restore.damage.DataTerm;
import lipsam.restore.damage.Remarks;
import lipsam.setting.NumberParameter;
import lipsam.signal.Signals;

/** What the solvers share that plug a denoiser D = Id − R into F(x) = F₀(x) + ½γ‖x‖², weighed by α. */
abstract class PlugAndPlay implements Solver {
    static final List<NumberParameter> PARAMETERS =
            List.of(Tuning.GAMMA, Tuning.ALPHA, Tuning.STRENGTH, Tuning.ITERATIONS);

    /** For a model whose notes do not say at which SNR it was trained. */
    private static final double USUAL_TRAINING_SNR_DB = 10;

    final Denoiser denoiser;
    final double gamma;
    final double alpha;
    final Conditions conditions;
    private final Stopping stopping;

    PlugAndPlay(Denoiser denoiser, double gamma, double alpha, Stopping stopping, Conditions conditions) {
        this.denoiser = denoiser;
        this.gamma = gamma;
        this.alpha = alpha;
        this.stopping = stopping;
        this.conditions = conditions;
    }

    static DenoiserModel modelOrDefault(Optional<Model> model) {
        return (DenoiserModel) model.orElseGet(() -> ModelFile.load(ShippedModels.source(ModelKind.COREM_LIPSAM_E)));
    }

    /** The strength at which the recording's noise looks to the model like the noise that it was trained on. */
    static double strengthForNoise(DenoiserModel model, Conditions conditions) {
        double trainedDb = model.trainingSnrDb().orElse(USUAL_TRAINING_SNR_DB);
        return Math.sqrt(conditions.noiseRatio() * Signals.powerRatio(trainedDb));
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
    public final Optional<Model> model() {
        return Optional.of(denoiser.model());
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
    public void remark(Remarks remarks) {
        denoiser.warnings().forEach(remarks::warn);
        if (conditions.fit() == Conditions.Fit.DIRECT
                && denoiser.strength() == strengthForNoise(denoiser.model(), conditions)) {
            remarks.note("The strength s = " + Numbers.significant(denoiser.strength(), 3)
                    + " makes the noise as loud as in the model's training, at an SNR of "
                    + Numbers.brief(denoiser.model().trainingSnrDb().orElse(USUAL_TRAINING_SNR_DB)) + " dB.");
        }
        if (conditions.rate() != Signals.RATE) {
            remarks.note("The denoiser runs at 8 kHz, as in the paper, so it hears only the band below 4 kHz. "
                    + "The descent solver works on the whole band.");
        }
    }
}
