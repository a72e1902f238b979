package lipsam.cli;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.TreeMap;
import java.util.stream.Stream;
import lipsam.core.InputException;
import lipsam.core.Numbers;
import lipsam.io.Table;
import lipsam.io.audio.WavWriter;
import lipsam.restore.Damages;
import lipsam.restore.Reference;
import lipsam.restore.Restoration;
import lipsam.restore.Run;
import lipsam.restore.Scene;
import lipsam.restore.Score;
import lipsam.restore.damage.Conditions;
import lipsam.restore.damage.DamageKind;
import lipsam.restore.damage.Remarks;
import lipsam.restore.damage.SceneSettings;
import lipsam.restore.solver.Solver;
import lipsam.restore.solver.SolverKind;
import lipsam.restore.solver.Status;
import lipsam.setting.Pick;
import lipsam.setting.Settings;
import lipsam.signal.Signals;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** What the commands share that repair a recording. Each adds its damage's own options to the scene. */
@SuppressWarnings("NullAway.Init") // Fields are set by picocli.
abstract class RepairCommand implements Runnable {
    @Parameters(paramLabel = "IN", description = "The damaged recording.")
    private Path input;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "OUT.wav",
            required = true,
            description = "Float WAV, as long as the input.")
    private Path output;

    @Option(names = "--reference", paramLabel = "CLEAN", description = "The clean sound, to score the result against.")
    private @Nullable Path referenceFile;

    @Option(
            names = "--trace",
            paramLabel = "CSV",
            description = "Write each iteration's step, score and, for descent, energy.")
    private @Nullable Path traceFile;

    @Option(names = "--scale", description = "Turn the result down if it peaks above full scale.")
    private boolean scale;

    @Mixin
    SolverOptions method;

    @Mixin
    Report report;

    private final DamageKind damage;

    RepairCommand(DamageKind damage) {
        this.damage = damage;
    }

    /** Adds the command's own options to the settings of the scene. */
    abstract Settings configure(Settings scene, SolverKind solver);

    /** A further file that the command reads, and so must not overwrite. */
    @Nullable
    Path otherInput() {
        return null;
    }

    @Override
    public final void run() {
        Outputs.require(output, input, otherInput(), referenceFile, traceFile);
        if (traceFile != null) {
            Outputs.require(traceFile, input, otherInput(), referenceFile);
        }
        SolverKind kind = method.kind(damage.fit());
        // Made once before the files are read, so that a bad option is refused at once.
        Solver trial = kind.create(() -> method.model(kind), method.tuning(), Conditions.nominal(damage.fit(), 1));
        Settings settings = configure(scene(), kind);

        Ticker ticker = new Ticker(report);
        Restoration restoration = Restoration.of(Scene.of(settings), kind, () -> method.model(kind), method.tuning());
        Remarks remarks = restoration.remarks();
        remarks.notes().forEach(report::remark);
        Stream.concat(method.unused(trial).stream(), remarks.warnings().stream())
                .forEach(report::warn);
        Run run = restoration.start();
        while (run.status() == Status.RUNNING) {
            run.advance();
            ticker.tick(() -> Numbers.format("%.0f %% done", 100 * run.progress()));
        }
        double seconds = ticker.seconds();
        double gain = write(run, restoration.scene());
        describe(restoration, run, seconds, gain);
    }

    /** Reads {@code --noise-db}, which is a number or auto. */
    static Settings withNoise(Settings scene, @Nullable String noise, boolean estimatesByDefault) {
        if (noise == null || noise.equalsIgnoreCase("auto")) {
            return scene.with(SceneSettings.ESTIMATE_NOISE, noise != null || estimatesByDefault);
        }
        double level = Numbers.parse(noise)
                .orElseThrow(() -> new InputException("--noise-db: '" + noise + "' is neither a number nor auto."));
        return Choices.with(scene, "--noise-db", SceneSettings.NOISE, level);
    }

    private Settings scene() {
        return Settings.INITIAL
                .with(Damages.KIND, damage)
                .with(SceneSettings.INPUT, SceneSettings.Input.RECORDING)
                .with(SceneSettings.RECORDING, new Pick.Own(input))
                .with(SceneSettings.REFERENCE, referenceFile == null ? SceneSettings.NONE : new Pick.Own(referenceFile))
                .with(SceneSettings.LENGTH, SceneSettings.LENGTH.allowed().high());
    }

    /** Returns the gain that the result was written with. */
    private double write(Run run, Scene scene) {
        if (run.status() == Status.DIVERGED) {
            throw new InputException(
                    "The run diverged at iteration " + (run.last().iteration() + 1)
                            + ", so nothing was written. Raise --alpha or --gamma, or leave both to their defaults.");
        }
        run.warnings().forEach(report::warn);
        double gain = scale ? run.output().gainToFit() : 1;
        if (gain < 1) {
            report.remark(Numbers.format("The result was turned down by %.1f dB.", -2 * Signals.decibels(gain)));
        } else {
            run.overload().ifPresent(report::warn);
        }
        WavWriter.write(output, run.output(), gain);
        if (traceFile != null) {
            int columns = Double.isNaN(run.last().energy()) ? 3 : 4;
            Table table = new Table(Arrays.copyOf(
                    new String[] {"iteration", "step", scene.score().key(), "energy"}, columns));
            run.trace().stream()
                    .skip(1)
                    .forEach(point -> table.add(Arrays.copyOf(
                            new Object[] {point.iteration(), point.step(), point.score(), point.energy()}, columns)));
            table.write(traceFile);
        }
        return gain;
    }

    private void describe(Restoration restoration, Run run, double seconds, double gain) {
        Scene scene = restoration.scene();
        report.put(scene.score().key(), run.last().score());
        if (scene.score() == Score.SI_SNR) {
            report.put("observed_si_snr", scene.observedScore());
        }
        report.put("lag", run.reference().map(Reference::lag).orElse(null));
        new TreeMap<>(scene.damage().facts().get()).forEach(report::put);
        report.put("iterations", run.last().iteration())
                .put("last_step", run.last().step())
                .put("guarantee", run.guarantee().kind().id())
                .put("reason", run.guarantee().reason())
                .put("seconds", seconds)
                .put("status", run.status().id())
                .put("solver", restoration.solver().kind().id())
                .put(
                        "denoiser",
                        restoration
                                .solver()
                                .model()
                                .map(model -> model.kind().id())
                                .orElse(null))
                .put("distance_bound", run.last().measures().distanceBound())
                .put("file_distance_bound", gain * run.last().measures().outputDistanceBound())
                .put("rate", run.output().rate())
                .put("channels", run.output().channelCount())
                .putRemarks()
                .print();
    }
}
