package lipsam.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import lipsam.core.InputException;
import lipsam.core.Numbers;
import lipsam.io.Source;
import lipsam.io.Table;
import lipsam.io.audio.AudioOutput;
import lipsam.io.audio.OutputFormat;
import lipsam.io.audio.Recording;
import lipsam.io.audio.Role;
import lipsam.io.audio.ScratchTrack;
import lipsam.io.audio.Tags;
import lipsam.io.audio.Track;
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
import lipsam.restore.damage.clipping.ClippingDamage;
import lipsam.restore.damage.gaps.GapDamage;
import lipsam.restore.damage.noise.NoiseDamage;
import lipsam.restore.solver.Solver;
import lipsam.restore.solver.SolverKind;
import lipsam.scene.Input;
import lipsam.scene.InputSettings;
import lipsam.scene.Scenes;
import lipsam.setting.Pick;
import lipsam.setting.Settings;
import lipsam.signal.Audio;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** What the commands share that repair a recording. Each adds its damage's own options to the scene. */
@SuppressWarnings("NullAway.Init") // Fields are set by picocli.
abstract class RepairCommand implements Callable<Integer> {
    /** The solver's batch takes up to this much of the heap, whatever the recording's length. */
    private static final long SOLVER_BYTES = 600L << 20;

    /** Where nothing is found, the damage's summary suggests stating it. These do that. */
    private static final Map<DamageKind, String> FORCING_OPTIONS =
            Map.of(ClippingDamage.CLIPPING, "--level", GapDamage.GAPS, "--gaps", NoiseDamage.NOISE, "--noise-db");

