package lipsam.screen.compare;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import lipsam.core.InputException;
import lipsam.io.AtomicFile;
import lipsam.io.Source;
import lipsam.io.audio.AudioFolder;
import lipsam.io.model.ModelFile;
import lipsam.io.model.ShippedModels;
import lipsam.prior.ModelKind;
import lipsam.training.Corpus;
import lipsam.training.Recipe;
import lipsam.training.Training;

/** Trains the paper's five denoisers at 10 to 30 dB in steps of 2 dB. Models that are there already are kept, so it resumes. */
public final class TrainingSweep {
    private static final int[] SNRS =
            IntStream.rangeClosed(5, 15).map(half -> 2 * half).toArray();

    private TrainingSweep() {}

    /** Each model gets {@code steps}, or as many as the shipped ones had. */
    public static void train(Path corpus, Path folder, OptionalInt steps, long seed, Consumer<String> log) {
        Set<String> told = new HashSet<>();
        Consumer<String> skipped = message -> {
            if (told.add(message)) {
                log.accept("Skipped " + message);
            }
        };
        List<Source> files = AudioFolder.list(corpus, skipped);
        AtomicFile.createFolder(folder);
        for (int snrDb : SNRS) {
            for (ModelKind kind : ModelKind.DENOISERS) {
                Recipe usual = Recipe.standard(kind, snrDb);
                Recipe recipe = new Recipe(
                        kind, snrDb, steps.orElse(usual.steps()), usual.batch(), usual.rate(), seed, usual.varied());
                Path file = folder.resolve(ShippedModels.name(kind, snrDb) + ModelFile.EXTENSION);
                if (Files.exists(file)) {
                    requireSameRecipe(file, recipe);
                    log.accept("Keeping " + file.getFileName());
                } else {
                    log.accept("Training " + file.getFileName());
                    ModelFile.write(
                            file,
                            new Training(recipe, new Corpus(files, skipped))
                                    .finish()
                                    .best());
                }
            }
        }
    }

    private static void requireSameRecipe(Path file, Recipe recipe) {
        if (!ModelFile.read(new Source.UserFile(file))
                .notes()
                .entrySet()
                .containsAll(Training.notes(recipe).entrySet())) {
            throw new InputException(
                    file
                            + " was trained with other steps or another seed. Resume with the same options, or use another folder.");
        }
    }
}
