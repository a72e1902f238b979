package lipsam.screen.mask;

import lipsam.core.Memo;
import lipsam.io.Picks;
import lipsam.io.model.ShippedModels;
import lipsam.prior.DenoiserModel;
import lipsam.prior.ModelKind;
import lipsam.prior.denoiser.ModelDenoiser;
import lipsam.prior.denoiser.Stages;
import lipsam.screen.SpeechExcerpt;
import lipsam.setting.Settings;

/**
 * Real speech in white noise, and what the shipped masking network makes of it. None of it depends on g, a or b.
 *
 * @param signals of the trained model on the noisy speech
 */
public record NoisySpeech(double[] clean, double[] noisy, DenoiserModel trained, Stages signals) {
    private static final double SECONDS = 2;
    private static final Memo<Object, NoisySpeech> MADE = new Memo<>(2);

    static NoisySpeech of(Settings settings) {
        return MADE.get(Picks.key(settings, MaskSettings.SOUND), () -> make(settings));
    }

    private static NoisySpeech make(Settings settings) {
        SpeechExcerpt speech = SpeechExcerpt.of(
                Picks.speech(settings.get(MaskSettings.SPEECH), 1), SECONDS, settings.get(MaskSettings.NOISE));
        DenoiserModel trained = ShippedModels.denoiser(ModelKind.COREM_LIPSAM_M);
        return new NoisySpeech(
                speech.clean(), speech.noisy(), trained, new ModelDenoiser(trained, 1).stages(speech.noisy()));
    }
}