    @Parameters(paramLabel = "IN", arity = "1..*", description = "The damaged recording, or several, or a folder.")
    private List<Path> inputs;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "OUT",
            required = true,
            description = {"The result. " + Bits.ENDINGS, "For several inputs, a folder."})
    private Path output;

    @Option(
            names = "--format",
            paramLabel = "NAME",
            description = "For several inputs: wav (the default), flac, m4a, mp3 or opus.")
    private @Nullable OutputFormat format;

    @Mixin
    private Bits bits;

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
    public final Integer call() {
        report.preferSentences();
        try {
            if (Batch.isMeant(inputs)) {
                return repairSeveral();
            }
            Path input = inputs.get(0);
            Outputs.require(output, input, otherInput(), referenceFile, traceFile);
            if (traceFile != null) {
                Outputs.require(traceFile, input, otherInput(), referenceFile);
            }
            AudioOutput target = bits.to(output);
            if (format != null && format != target.format()) {
                throw new InputException(
                        "--format is for several inputs. For one, end -o in ." + format.ending() + ".");
            }
            repairFile(input, target);
            report.putRemarks().print();
            return 0;
        } finally {
            report.progress().end();
        }
    }

    private int repairSeveral() {
        if (referenceFile != null || traceFile != null) {
            throw new InputException("--reference and --trace are for one input. Repair that file alone.");
        }
        // What is wrong for every file is refused once.
        configured(inputs.get(0), new Remarks());
        OutputFormat chosen = format == null ? OutputFormat.WAV : format;
        bits.requireSuits(chosen);
        return new Batch(inputs, output, chosen, report).run(job -> {
            Outputs.require(job.output(), otherInput());
            repairFile(job.input(), bits.to(job.output()));
        });
    }

    /** The solver is made once before any file is read, so that a bad option is refused at once. */
    private Settings configured(Path input, Remarks remarks) {
        SolverKind kind = method.kind(damage.fit());
        Solver trial = kind.create(() -> method.model(kind), method.tuning(kind), Conditions.nominal(damage.fit(), 1));
        method.unused(trial).forEach(remarks::warn);
        return configure(scene(input), kind);
    }

    private void repairFile(Path file, AudioOutput target) {
        Remarks remarks = new Remarks();
        Settings settings = configured(file, remarks);
        if (!Damages.FOUND_UNAIDED.contains(damage)) {
            Input input = Input.of(settings, remarks);
            target.requireRoomFor(input.excerpt().audio());
            repairWhole(input, settings, remarks, target);
            return;
        }
        if (!repairRecording(file, mostInMemory(settings), settings, remarks, target)) {
            report.startAgain("The recording does not fit the memory whole, so the repair starts again.");
            Remarks fresh = new Remarks();
            repairRecording(file, Blocks.SAMPLES, configured(file, fresh), fresh, target);
        }
    }

    /** Returns false if the memory ran out and blocks may help. How much a whole recording takes depends on its damage. */
    private boolean repairRecording(
            Path file, long mostInMemory, Settings settings, Remarks remarks, AudioOutput target) {
        boolean blocksMayHelp = false;
        try (Recording recording = read(file, Role.RECORDING, target, mostInMemory, remarks)) {
            if (recording.track() instanceof Track.InMemory whole) {
                blocksMayHelp =
                        recording.source().canBeReadAgain() && whole.frames() * whole.channels() > Blocks.SAMPLES;
                repairWhole(inputOf(recording, whole.audio()), settings, remarks, target);
            } else {
                repairInBlocks(recording, settings, remarks, target);
            }
            return true;
        } catch (OutOfMemoryError fault) {
            if (!blocksMayHelp) {
                throw fault;
            }
            return false;
        }
    }

    /** What the releases took whole is still taken whole, if the heap holds the copies that the chain makes of it. */
    private long mostInMemory(Settings settings) {
        int copies = 2 + (chain(repair(damage, settings)).steps().size() > 1 ? 1 : 0) + (referenceFile == null ? 0 : 1);
        long affordable = (Runtime.getRuntime().maxMemory() - SOLVER_BYTES) / copies / Float.BYTES;
        return Math.max(Blocks.SAMPLES, Math.min(Audio.MOST_SAMPLES, affordable));
    }

    private Recording read(Path file, Role role, AudioOutput target, long mostInMemory, Remarks remarks) {
        Recording recording = Recording.read(
                new Source.UserFile(file),
                role,
                target,
                mostInMemory,
                share -> report.progress().show("Reading", share));
        report.progress().end();
        recording.warnings().forEach(remarks::warn);
        return recording;
    }

    private static Input inputOf(Recording recording, Audio audio) {
        return new Input(recording.source(), recording.format(), recording.tags(), Excerpt.of(audio));
    }

    private void repairWhole(Input input, Settings settings, Remarks remarks, AudioOutput target) {
        Excerpt recording = input.examined(settings, remarks);
        Optional<Audio> clean = Input.reference(settings, remarks);
        Chain chain = chain(repair(Scenes.damage(settings, remarks), settings));
        report.tell(remarks);
        ChainReport done = ChainReport.of(chain, report);
        Audio result = chain.run(recording, clean, done);
        finish(
                done,
                Track.of(result),
                input.tags(),
                target,
                () -> clean.map(sound -> Scores.of(sound, recording.recorded(), result))
                        .orElse(Scores.NONE));
    }

    private void repairInBlocks(Recording recording, Settings settings, Remarks remarks, AudioOutput target) {
        ScratchTrack track = (ScratchTrack) recording.track();
        Blocks blocks = Blocks.of(track.frames(), track.rate(), track.channels());
        try (Recording clean =
                referenceFile == null ? null : read(referenceFile, Role.REFERENCE, target, Blocks.SAMPLES, remarks)) {
            if (clean != null && clean.track().rate() != track.rate()) {
                throw clean.source()
                        .refusal("the reference of so long a recording must have its rate. Resample it to "
                                + track.rate() + " Hz.");
            }
            if (!damage.isLocal()) {
                // This warns of clipping, which the repair has no place for.
                inputOf(recording, Survey.loudestBlock(track, blocks)).examined(settings, remarks);
            }
            Chain chain = chain(repair(damage, settings));
            remarks.note("The recording is long, so it is repaired in " + blocks.count() + " blocks of "
                    + Progress.roughly(track.seconds() / blocks.count()) + ".");
            report.tell(remarks);
            ChainReport done = ChainReport.of(chain, report);
            Optional<LongScore> score =
                    Optional.ofNullable(clean).map(reference -> new LongScore(reference.track(), track, blocks));
            double observed = score.map(by -> by.siSnr(track, blocks)).orElse(Double.NaN);
            new LongRepair(track, blocks, score, done).run(chain);
            // Writing uses up the track, so it is scored first.
            Scores scores = score.map(by -> new Scores(by.siSnr(track, blocks), observed, by.lag()))
                    .orElse(Scores.NONE);
            finish(done, track, recording.tags(), target, () -> scores);
        }
    }

    private void finish(ChainReport done, Track result, Tags tags, AudioOutput target, Supplier<Scores> scores) {
        advise(done, result);
        if (target.holdsAnyPeak() && !scale && done.changed()) {
            Audio loudest = Audio.mono(result.rate(), new double[] {result.peak()});
            Run.overload(loudest).ifPresent(warning -> report.warn(warning + " Add --scale to turn it down."));
        }
        double gain = target.write(
                result, tags, scale, report::remark, share -> report.progress().show("Writing", share));
        if (traceFile != null) {
            trace(done.steps).write(traceFile);
        }
        describe(done, scores, result, gain);
        Account.of(done, target, result).forEach(report::conclude);
    }

    /** SI-SNR against the reference, of the result and of the input, and the reference's lag. */
    record Scores(
            double siSnr, double observedSiSnr, @Nullable Integer lag) {
        static final Scores NONE = new Scores(Double.NaN, Double.NaN, null);

        static Scores of(Audio clean, Audio input, Audio result) {
            Reference aligned = Reference.of(clean, result);
            return new Scores(aligned.siSnr(result), Reference.of(clean, input).siSnr(input), aligned.lag());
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

    /** Says what else the user might do. It comes before the result is written, which uses up a long one. */
    void advise(ChainReport done, Track result) {
        String option = FORCING_OPTIONS.get(damage);
        if (option != null && !done.changed()) {
            report.remark("The option for that is " + option + ".");
        }
    }

    Table trace(List<StepReport> steps) {
        return steps.get(steps.size() - 1).traceTable();
    }

    /** The last step speaks for the command. An earlier one adds the keys that are its own, and the input's score. */
    void describe(ChainReport done, Supplier<Scores> scores, Track result, double gain) {
        Map<String, @Nullable Object> values =
                done.steps.get(done.steps.size() - 1).writtenWith(gain);
        if (done.steps.size() > 1) {
            done.steps.forEach(step -> step.values().forEach(values::putIfAbsent));
            values.put("observed_si_snr", scores.get().observedSiSnr());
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

    private Settings scene(Path input) {
        return Settings.INITIAL
                .with(Damages.KIND, damage)
                .with(SceneSettings.INPUT, SceneSettings.Input.RECORDING)
                .with(InputSettings.RECORDING, new Pick.Own(input))
                .with(InputSettings.REFERENCE, referenceFile == null ? InputSettings.NONE : new Pick.Own(referenceFile))
                .with(InputSettings.LENGTH, InputSettings.LENGTH.allowed().high());
    }
}
