package lipsam.screen.mask;

import static lipsam.setting.NumberParameter.Scale.LINEAR;
import static lipsam.setting.NumberParameter.Scale.LOGARITHMIC;

import java.util.List;
import lipsam.core.Named;
import lipsam.io.Picks;
import lipsam.io.audio.Samples;
import lipsam.lipschitz.modifier.Architecture;
import lipsam.lipschitz.modifier.BuiltInMask;
import lipsam.lipschitz.modifier.Mask;
import lipsam.setting.ChoiceParameter;
import lipsam.setting.FlagParameter;
import lipsam.setting.FormulaParameter;
import lipsam.setting.NumberParameter;
import lipsam.setting.Parameter;
import lipsam.setting.PickParameter;
import lipsam.setting.Preset;
import lipsam.setting.Settings;

/** The mask that all screens share, and how the Mask screen shows it. It starts as the paper's sin/sigmoid figure. */
public final class MaskSettings {
    /** The two sets of plots. */
    public enum Page implements Named {
        CURVES("One amplitude"),
        SPEECH("Real speech");

        private final String label;

        Page(String label) {
            this.label = label;
        }

        @Override
        public String label() {
            return label;
        }
    }

    public static final FormulaParameter G = new FormulaParameter(
            "mask.g",
            "g(t)",
            BuiltInMask.sigmoid(4),
            List.of("t"),
            "The mask function. Type any formula in t with + - * / ^, sigmoid, tanh, erf, atan, softsign, exp, log, sqrt, abs, min, max, sin and cos.");
    /** It is no setting of its own, but a number inside {@link #G}, so no file holds it. */
    public static final NumberParameter SIGMOID_SLOPE = NumberParameter.of(
                    "mask.sigmoid-slope", "Sigmoid slope", 1, 0.1, 20, LOGARITHMIC, "The k of sigmoid(k·t).")
            .allowing(1e-3, 1e3);

    public static final NumberParameter A = NumberParameter.of(
                    "mask.a",
                    "Line slope a",
                    1 / (5 * Math.PI),
                    0.01,
                    10,
                    LOGARITHMIC,
                    "How fast the line ax + b rises. A steeper line takes over sooner, which lowers the bound.")
            .allowing(1e-6, 1e6);
    public static final NumberParameter B = NumberParameter.of(
                    "mask.b",
                    "Line offset b",
                    -1,
                    -8,
                    5,
                    LINEAR,
                    "Where the line starts. The lower it is, the longer the network decides, and the higher the bound.")
            .allowing(-1e6, 1e6);
    public static final NumberParameter LIPSCHITZ = NumberParameter.of(
                    "mask.lipschitz",
                    "Network constant L",
                    1,
                    0,
                    4,
                    LINEAR,
                    "The most that the network's output may change per unit of its input.")
            .allowing(0, 1e6);
    public static final FormulaParameter NETWORK = new FormulaParameter(
            "mask.network",
            "M(x)",
            "sin(x)",
            List.of("x"),
            "A stand-in for the network: any formula in the amplitude x.");
    public static final ChoiceParameter<Architecture> FORM = new ChoiceParameter<>(
            "mask.form",
            "Form",
            Architecture.LIPSAM_M,
            List.of(Architecture.LIPSAM_M, Architecture.REM_LIPSAM_M, Architecture.COREM_LIPSAM_M),
            "Whether g masks the signal, or masks the noise that is then subtracted.");
    public static final NumberParameter RANGE = NumberParameter.of(
                    "mask.range",
                    "Plot up to x",
                    16 * Math.PI,
                    2,
                    400,
                    LOGARITHMIC,
                    "The largest amplitude that is plotted.")
            .allowing(0.01, 1e4);

    public static final FlagParameter CLIPPED = new FlagParameter(
            "mask.clipped",
            "Clip the input instead",
            false,
            "Adds a curve for another repair: no line, but amplitudes are cut off at a level before the mask sees them.");
    public static final NumberParameter CLIP_LEVEL = NumberParameter.of(
                    "mask.clip-level",
                    "Clip at x",
                    14,
                    1,
                    100,
                    LOGARITHMIC,
                    "The amplitude above which every input is treated alike.")
            .allowing(1e-3, 1e4);
    public static final ChoiceParameter<Page> PAGE = new ChoiceParameter<>(
            "mask.page",
            "Show",
            Page.CURVES,
            List.of(Page.values()),
            "The mask as curves over one amplitude, or at work on noisy speech behind a trained network.");
    public static final PickParameter SPEECH = new PickParameter(
            "mask.speech",
            "Speech",
            PickParameter.Kind.AUDIO,
            Picks.offers(Samples.SPEECH),
            "The clean speech. Its loudest two seconds are used.");
    public static final NumberParameter NOISE = NumberParameter.of(
                    "mask.noise-db",
                    "Noise level",
                    -10,
                    -40,
                    5,
                    LINEAR,
                    "The power of the white noise, relative to the speech. The network was trained at −10 dB.")
            .in("dB");

    /** What the noisy speech is made from. */
    public static final List<Parameter<?>> SOUND = List.of(SPEECH, NOISE);

    /** What the other screens take from this one. */
    public static final List<Parameter<?>> SHARED = List.of(G, A, B, LIPSCHITZ);

    private static final List<Parameter<?>> CURVES = Parameter.join(SHARED, List.of(NETWORK, FORM, RANGE));

    public static final List<Parameter<?>> ALL =
            Parameter.join(Parameter.join(CURVES, SOUND), List.of(CLIPPED, CLIP_LEVEL, PAGE));

    private static final Preset FIGURE = new Preset("The paper's figure", Settings.INITIAL, CURVES);

    public static final Preset PAPER_CHECK = new Preset("The paper's check: sigmoid, a = 1, b = 0")
            .with(G, "sigmoid(t)")
            .with(A, 1.0)
            .with(B, 0.0);

    public static final List<Preset> PRESETS = List.of(
            FIGURE,
            FIGURE.named("b → −∞: back to AM-M").with(B, -8.0),
            FIGURE.named("A steep line: a small bound").with(A, 0.5),
            FIGURE.named("Soft-thresholding, τ = 1/a")
                    .with(G, BuiltInMask.RECIPROCAL.formula())
                    .with(NETWORK, "0")
                    .with(LIPSCHITZ, 0.0)
                    .with(A, 1 / 3.0)
                    .with(B, 0.0)
                    .with(FORM, Architecture.REM_LIPSAM_M)
                    .with(RANGE, 12.0),
            FIGURE.named("A mask that breaks the theorem")
                    .with(G, BuiltInMask.SINE.formula())
                    .with(A, 0.5)
                    .with(RANGE, 100.0));

    private MaskSettings() {}

    public static Mask mask(Settings settings) {
        return new Mask(settings.get(G), settings.get(A), settings.get(B));
    }

    public static boolean showsSpeech(Settings settings) {
        return settings.get(PAGE) == Page.SPEECH;
    }
}
