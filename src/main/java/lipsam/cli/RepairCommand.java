package lipsam.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import lipsam.core.InputException;
import lipsam.core.Numbers;
import lipsam.io.Table;
import lipsam.io.audio.WavWriter;
import lipsam.restore.Chain;
import lipsam.restore.Damages;
import lipsam.restore.Reference;
import lipsam.restore.Repair;
import lipsam.restore.Run;
import lipsam.restore.damage.Conditions;
import lipsam.restore.damage.DamageKind;
import lipsam.restore.damage.Excerpt;
import lipsam.restore.damage.Remarks;
import lipsam.restore.damage.SceneSettings;
import lipsam.restore.solver.Solver;
import lipsam.restore.solver.SolverKind;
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
        ChainReport done = new ChainReport(report);
        Remarks remarks = new Remarks();
        Excerpt recording = Input.of(settings, remarks).examined(settings, remarks);
        Optional<Audio> clean = Input.reference(settings, remarks);
        Chain chain = chain(repair(Scenes.damage(settings, remarks), settings));
        remarks.notes().forEach(report::remark);
        Stream.concat(method.unused(trial).stream(), remarks.warnings().stream())
                .forEach(report::warn);
        Audio result = chain.run(recording, clean, done);
        double gain = write(result, done.steps.stream().anyMatch(StepReport::changed));
        if (traceFile != null) {
            trace(done.steps).write(traceFile);
        }
        describe(done, new Sounds(recording.recorded(), result, clean), gain);
        report.putRemarks().print();
    }

    /** What went in and what came out, with the reference if there is one. */
    record Sounds(Audio input, Audio result, Optional<Audio> clean) {
        /** NaN with no reference. */
        double siSnr(Audio signal) {
            return clean.map(sound -> Reference.of(sound, signal).siSnr(signal)).orElse(Double.NaN);
        }
    }

    /** The steps that the command takes. */
    Chain chain(Repair own) {
        return Chain.of(own);
    }

    /** By the method that the options choose. */
    final Repair repair(DamageKind kind, Settings settings) {
        SolverKind solver = method.kind(kind.fit());
        return new Repair(kind, settings, solver, () -> method.model(solver), method.tuning(solver), false);
    }

    Table trace(List<StepReport> steps) {
        return steps.get(steps.size() - 1).traceTable();
    }

    /** The last step speaks for the command. An earlier one adds the keys that are its own, and the input's score. */
    void describe(ChainReport done, Sounds sounds, double gain) {
        Map<String, @Nullable Object> values =
                done.steps.get(done.steps.size() - 1).writtenWith(gain);
        if (done.steps.size() > 1) {
            done.steps.forEach(step -> step.values().forEach(values::putIfAbsent));
            values.put("observed_si_snr", sounds.siSnr(sounds.input()));
            values.put("seconds", done.seconds());
        }
        values.forEach(report::put);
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
