package lipsam.bench;

import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import lipsam.io.audio.Samples;
import lipsam.lipschitz.bound.Certificate;
import lipsam.lipschitz.bound.FastBound;
import lipsam.lipschitz.bound.Swarm;
import lipsam.lipschitz.modifier.Architecture;
import lipsam.lipschitz.modifier.MaskPsi;
import lipsam.prior.ModelKind;
import lipsam.restore.damage.room.Boundary;
import lipsam.restore.damage.room.RoomSettings;
import lipsam.restore.solver.Admm;
import lipsam.restore.solver.Iteration;
import lipsam.scene.InputSettings;
import lipsam.screen.mask.MaskSettings;
import lipsam.screen.restore.RestoreSettings;
import lipsam.screen.restore.RestoreStudy;
import lipsam.setting.Settings;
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

/** The inner work of the workbench, warm. {@code pytorch.py} does the same iteration and training step, and both report medians. */
@State(Scope.Thread)
@BenchmarkMode(Mode.SampleTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(1)
@Warmup(iterations = 7, time = 1)
@Measurement(iterations = 4, time = 1)
public class Work {
    private static final MaskPsi MASK = (MaskPsi) Architecture.LIPSAM_M.psi(MaskSettings.mask(Settings.INITIAL));

    /** ADMM on 64 frames. */
    @State(Scope.Thread)
    public static class Solving {
        final RestoreStudy study = RestoreStudy.of(Settings.INITIAL
                .with(InputSettings.LENGTH, 1.024)
                .with(RoomSettings.BOUNDARY, Boundary.CIRCULAR)
                .with(RestoreSettings.SOLVER, Admm.KIND));
        final Iteration iteration = study.solver()
                .start(study.scene().damage().pieces().get(0).term().get(), null);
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
