package lipsam.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import lipsam.core.InputException;
import lipsam.core.Named;
import lipsam.core.Numbers;
import lipsam.denoiser.DenoiserModel;
import lipsam.denoiser.Model;
import lipsam.denoiser.ModelKind;
import lipsam.io.Source;
import lipsam.io.Table;
import lipsam.io.audio.WavWriter;
import lipsam.io.model.ModelFile;
import lipsam.io.model.ShippedModels;
import lipsam.recovery.Guarantee;
import lipsam.recovery.NoiseEstimate;
import lipsam.recovery.Problem;
import lipsam.recovery.Run;
import lipsam.recovery.Solver;
import lipsam.recovery.SolverKind;
import lipsam.recovery.Stopping;
import lipsam.recovery.Tuning;
import lipsam.signal.Room;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code restore}: dereverberation with a known impulse response. */
@Command(name = "restore", description = "Removes a known room, and noise, from a recording.")
@SuppressWarnings("NullAway.Init") // Fields are set by picocli.
final class RestoreCommand implements Runnable {
    @Parameters(paramLabel = "WET", description = "The reverberant recording.")
    private Path wet;

    @Option(names = "--rir", paramLabel = "ROOM", required = true, description = "Its room's impulse response.")
    private Path roomFile;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "OUT.wav",
            required = true,
            description = "Float WAV at 8 kHz.")
    private Path output;

    @Option(names = "--reference", paramLabel = "CLEAN", description = "The clean speech, for SI-SNR.")
    private @Nullable Path referenceFile;

    @Option(
            names = "--solver",
            description = "ridge, admm, contraction or descent (default: the best with a guarantee).")
    private @Nullable SolverKind solverKind;

    @Option(
            names = "--denoiser",
            paramLabel = "MODEL",
            description = {
                "A model file, or soft-threshold, rem-am-e, rem-am-m, corem-lipsam-e, corem-lipsam-m or energy-prior.",
                "Add -20db or -30db for another training SNR."
            })
    private @Nullable String denoiser;

    @Option(
            names = "--noise-db",
            paramLabel = "DB",
            description = "Noise relative to the recording, or auto to estimate it (default: -40).")
    private String noise = Double.toString(Tuning.DEFAULT_NOISE_DB);

    @Option(names = "--gamma", description = "The ridge weight.")
    private @Nullable Double gamma;

    @Option(names = "--alpha", description = "The weight of the data term.")
    private @Nullable Double alpha;

    @Option(names = "--strength", description = "s, which replaces the residual R by s R(./s).")
    private @Nullable Double strength;

    @Option(names = "--tau", description = "The threshold of soft-thresholding.")
    private @Nullable Double tau;

    @Option(
            names = {"-C", "--residual-constant"},
            paramLabel = "C",
            description = "The Lipschitz constant of a CoReM model's residual.")
    private @Nullable Double c;

    @Option(
            names = "--iterations",
            paramLabel = "N",
            description = "The most iterations. Given without --tolerance, exactly so many.")
    private @Nullable Integer iterations;

    @Option(
            names = "--tolerance",
            description = "Stop at a step of at most this share of the estimate's norm; 0 never stops early.")
    private @Nullable Double tolerance;

    @Option(
            names = "--trace",
            paramLabel = "CSV",
            description = "Write each iteration's step, SI-SNR and, for descent, energy.")
    private @Nullable Path traceFile;

    @Mixin
    private RoomOptions inputs;

    @Mixin
    private Report report;

    @Override
    public void run() {
        Outputs.require(output, wet, roomFile, referenceFile, traceFile);
        if (traceFile != null) {
            Outputs.require(traceFile, wet, roomFile, referenceFile);
        }
        Model model = model();
        SolverKind kind = solverKind == null ? Tuning.solverFor(model.kind()) : solverKind;
        boolean estimated = noise.equalsIgnoreCase("auto");
        double noiseDb = estimated
                ? Tuning.DEFAULT_NOISE_DB
                : Numbers.parse(noise)
                        .orElseThrow(
                                () -> new InputException("--noise-db: '" + noise + "' is neither a number nor auto."));
        // Both are made once before the files are read, so that a bad option is refused at once.
        stopping(Stopping.defaultFor(kind));
        Solver solver = solver(kind, model, noiseDb);
        warnOfUnusedOptions(kind, model);

        Room room = inputs.room(roomFile, report);
        double[] recording = inputs.speech(wet, "recording", report).samples();
        double[] reference = reference(recording.length);
        if (estimated) {
            noiseDb = NoiseEstimate.of(recording, room, inputs.boundary, ShippedModels.prior());
            report.note(Numbers.format("Estimated noise level: %.1f dB", noiseDb));
            solver = solver(kind, model, noiseDb);
        }

        Ticker ticker = new Ticker(report);
        Problem problem = Choices.naming(wet.toString(), () -> new Problem(recording, room, inputs.boundary));
        Run run = new Run(problem, solver, stopping(Stopping.defaultFor(kind, recording.length)), reference, null);
        while (run.status() == Run.Status.RUNNING) {
            run.advance();
            ticker.tick(() -> "Iteration " + run.last().iteration() + ", step "
                    + Numbers.brief(run.last().step()));
        }
        double seconds = ticker.seconds();
        write(run, problem, kind);

        Guarantee guarantee = solver.guarantee(problem);
        report.put("si_snr", run.last().siSnr())
                .put("iterations", run.last().iteration())
                .put("last_step", run.last().step())
                .put("guarantee", guarantee.kind().id())
                .put("reason", guarantee.reason())
                .put("seconds", seconds)
                .put("status", run.status().id())
                .put("solver", kind.id())
                .put("denoiser", kind == SolverKind.RIDGE ? null : model.kind().id())
                .put("noise_db", noiseDb)
                .put("distance_bound", run.last().distanceBound())
                .print();
    }

    private void write(Run run, Problem problem, SolverKind kind) {
        if (run.status() == Run.Status.DIVERGED) {
            throw new InputException(
                    "The run diverged at iteration " + (run.last().iteration() + 1)
                            + ", so nothing was written. Raise --alpha or --gamma, or leave both to their defaults.");
        }
        WavWriter.write(output, problem.toOutput(run.estimate()));
        if (traceFile != null) {
            boolean hasEnergy = kind == SolverKind.DESCENT;
            Table table = hasEnergy
                    ? new Table("iteration", "step", "si_snr", "energy")
                    : new Table("iteration", "step", "si_snr");
            run.trace().stream()
                    .skip(1)
                    .forEach(point -> table.add(Arrays.copyOf(
                            new Object[] {point.iteration(), point.step(), point.siSnr(), point.energy()},
                            hasEnergy ? 4 : 3)));
            table.write(traceFile);
        }
    }

    private double @Nullable [] reference(int length) {
        if (referenceFile == null) {
            return null;
        }
        double[] reference = inputs.speech(referenceFile, "reference", report).samples();
        if (Math.abs(reference.length - length) > 1) {
            report.note(
                    "Warning: the reference and the recording differ in length, so SI-SNR covers their common start.");
        }
        return reference;
    }

    private Solver solver(SolverKind kind, Model model, double noiseDb) {
        return new Tuning(noiseDb, Choices.optional(gamma), Choices.optional(alpha), Choices.optional(strength))
                .solver(kind, model);
    }

    private Stopping stopping(Stopping usual) {
        return new Stopping(
                iterations == null ? usual.iterations() : iterations,
                tolerance != null ? tolerance : iterations != null ? 0 : usual.tolerance());
    }

    private Model model() {
        Source source;
        if (denoiser != null) {
            source = ShippedModels.find(denoiser).orElse(new Source.UserFile(Path.of(denoiser)));
            if (source instanceof Source.UserFile file && !Files.exists(file.path())) {
                throw new InputException("--denoiser: '" + denoiser + "' is neither a file nor one of "
                        + ModelKind.ALL.stream().map(Named::id).toList() + ".");
            }
        } else {
            source = ShippedModels.source(
                    tau != null
                            ? ModelKind.SOFT_THRESHOLD
                            : Tuning.modelFor(
                                    solverKind != null
                                            ? solverKind
                                            : hasDenoiserOptions() ? SolverKind.CONTRACTION : SolverKind.DESCENT));
        }
        Model model = ModelFile.load(source);
        if (model instanceof DenoiserModel found && tau != null && model.kind() == ModelKind.SOFT_THRESHOLD) {
            return found.withTau(tau);
        }
        return model instanceof DenoiserModel found && c != null && model.kind().isControlled()
                ? found.withC(c)
                : model;
    }

    private boolean hasDenoiserOptions() {
        return gamma != null || alpha != null || strength != null || c != null;
    }

    private void warnOfUnusedOptions(SolverKind kind, Model model) {
        boolean denoises = kind.usesDenoiser();
        Map<String, Boolean> unused = new TreeMap<>(Map.of(
                "--gamma", gamma != null && kind == SolverKind.DESCENT,
                "--alpha", alpha != null && !denoises,
                "--strength", strength != null && !denoises,
                "--denoiser", denoiser != null && kind == SolverKind.RIDGE,
                "--tau", tau != null && !(denoises && model.kind() == ModelKind.SOFT_THRESHOLD),
                "-C", c != null && !(denoises && model.kind().isControlled())));
        unused.forEach((option, isUnused) -> {
            if (isUnused) {
                report.note("Warning: " + option + " has no effect with this solver and denoiser.");
            }
        });
    }
}
