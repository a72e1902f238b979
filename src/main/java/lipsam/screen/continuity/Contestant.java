package lipsam.screen.continuity;

import java.util.List;
import java.util.Optional;
import lipsam.chart.Ink;
import lipsam.io.Picks;
import lipsam.io.Source;
import lipsam.io.model.ModelFile;
import lipsam.io.model.ShippedModels;
import lipsam.prior.DenoiserModel;
import lipsam.prior.trial.Defendant;
import lipsam.screen.SpeechExcerpt;
import lipsam.setting.Pick;
import lipsam.setting.PickParameter;
import lipsam.setting.Settings;
import lipsam.signal.Signals;

/**
 * A model as the page tries it.
 *
 * @param key equal for contestants that compute the same
 * @param unrepaired the same model as it was trained, if the repair layer has been added
 */
public record Contestant(String name, Object key, Defendant defendant, Optional<Contestant> unrepaired) {
    static Contestant of(Settings settings, PickParameter side) {
        Pick pick = settings.get(side);
        Source source = Picks.source(pick);
        Contestant plain = of(source);
        // The five that the loudness plot always shows go by their kind alone.
        if (!source.equals(ShippedModels.source(plain.defendant.kind()))) {
            plain = new Contestant(pick.label(), plain.key, plain.defendant, Optional.empty());
        }
        return settings.get(TrialSettings.REPAIRED)
                ? plain.repaired(settings.get(TrialSettings.A), settings.get(TrialSettings.B))
                : plain;
    }

    /** Refuses an energy prior. */
    public static Contestant of(Source source) {
        DenoiserModel model = ModelFile.load(source)
                .asDenoiser()
                .orElseThrow(() ->
                        source.refusal("it is an energy prior, which has no residual to search. Choose a denoiser."));
        return new Contestant(model.kind().label(), source.version(), Defendant.of(model), Optional.empty());
    }

    /** With the repair layer, unless it needs none. Only a mask uses the line ax + b. */
    public Contestant repaired(double a, double b) {
        return defendant.isOrdinary()
                ? new Contestant(
                        name + " + repair",
                        defendant.kind().usesMask() ? List.of(key, a, b) : List.of(key),
                        defendant.repaired(a, b),
                        Optional.of(this))
                : this;
    }

    Ink ink() {
        return Ink.of(defendant.kind());
    }

    /** By how many decibels it lowers the error. */
    public double denoisingGain(SpeechExcerpt speech) {
        double before = Signals.distance(speech.noisy(), speech.clean());
        double after = Signals.distance(defendant.denoise(speech.noisy()), speech.clean());
        return 2 * Signals.decibels(before / after);
    }
}
