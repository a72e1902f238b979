package lipsam.screen.mask;

import java.util.Arrays;
import java.util.SplittableRandom;
import lipsam.core.Memo;
import lipsam.io.Picks;
import lipsam.io.audio.Role;
import lipsam.io.model.ShippedModels;
import lipsam.prior.DenoiserModel;
import lipsam.prior.ModelKind;
import lipsam.prior.denoiser.ModelDenoiser;
import lipsam.prior.denoiser.Stages;
import lipsam.setting.Settings;
import lipsam.signal.Signals;

/**
 * Real speech in white noise, and what the shipped masking network makes of it. None of it depends on g, a or b.
 *
 * @param signals of the trained model on the noisy speech
 */
public record NoisySpeech(double[] clean, double[] noisy, DenoiserModel trained, Stages signals) {
    private static final double SECONDS = 2;
    private static final long NOISE_SEED = 1;
    private static final Memo<Object, NoisySpeech> MADE = new Memo<>(2);

    static NoisySpeech of(Settings settings) {
        return MADE.get(Picks.key(settings, MaskSettings.SOUND), () -> make(settings));
    }

    /** The loudest stretch, at the level that the network was trained on. */
    private static NoisySpeech make(Settings settings) {
        double[] whole = Picks.speech(settings.get(MaskSettings.SPEECH), 1)
                .requireSound(Role.SPEECH)
                .samples();
        int length = Math.min(whole.length, Signals.samples(SECONDS));
        int start = Signals.loudestStretch(whole, length);
        double[] clean = Signals.withoutMean(Arrays.copyOfRange(whole, start, start + length));
        double[] noisy = Signals.withNoise(clean, settings.get(MaskSettings.NOISE), new SplittableRandom(NOISE_SEED));
        double gain = Signals.LEVEL / Signals.rms(noisy);
        double[] heard = Signals.scaled(noisy, gain);
        DenoiserModel trained = ShippedModels.denoiser(ModelKind.COREM_LIPSAM_M);
        return new NoisySpeech(
                Signals.scaled(clean, gain), heard, trained, new ModelDenoiser(trained, 1).stages(heard));
    }
}
