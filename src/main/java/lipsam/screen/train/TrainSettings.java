package lipsam.screen.train;

import static lipsam.setting.NumberParameter.Scale.LINEAR;
import static lipsam.setting.NumberParameter.Scale.LOGARITHMIC;
import static lipsam.setting.NumberParameter.Scale.WHOLE_LOGARITHMIC;

import java.util.List;
import java.util.function.Consumer;
import lipsam.io.Source;
import lipsam.io.audio.AudioFolder;
import lipsam.io.audio.Samples;
import lipsam.prior.ModelKind;
import lipsam.setting.ChoiceParameter;
import lipsam.setting.FlagParameter;
import lipsam.setting.NumberParameter;
import lipsam.setting.Parameter;
import lipsam.setting.Pick;
import lipsam.setting.PickParameter;
import lipsam.setting.Preset;
import lipsam.setting.Settings;
import lipsam.training.Corpus;
import lipsam.training.Recipe;
import lipsam.training.Training;

/** The Train screen's parameters. They start as the classroom preset. */
public final class TrainSettings {
    public static final PickParameter CORPUS = new PickParameter(
            "train.corpus",
            "Speech",
            PickParameter.Kind.FOLDER,
            List.of(new Pick.BuiltIn("samples", "The six sample clips")),
            "Any folder of audio files. A share is held out for validation.");
    public static final ChoiceParameter<ModelKind> KIND = new ChoiceParameter<>(
            "train.kind",
            "Model",
            ModelKind.COREM_LIPSAM_M,
            ModelKind.ALL,
            "One of the paper's five denoisers, or the descent solver's prior.");
    public static final NumberParameter SNR = NumberParameter.of(
                    "train.snr-db",
                    "Training SNR",
                    10,
                    0,
                    30,
                    LINEAR,
                    "The level of the speech over the Gaussian noise that the denoiser learns to remove.")
            .allowing(-20, 60)
            .in("dB");
    public static final NumberParameter STEPS = NumberParameter.of(
                    "train.steps",
                    "Steps",
                    500,
                    20,
                    20_000,
                    WHOLE_LOGARITHMIC,
                    "How many times the weights are updated.")
            .allowing(1, Recipe.MOST_STEPS);
    public static final NumberParameter BATCH = NumberParameter.of(
                    "train.batch",
                    "Batch",
                    16,
                    1,
                    128,
                    WHOLE_LOGARITHMIC,
                    "One-second crops in each step. The paper uses 32.")
            .allowing(1, Recipe.MOST_BATCH);
    public static final NumberParameter RATE = NumberParameter.of(
                    "train.rate",
                    "Learning rate",
                    Recipe.PAPER_RATE,
                    1e-4,
                    1e-2,
                    LOGARITHMIC,
                    "Adam's highest rate, from which it decays as a cosine.")
            .allowing(1e-8, 0.1);
    public static final NumberParameter SEED =
            NumberParameter.seed("train.seed", "The same seed gives the same model.");

    public static final FlagParameter VARIED = new FlagParameter(
            "train.varied",
            "Vary the voices",
            true,
            "Gives each crop a random speed, tone colour and background, so that a few voices stand for many. The paper does not.");

    public static final List<Parameter<?>> ALL = List.of(CORPUS, KIND, SNR, STEPS, BATCH, RATE, SEED, VARIED);

    public static final List<Preset> PRESETS = List.of(
            new Preset("Classroom", Settings.INITIAL, List.of(STEPS, BATCH, RATE)),
            new Preset("As shipped")
                    .with(STEPS, (double)
                            Recipe.standard(KIND.initial(), SNR.initial()).steps())
                    .with(BATCH, (double) Recipe.PAPER_BATCH)
                    .with(RATE, Recipe.PAPER_RATE));

    private TrainSettings() {}

    public static Recipe recipe(Settings settings) {
        return new Recipe(
                settings.get(KIND),
                settings.get(SNR),
                settings.whole(STEPS),
                settings.whole(BATCH),
                settings.get(RATE),
                settings.whole(SEED),
                settings.get(VARIED));
    }

    /** Reads the corpus and validates the untrained model. */
    public static Training start(Settings settings, Consumer<String> skipped) {
        List<Source> files = settings.get(CORPUS) instanceof Pick.Own folder
                ? AudioFolder.list(folder.path(), skipped)
                : Samples.sources(Samples.SPEECH);
        return new Training(recipe(settings), new Corpus(files, skipped));
    }
}
