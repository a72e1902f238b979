package lipsam.screen.compare;

import java.util.List;
import lipsam.core.Named;
import lipsam.prior.DenoiserModel;
import lipsam.restore.Damages;
import lipsam.restore.damage.DamageKind;
import lipsam.restore.damage.SceneSettings;
import lipsam.restore.damage.echo.EchoDamage;
import lipsam.restore.damage.room.RoomDamage;
import lipsam.restore.solver.Admm;
import lipsam.setting.ChoiceParameter;
import lipsam.setting.NumberParameter;
import lipsam.setting.Parameter;
import lipsam.setting.Pick;
import lipsam.setting.PickParameter;
import lipsam.setting.Preset;
import lipsam.setting.Settings;

/** The Compare screen's parameters. */
public final class CompareSettings {
    /** The two experiments. */
    public enum Question implements Named {
        PAPER("The paper's experiment"),
        COST("What does the guarantee cost?");

        private final String label;

        Question(String label) {
            this.label = label;
        }

        @Override
        public String label() {
            return label;
        }
    }

    public static final ChoiceParameter<Question> QUESTION = new ChoiceParameter<>(
            "compare.experiment",
            "Experiment",
            Question.PAPER,
            List.of(Question.values()),
            "The paper's five denoisers under its ADMM, or every solver beside the best runs that have no guarantee.");
    public static final ChoiceParameter<DamageKind> DAMAGE = new ChoiceParameter<>(
            "compare.damage",
            "Damage",
            RoomDamage.ROOM,
            // A second of speech is too short to learn a room from.
            Damages.ALL.stream().filter(kind -> kind != EchoDamage.ECHO).toList(),
            "What is done to each second of speech: the paper's room, clipping at a quarter of the peak, eight gaps of 10 ms, clicks, hum, or noise alone.");
    public static final PickParameter SPEECH = folder(
            "compare.speech",
            "Speech",
            "The sample clips",
            "A folder of clean speech. The loudest second of each file is used.");
    public static final PickParameter ROOMS =
            folder("compare.rooms", "Rooms", "The simulated rooms", "A folder of impulse responses.");
    public static final PickParameter MODELS = folder(
            "compare.models",
            "Models",
            "The shipped models",
            "A folder of model files, such as a sweep trained by the compare command.");
    public static final NumberParameter PAIRS = NumberParameter.of(
                    "compare.pairs",
                    "Scenes",
                    3,
                    1,
                    20,
                    NumberParameter.Scale.WHOLE,
                    "How many pairs of speaker and room each method restores. The paper uses ten.")
            .allowing(1, 200);
    public static final NumberParameter NOISE = NumberParameter.of(
                    "compare.noise-db",
                    "Noise level",
                    SceneSettings.DEFAULT_NOISE_DB,
                    -60,
                    -5,
                    NumberParameter.Scale.LINEAR,
                    "Noise relative to the reverberant speech. The paper uses −40 dB.")
            .in("dB");
    public static final NumberParameter ITERATIONS = NumberParameter.of(
                    "compare.iterations",
                    "ADMM iterations",
                    Admm.PAPER_ITERATIONS,
                    10,
                    5000,
                    NumberParameter.Scale.WHOLE_LOGARITHMIC,
                    "The paper runs 1,200.")
            .allowing(1, 20_000);
    public static final NumberParameter ALPHA = NumberParameter.of(
                    "compare.alpha",
                    "ADMM's data weight α",
                    Admm.paperAlpha(DenoiserModel.PAPER_C, Admm.PAPER_GAMMA),
                    1,
                    1e5,
                    NumberParameter.Scale.LOGARITHMIC,
                    "The paper's theorem needs 6711. A smaller α gives the denoisers a say, and loses the guarantee. A model with another C gets a multiple of it.")
            .allowing(1e-3, 1e9);
    public static final NumberParameter SEED =
            NumberParameter.seed("compare.seed", "Chooses the noise, and the files if there are more than pairs.");

    public static final List<Parameter<?>> ALL =
            List.of(QUESTION, DAMAGE, SPEECH, ROOMS, MODELS, PAIRS, NOISE, ITERATIONS, ALPHA, SEED);

    public static final List<Preset> WEIGHTS = List.of(
            new Preset("The paper's α").with(ALPHA, ALPHA.initial()),
            new Preset("The paper's α ÷ 100").with(ALPHA, ALPHA.initial() / 100));

    private CompareSettings() {}

    public static boolean usesRooms(Settings settings) {
        return settings.get(DAMAGE).usesRoom();
    }

    /** Chooses a damage, with a noise level that suits it. */
    public static Settings withDamage(Settings settings, DamageKind damage) {
        return settings.with(DAMAGE, damage).with(NOISE, damage.usualNoiseDb());
    }

    private static PickParameter folder(String key, String label, String shipped, String help) {
        return new PickParameter(
                key, label, PickParameter.Kind.FOLDER, List.of(new Pick.BuiltIn("shipped", shipped)), help);
    }
}
