package lipsam.bench;

import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import lipsam.bound.Certificate;
import lipsam.bound.FastBound;
import lipsam.bound.Swarm;
import lipsam.denoiser.ModelKind;
import lipsam.io.audio.Samples;
import lipsam.modifier.Architecture;
import lipsam.modifier.MaskPsi;
import lipsam.recovery.Iteration;
import lipsam.recovery.SolverKind;
import lipsam.setting.Settings;
import lipsam.signal.Boundary;
import lipsam.study.MaskSettings;
import lipsam.study.Restoration;
import lipsam.study.RestoreSettings;
import lipsam.training.Corpus;
import lipsam.training.Recipe;
import lipsam.training.Training;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** The inner work of the workbench, warm. {@code pytorch.py} does the same iteration and training step. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(1)
@Warmup(iterations = 7, time = 1)
@Measurement(iterations = 4, time = 1)
public class Work {
    private static final MaskPsi MASK = (MaskPsi) Architecture.LIPSAM_M.psi(MaskSettings.mask(Settings.INITIAL));

    /** ADMM on 64 frames. */
    @State(Scope.Thread)
    public static class Solving {
        final Iteration iteration = Restoration.of(Settings.INITIAL
                        .with(RestoreSettings.LENGTH, 1.024)
                        .with(RestoreSettings.BOUNDARY, Boundary.CIRCULAR)
                        .with(RestoreSettings.SOLVER, SolverKind.ADMM))
                .start(null)
                .iteration();
    }

    /** The paper's batch, with crops as they were recorded. */
    @State(Scope.Thread)
    public static class Learning {
        final Training training = new Training(
                new Recipe(ModelKind.COREM_LIPSAM_E, 10, 20_000, Recipe.PAPER_BATCH, Recipe.PAPER_RATE, 1, false),
                new Corpus(Samples.sources(Samples.SPEECH), skipped -> {}));
    }

    @Benchmark
    public void pnpIteration(Solving state) {
        state.iteration.advance();
    }

    @Benchmark
    public boolean trainingStep(Learning state) {
        return state.training.advance();
    }

    @Benchmark
    public FastBound boundFast() {
        return FastBound.of(MASK, 1);
    }

    @Benchmark
    public Certificate boundProof() {
        return Certificate.compute(MASK, 1);
    }

    @Benchmark
    public double boundTenSwarms() {
        return IntStream.range(0, Swarm.PAPER_RESTARTS)
                .mapToDouble(seed -> new Swarm(MASK, 1, seed).finish().value())
                .max()
                .orElseThrow();
    }
}
