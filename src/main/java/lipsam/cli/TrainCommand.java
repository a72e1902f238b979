package lipsam.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import lipsam.core.Numbers;
import lipsam.io.audio.AudioFolder;
import lipsam.io.model.ModelFile;
import lipsam.prior.ModelKind;
import lipsam.training.Corpus;
import lipsam.training.Recipe;
import lipsam.training.Training;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code train}: trains a denoiser, or fits the energy prior. */
@Command(name = "train", description = "Trains a denoiser, or fits the energy prior, on a folder of speech.")
@SuppressWarnings("NullAway.Init") // Fields are set by picocli.
final class TrainCommand implements Runnable {
    @Parameters(paramLabel = "CORPUS_DIR", description = "Any tree of audio files.")
    private Path folder;

    @Option(
            names = "--arch",
            paramLabel = "NAME",
            required = true,
            description = "soft-threshold, rem-am-e, rem-am-m, corem-lipsam-e, corem-lipsam-m or energy-prior.")
    private String architecture;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "MODEL",
            required = true,
            description = "A safetensors file. The best model so far is saved as training goes.")
    private Path output;

    @Option(names = "--snr-db", paramLabel = "DB", description = "The SNR of the noise to remove (default: 10).")
    private double snrDb = 10;

    @Option(names = "--steps", paramLabel = "N", description = "Default: as for the shipped model.")
    private @Nullable Integer steps;

    @Option(names = "--batch", paramLabel = "N", description = "Crops in a step (default: 32, and 8 for the prior).")
    private @Nullable Integer batch;

    @Option(
            names = "--learning-rate",
            paramLabel = "RATE",
            description = "Adam's highest rate (default: ${DEFAULT-VALUE}).")
    private double rate = Recipe.PAPER_RATE;

    @Option(
            names = "--seed",
            paramLabel = "N",
            description = "The same seed gives the same model (default: ${DEFAULT-VALUE}).")
    private long seed = 1;

    @Option(names = "--as-recorded", description = "Do not vary the crops' speed, tone colour and background.")
    private boolean asRecorded;

    @Mixin
    private Report report;

    @Override
    public void run() {
        Outputs.require(output);
        Recipe usual = Recipe.standard(Choices.parse("--arch", ModelKind.ALL, architecture), snrDb);
        Recipe recipe = new Recipe(
                usual.kind(),
                snrDb,
                steps == null ? usual.steps() : steps,
                batch == null ? usual.batch() : batch,
                rate,
                seed,
                !asRecorded);
        List<String> skipped = new ArrayList<>();
        Consumer<String> skip = message -> {
            skipped.add(message);
            report.note("Skipped " + message);
        };
        Training training = new Training(recipe, new Corpus(AudioFolder.list(folder, skip), skip));
        train(training, recipe);
        Training.Checkpoint best = training.progress().best();
        report.put("steps", training.steps())
                .put("seconds_per_step", training.secondsPerStep())
                .put("validation_gain_db", best.gainDb())
                .put("kept_step", best.step())
                .put("lipschitz", best.lipschitz())
                .put("a", best.a())
                .put("b", best.b())
                .put("bound", best.bound())
                .put("tau", best.tau())
                .put("skipped", skipped)
                .print();
    }

    /** Saves each better model at once, so that a run that is stopped in any way leaves its best one. */
    private void train(Training training, Recipe recipe) {
        // A pipe cannot take back what it was sent, so it gets the last model only.
        boolean replaceable = !Files.exists(output) || Files.isRegularFile(output);
        int savedStep = -1;
        while (!training.isFinished()) {
            if (training.advance()) {
                Training.Progress progress = training.progress();
                if (progress.best().step() != savedStep && (replaceable || training.isFinished())) {
                    ModelFile.write(output, training.best());
                    savedStep = progress.best().step();
                }
                report.note(Numbers.format(
                        "Step %d of %d: validation gain %.3f dB",
                        training.steps(),
                        recipe.steps(),
                        progress.checkpoints()
                                .get(progress.checkpoints().size() - 1)
                                .gainDb()));
            }
        }
    }
}
