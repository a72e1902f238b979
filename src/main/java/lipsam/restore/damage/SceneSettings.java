package lipsam.restore.damage;

import java.util.List;
import java.util.SplittableRandom;
import lipsam.core.Named;
import lipsam.setting.ChoiceParameter;
import lipsam.setting.FlagParameter;
import lipsam.setting.NumberParameter;
import lipsam.setting.Settings;
import lipsam.signal.NoiseColour;
import lipsam.signal.Signals;

/** The parameters that several kinds of damage share. */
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

    /** The paper's level. */
    public static final double DEFAULT_NOISE_DB = -40;

    public static final ChoiceParameter<Input> INPUT = new ChoiceParameter<>(
            "restore.input",
            "Input",
            Input.CLEAN,
            List.of(Input.values()),
            "Damage clean sound for an experiment, or repair a recording that is damaged already.");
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
    public static final NumberParameter SEED =
            NumberParameter.seed("restore.seed", "Chooses the noise and the simulated room's reflections.");

    /** For a recording of which nothing is known. */
    public static final Settings UNAIDED =
            Settings.INITIAL.with(INPUT, Input.RECORDING).with(ESTIMATE_NOISE, true);

    private SceneSettings() {}

    public static boolean isSimulated(Settings settings) {
        return settings.get(INPUT) == Input.CLEAN;
    }

    public static boolean isRecording(Settings settings) {
        return !isSimulated(settings);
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
