package lipsam.cli;

import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import lipsam.chart.Export;
import lipsam.chart.Look;
import lipsam.io.AtomicFile;
import lipsam.io.audio.AudioFolder;
import lipsam.restore.Score;
import lipsam.restore.solver.Admm;
import lipsam.screen.compare.CompareFigures;
import lipsam.screen.compare.CompareSettings;
import lipsam.screen.compare.Experiment;
import lipsam.screen.compare.Results;
import lipsam.screen.compare.TrainingSweep;
import lipsam.setting.Pick;
import lipsam.setting.PickParameter;
import lipsam.setting.Settings;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code compare}: the paper's experiment, or the cost of the guarantee. */
@Command(name = "compare", description = "Runs the paper's experiment, and writes its tables and figures.")
@SuppressWarnings("NullAway.Init") // Fields are set by picocli.
final class CompareCommand implements Runnable {
    @Option(
            names = {"-o", "--output"},
            paramLabel = "DIR",
            required = true,
            description = "The folder for runs.csv, summary.csv and the two figures.")
    private Path output;

    @Option(
            names = "--experiment",
            description = "paper (the default), or cost: every solver beside the best runs with no guarantee.")
    private CompareSettings.Question question = CompareSettings.QUESTION.initial();

    @Option(
            names = "--damage",
            paramLabel = "KIND",
            description = "room (the default), clipping, gaps, clicks, hum or noise.")
    private String damage = CompareSettings.DAMAGE.initial().id();

    @Option(names = "--alpha", description = "ADMM's data weight in a room (default: the paper's, 6711).")
    private double alpha = CompareSettings.ALPHA.initial();

    @Option(names = "--speech", paramLabel = "DIR", description = "Clean speech (default: the samples).")
    private @Nullable Path speech;

    @Option(names = "--rooms", paramLabel = "DIR", description = "Impulse responses (default: the simulated samples).")
    private @Nullable Path rooms;

    @Option(
            names = "--models",
            paramLabel = "DIR",
            description = "Model files (default: the shipped ones, or DIR/models with --train).")
    private @Nullable Path models;

    @Option(
            names = "--train",
            paramLabel = "CORPUS_DIR",
            description = "First train all five kinds at 10 to 30 dB in 2 dB steps. Run it again to resume.")
    private @Nullable Path corpus;

    @Option(
            names = "--steps",
            paramLabel = "N",
            description = "Training steps for each model (default: as for the shipped ones).")
    private @Nullable Integer steps;

    @Option(names = "--pairs", paramLabel = "N", description = "Pairs of speaker and room (default: ${DEFAULT-VALUE}).")
    private int pairs = 10;

    @Option(
            names = "--noise-db",
            paramLabel = "DB",
            description = "Noise relative to the reverberant speech (default: -40, or -10 for noise alone).")
    private @Nullable Double noiseDb;

    @Option(names = "--iterations", paramLabel = "N", description = "Of ADMM (default: ${DEFAULT-VALUE}).")
    private int iterations = Admm.PAPER_ITERATIONS;

    @Option(
            names = "--seed",
            paramLabel = "N",
            description = "For noise, the choice of files, and training (default: ${DEFAULT-VALUE}).")
    private int seed = 1;

    @Option(names = "--format", description = "Of the figures: png (the default), svg or csv.")
    private Export format = Export.PNG;

    @Mixin
    private Report report;

    @Override
    public void run() {
        Path modelFolder = models == null && corpus != null ? output.resolve("models") : models;
        Settings settings = CompareSettings.withDamage(
                        Settings.INITIAL, Choices.parse("--damage", CompareSettings.DAMAGE.choices(), damage))
                .with(CompareSettings.QUESTION, question);
        settings = with(
                with(with(settings, CompareSettings.SPEECH, speech), CompareSettings.ROOMS, rooms),
                CompareSettings.MODELS,
                modelFolder);
        settings = Choices.with(settings, "--pairs", CompareSettings.PAIRS, pairs);
        settings = noiseDb == null ? settings : Choices.with(settings, "--noise-db", CompareSettings.NOISE, noiseDb);
        settings = Choices.with(settings, "--iterations", CompareSettings.ITERATIONS, iterations);
        settings = Choices.with(settings, "--alpha", CompareSettings.ALPHA, alpha);
        settings = Choices.with(settings, "--seed", CompareSettings.SEED, seed);
        // A mistyped folder should not come to light only after hours of training.
        Optional.ofNullable(speech).ifPresent(folder -> AudioFolder.list(folder, skipped -> {}));
        Optional.ofNullable(rooms).ifPresent(folder -> AudioFolder.listRooms(folder, skipped -> {}));
        AtomicFile.createFolder(output);
        if (corpus != null && modelFolder != null) {
            TrainingSweep.train(
                    corpus,
                    modelFolder,
                    steps == null ? OptionalInt.empty() : OptionalInt.of(steps),
                    seed,
                    report::note);
        }

        Ticker ticker = new Ticker(report);
        Results results = Experiment.run(
                settings,
                skipped -> report.note("Skipped " + skipped),
                partial -> ticker.tick(() -> "Run " + partial.outcomes().size() + " of " + partial.planned()));
        results.runsTable().write(output.resolve("runs.csv"));
        results.summaryTable().write(output.resolve("summary.csv"));
        format.write(CompareFigures.quality(results), Look.LIGHT, output.resolve("quality." + format.id()));
        format.write(CompareFigures.convergence(results), Look.LIGHT, output.resolve("convergence." + format.id()));
        report.put("runs", results.planned())
                .put("seconds", ticker.seconds())
                .put(
                        "best",
                        results.best().stream()
                                .map(best -> describe(best, results.score()))
                                .toList())
                .print();
    }

    private static Map<String, Object> describe(Results.Standing score, Score measure) {
        return new TreeMap<>(Map.of(
                "method",
                score.method().family(),
                "variant",
                score.method().variant(),
                measure.key(),
                score.decibels(),
                "guaranteed",
                score.isGuaranteed()));
    }

    private static Settings with(Settings settings, PickParameter parameter, @Nullable Path folder) {
        return folder == null ? settings : settings.with(parameter, new Pick.Own(folder));
    }
}
