package lipsam.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import lipsam.core.InputException;
import lipsam.core.Numbers;
import lipsam.io.audio.WavWriter;
import lipsam.restore.Chain;
import lipsam.restore.Damages;
import lipsam.restore.Repair;
import lipsam.restore.Restoration;
import lipsam.restore.Run;
import lipsam.restore.damage.Conditions;
import lipsam.restore.damage.DamageKind;
import lipsam.restore.damage.Excerpt;
import lipsam.restore.damage.Remarks;
import lipsam.restore.damage.SceneSettings;
import lipsam.restore.solver.Solver;
import lipsam.restore.solver.SolverKind;
import lipsam.restore.solver.Status;
import lipsam.scene.Input;
import lipsam.scene.InputSettings;
import lipsam.scene.Scenes;
import lipsam.setting.Pick;
import lipsam.setting.Settings;
import lipsam.signal.Audio;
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
        Solver trial = kind.create(() -> method.model(kind), method.tuning(kind), Conditions.nominal(damage.fit(), 1));
        Settings settings = configure(scene(), kind);
        Ticker ticker = new Ticker(report);
        Remarks remarks = new Remarks();
        Excerpt recording = Input.of(settings, remarks).examined(settings, remarks);
        Optional<Audio> clean = Input.reference(settings, remarks);
        Chain chain = Chain.of(new Repair(
                Scenes.damage(settings, remarks),
                settings,
                kind,
                () -> method.model(kind),
                method.tuning(kind),
                false));
        remarks.notes().forEach(report::remark);
        Stream.concat(method.unused(trial).stream(), remarks.warnings().stream())
                .forEach(report::warn);
        List<StepReport> steps = new ArrayList<>();
        Audio result = chain.run(recording, clean, new Chain.Listener() {
            @Override
            public void started(int step, Restoration restoration) {
                Remarks before = restoration.remarks();
                before.notes().forEach(report::remark);
                before.warnings().forEach(report::warn);
            }

            @Override
            public void advanced(Run run) {
                ticker.tick(() -> Numbers.format("%.0f %% done", 100 * run.progress()));
            }

            @Override
            public void ended(Run run) {
                if (run.status() == Status.DIVERGED) {
                    throw new InputException(
                            "The run diverged at iteration " + (run.last().iteration() + 1)
                                    + ", so nothing was written. Raise --alpha or --gamma, or leave both to their defaults.");
                }
                run.warnings().forEach(report::warn);
                steps.add(StepReport.of(run, ticker.seconds()));
            }
        });
        double gain = write(result, steps.stream().anyMatch(StepReport::changed));
        if (traceFile != null) {
            steps.get(0).trace().write(traceFile);
        }
        steps.get(0).writtenWith(gain).forEach(report::put);
        report.putRemarks().print();
    }

    /** Reads {@code --noise-db}, which is a number or auto. */
    final Settings withNoise(Settings scene, @Nullable String noise, SolverKind solver) {
        if (noise == null || noise.equalsIgnoreCase("auto")) {
            return scene.with(
                    SceneSettings.ESTIMATE_NOISE,
                    noise != null
                            || solver.estimatesNoise(
                                    damage, scene, method.tuning(solver).statesWeights()));
        }
        double level = Numbers.parse(noise)
                .orElseThrow(() -> new InputException("--noise-db: '" + noise + "' is neither a number nor auto."));
        return Choices.with(scene, "--noise-db", SceneSettings.NOISE, level);
    }

    private Settings scene() {
        return Settings.INITIAL
                .with(Damages.KIND, damage)
                .with(SceneSettings.INPUT, SceneSettings.Input.RECORDING)
                .with(InputSettings.RECORDING, new Pick.Own(input))
                .with(InputSettings.REFERENCE, referenceFile == null ? InputSettings.NONE : new Pick.Own(referenceFile))
                .with(InputSettings.LENGTH, InputSettings.LENGTH.allowed().high());
    }

    /** Returns the gain that the result was written with. */
    private double write(Audio result, boolean changed) {
        double gain = scale ? result.gainToFit() : 1;
        if (gain < 1) {
            report.remark(Numbers.format("The result was turned down by %.1f dB.", -2 * Signals.decibels(gain)));
        } else if (changed) {
            Run.overload(result).ifPresent(warning -> report.warn(warning + " Add --scale to turn it down."));
        }
        WavWriter.write(output, result, gain);
        return gain;
    }
}
