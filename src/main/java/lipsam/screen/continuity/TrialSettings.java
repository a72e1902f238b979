package lipsam.screen.continuity;

import static lipsam.setting.NumberParameter.Scale.LINEAR;
import static lipsam.setting.NumberParameter.Scale.LOGARITHMIC;

import java.util.Comparator;
import java.util.List;
import lipsam.core.Named;
import lipsam.io.Picks;
import lipsam.io.audio.Samples;
import lipsam.io.model.ShippedModels;
import lipsam.prior.ModelKind;
import lipsam.screen.restore.RestoreSettings;
import lipsam.setting.ChoiceParameter;
import lipsam.setting.FlagParameter;
import lipsam.setting.NumberParameter;
import lipsam.setting.Parameter;
import lipsam.setting.PickParameter;

/** The parameters of Continuity's page of real networks. */
public final class TrialSettings {
    /** Which plots are shown. */
    public enum View implements Named {
        RACE("Race"),
        LOUDNESS("Loudness"),
        BUDGET("Where does the bound go?");

        private final String label;

        View(String label) {
            this.label = label;
        }

        @Override
        public String label() {
            return label;
        }
    }

    public static final PickParameter MODEL = model("continuity.model", "Left model", ModelKind.REM_AM_E);
    public static final PickParameter RIVAL = model("continuity.rival", "Right model", ModelKind.COREM_LIPSAM_E);
    public static final PickParameter SPEECH = new PickParameter(
            "continuity.speech",
            "Speech",
            PickParameter.Kind.AUDIO,
            Picks.offers(Samples.SPEECH),
            "The sound that the search starts from. The loudest stretch of its first channel is used, at 8 kHz.");
    public static final NumberParameter LOUDNESS = NumberParameter.of(
                    "continuity.loudness-db",
                    "Loudness",
                    0,
                    -120,
                    40,
                    LINEAR,
                    "How much louder the sound is than what the networks were trained on.")
            .in("dB");
    public static final FlagParameter FREE = new FlagParameter(
            "continuity.free",
            "Let the speech move too",
            false,
            "After the change has settled, the search also moves the speech, to wherever the network is steeper.");
    public static final FlagParameter REPAIRED = new FlagParameter(
            "continuity.network-repaired",
            "Repair layer",
            false,
            "Adds the paper's layer to an ordinary model, and keeps its weights: a minimum for ReM-AM-E, the line for ReM-AM-M.");

    /** The line starts near the one that the shipped CoReM-LipsAM-M learned. */
    public static final NumberParameter A = NumberParameter.of(
            "continuity.line-a",
            "Line slope a",
            0.5,
            0.01,
            2,
            LOGARITHMIC,
            "The slope of the line that repairs ReM-AM-M. A steeper one takes over at quieter bins.");

    public static final NumberParameter B = NumberParameter.of(
            "continuity.line-b",
            "Line offset b",
            -4.5,
            -20,
            5,
            LINEAR,
            "The offset of the line that repairs ReM-AM-M.");
    public static final NumberParameter NOISE = NumberParameter.of(
                    "continuity.noise-db",
                    "Noise level",
                    -10,
                    -60,
                    5,
                    LINEAR,
                    "The power of the white noise that is added, relative to the speech.")
            .in("dB");
    public static final NumberParameter LENGTH = NumberParameter.of(
                    "continuity.length",
                    "Length",
                    1,
                    0.1,
                    4,
                    LOGARITHMIC,
                    "How much of the speech is used. More takes longer.")
            .in("s");
    public static final NumberParameter SEED =
            NumberParameter.seed("continuity.seed", "Chooses the random change that the search starts from.");
    public static final ChoiceParameter<View> VIEW = new ChoiceParameter<>(
            "continuity.view",
            "View",
            View.RACE,
            List.of(View.values()),
            "The search for the worst change, how it depends on loudness, or the proof beside the search for each part.");

    /** What a search at any one loudness depends on, besides its model. */
    static final List<Parameter<?>> SOUND = List.of(SPEECH, NOISE, LENGTH, SEED);

    /** All that the race depends on. */
    public static final List<Parameter<?>> INPUTS =
            Parameter.join(List.of(LOUDNESS, MODEL, RIVAL, FREE, REPAIRED, A, B), SOUND);

    public static final List<Parameter<?>> ALL = Parameter.join(INPUTS, List.of(VIEW));

    private TrialSettings() {}

    private static PickParameter model(String key, String label, ModelKind first) {
        return new PickParameter(
                key,
                label,
                PickParameter.Kind.DENOISER,
                RestoreSettings.DENOISER.offered().stream()
                        .filter(pick -> ShippedModels.find(pick.id()).isPresent())
                        .sorted(Comparator.comparing(pick -> !pick.id().startsWith(first.id())))
                        .toList(),
                "A shipped model with its training SNR, one that you trained, or a model file.");
    }
}
