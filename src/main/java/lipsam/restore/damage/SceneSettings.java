package lipsam.restore.damage;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import lipsam.core.Named;
import lipsam.io.Picks;
import lipsam.io.audio.Samples;
import lipsam.setting.ChoiceParameter;
import lipsam.setting.FlagParameter;
import lipsam.setting.NumberParameter;
import lipsam.setting.Parameter;
import lipsam.setting.Pick;
import lipsam.setting.PickParameter;
import lipsam.setting.Settings;
import lipsam.signal.Audio;
import lipsam.signal.NoiseColour;
import lipsam.signal.Signals;

/** The parameters of every scene, whatever its damage. */
public final class SceneSettings {
    /** What the input is. */
    public enum Input implements Named {
        CLEAN("Simulate"),
        RECORDING("Repair a file");

        private final String label;

        Input(String label) {
            this.label = label;
        }

        @Override
        public String label() {
            return label;
        }
    }

    public static final double DEFAULT_NOISE_DB = -40;
    /** Two hours: the longest audio there can be, at the lowest usual rate. */
    private static final double MOST_SECONDS = Audio.MOST_SAMPLES / (double) Signals.RATE;

    public static final Pick.BuiltIn NONE = new Pick.BuiltIn("none", "None");

    public static final ChoiceParameter<Input> INPUT = new ChoiceParameter<>(
            "restore.input",
            "Input",
            Input.CLEAN,
            List.of(Input.values()),
            "Damage clean sound for an experiment, or repair a recording that is damaged already.");
    public static final PickParameter SPEECH = new PickParameter(
            "restore.speech",
            "Sound",
            PickParameter.Kind.AUDIO,
            Picks.offers(Stream.concat(Samples.SPEECH.stream(), Samples.MUSIC.stream())
                    .toList()),
            "The clean sound. You can also drop a file on the window.");
    public static final PickParameter RECORDING = new PickParameter(
            "restore.recording", "Recording", PickParameter.Kind.AUDIO, List.of(NONE), "The damaged recording.");
    public static final PickParameter REFERENCE = new PickParameter(
            "restore.reference",
            "Reference",
            PickParameter.Kind.AUDIO,
            List.of(NONE),
            "The same sound without the damage, if you have it. It is used only for scoring and listening.");
    public static final NumberParameter CHANNEL = NumberParameter.of(
                    "restore.channel",
                    "Channel",
                    1,
                    1,
                    8,
                    NumberParameter.Scale.WHOLE,
                    "The channel that is shown. Where only one is restored, it is this one.")
            .allowing(1, 1024);
    public static final NumberParameter NOISE = NumberParameter.of(
                    "restore.noise-db",
                    "Noise level",
                    DEFAULT_NOISE_DB,
                    -60,
                    0,
                    NumberParameter.Scale.LINEAR,
                    "The power of the noise, relative to the sound. The recommended parameters follow from it.")
            .allowing(-120, 20)
            .in("dB");
    public static final ChoiceParameter<NoiseColour> NOISE_COLOUR = new ChoiceParameter<>(
            "restore.noise-colour",
            "Noise",
            NoiseColour.WHITE,
            List.of(NoiseColour.values()),
            "The spectrum of the simulated noise. Unless it is estimated, the solver takes it for white.");
    public static final FlagParameter ESTIMATE_NOISE = new FlagParameter(
            "restore.estimate-noise",
            "Estimate the noise",
            false,
            "Finds the noise's spectrum from the recording itself. Switched off, the solver assumes white noise at the stated level.");
    public static final NumberParameter START = NumberParameter.of(
                    "restore.start",
                    "Excerpt start",
                    0,
                    0,
                    10,
                    NumberParameter.Scale.LINEAR,
                    "Where the excerpt begins. You can also drag across the strip that shows the whole file.")
            .allowing(0, MOST_SECONDS)
            .in("s");
    public static final NumberParameter LENGTH = NumberParameter.of(
                    "restore.length",
                    "Excerpt length",
                    3,
                    0.25,
                    600,
                    NumberParameter.Scale.LOGARITHMIC,
                    "The most that is restored. The paper uses 1.024 s.")
            .allowing(0.05, MOST_SECONDS)
            .in("s");
    public static final NumberParameter SEED =
            NumberParameter.seed("restore.seed", "Chooses the noise and the simulated room's reflections.");

    public static final List<Parameter<?>> ALL = List.of(INPUT, SPEECH, RECORDING, REFERENCE, CHANNEL, START, LENGTH);

    private SceneSettings() {}

    public static boolean isSimulated(Settings settings) {
        return settings.get(INPUT) == Input.CLEAN;
    }

    public static boolean isRecording(Settings settings) {
        return !isSimulated(settings);
    }

    /** The parameter that holds the input file. */
    public static PickParameter file(Settings settings) {
        return isSimulated(settings) ? SPEECH : RECORDING;
    }

    /** The level that a simulation starts with. Noise on its own has to be loud to be worth removing. */
    public static double usualNoiseDb(DamageKind damage) {
        return damage.fit() == Conditions.Fit.DIRECT ? -10 : DEFAULT_NOISE_DB;
    }

    /** The stated noise power, relative to the sound's. */
    public static double noiseRatio(Settings settings) {
        return Signals.powerRatio(settings.get(NOISE));
    }

    /** For the kinds of damage that have noise. */
    public static List<DamageKind.Control> noiseControls() {
        return List.of(
                DamageKind.Control.common(NOISE, now -> isSimulated(now) || !now.get(ESTIMATE_NOISE)),
                DamageKind.Control.common(ESTIMATE_NOISE, now -> true),
                DamageKind.Control.rare(NOISE_COLOUR, SceneSettings::isSimulated),
                DamageKind.Control.rare(SEED, SceneSettings::isSimulated));
    }

    /** A copy of one channel with the simulated noise. Each channel gets noise of its own. */
    public static double[] withNoise(double[] signal, int rate, int channel, Settings settings) {
        return settings.get(NOISE_COLOUR)
                .addTo(
                        signal,
                        rate,
                        settings.get(NOISE),
                        new SplittableRandom(settings.whole(SEED) + ((long) channel << 32)));
    }
}
