package lipsam.restore;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lipsam.Fixtures;
import lipsam.core.Named;
import lipsam.prior.DenoiserModel;
import lipsam.prior.Model;
import lipsam.prior.ModelKind;
import lipsam.prior.denoiser.ModelDenoiser;
import lipsam.restore.damage.DataTerm;
import lipsam.restore.damage.Level;
import lipsam.restore.damage.clipping.ClippingDamage;
import lipsam.restore.damage.noise.NoiseDamage;
import lipsam.restore.solver.Admm;
import lipsam.restore.solver.Contraction;
import lipsam.restore.solver.Descent;
import lipsam.restore.solver.Guarantee;
import lipsam.restore.solver.Iteration;
import lipsam.restore.solver.Measures;
import lipsam.restore.solver.PieceRun;
import lipsam.restore.solver.Solver;
import lipsam.restore.solver.SolverKind;
import lipsam.restore.solver.Solvers;
import lipsam.restore.solver.Stopping;
import lipsam.restore.solver.Tuning;
import lipsam.scene.Scenes;
import lipsam.setting.Settings;
import lipsam.signal.Audio;
import lipsam.signal.Signals;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Every solver on every damage: what it claims holds. */
class SolverContractTest {
    private static final int ITERATIONS = 25;
    private static final Tuning BRIEF =
            Tuning.RECOMMENDED.with(Tuning.ITERATIONS, ITERATIONS).with(Tuning.TOLERANCE, 0);

    static Stream<Arguments> pairs() {
        return EveryScene.settings().flatMap(scene -> Solvers.ALL.stream().map(solver -> Arguments.of(solver, scene)));
    }

    static Stream<Settings> scenes() {
        return EveryScene.settings();
    }

    @ParameterizedTest
    @MethodSource("pairs")
    void itsGuaranteeHolds(SolverKind kind, Settings settings) {
        Scene scene = Scenes.of(settings);
        // Soft-thresholding gives ADMM a guarantee on every damage.
        Optional<Model> model = kind.equals(Admm.KIND) ? Optional.of(DenoiserModel.softThreshold(1)) : Optional.empty();
        Restoration restoration = Restoration.of(scene, kind, () -> model, BRIEF);
        Solver solver = restoration.solver();
        assertThat(solver.guarantee().holds()).isTrue();
        assertThat(restoration.start().finish().guarantee()).isEqualTo(solver.guarantee());

        Iteration iteration = solver.start(scene.damage().pieces().get(0).term().get(), null);
        int checked = 0;
        for (int k = 0; k < ITERATIONS; k++) {
            double energy = iteration.energy();
            double move = iteration.move();
            double[] before = iteration.estimate().clone();
            iteration.advance();
            if (!Double.isNaN(energy)) {
                assertThat(iteration.energy()).isLessThanOrEqualTo(energy + 1e-11 * Math.abs(energy));
                checked++;
            } else if (!Double.isNaN(move)) {
                assertThat(iteration.move()).isLessThanOrEqualTo(solver.provenRate() * move + 1e-10);
                checked++;
            } else if (k > 1) {
                assertThat(iteration.estimate()).isEqualTo(before);
                checked++;
            }
        }
        assertThat(checked).isGreaterThan(ITERATIONS - 3);
    }

    @ParameterizedTest
    @MethodSource("pairs")
    void goodSamplesStayAndClippedOnesNeverShrink(SolverKind kind, Settings settings) {
        Scene scene = Scenes.of(settings);
        Audio output = Restoration.of(scene, kind, Optional::empty, BRIEF)
                .start()
                .finish()
                .output();
        float[] before = scene.observed().channels()[0];
        float[] after = output.channels()[0];
        assertThat(after).hasSameSizeAs(before);
        assertThat(output.peak()).isFinite().isPositive();
        boolean clipped = scene.kind() == ClippingDamage.CLIPPING;
        scene.damage()
                .details()
                .damagedSamples(0)
                .ifPresent(damaged -> assertThat(IntStream.range(0, before.length))
                        .allMatch(i -> damaged.get(i)
                                ? !clipped || after[i] * before[i] >= before[i] * before[i]
                                : after[i] == before[i]));
    }

    @ParameterizedTest
    @MethodSource("scenes")
    void aUniqueFixedPointIsReachedFromAnywhereAtAGainBelowC(Settings settings) {
        Scene scene = Scenes.of(settings);
        Solver solver = Contraction.KIND.create(
                () -> Optional.of(Fixtures.shipped(ModelKind.COREM_LIPSAM_E).withC(0.8)),
                Tuning.RECOMMENDED,
                scene.damage().conditions());
        DataTerm term = scene.damage().pieces().get(0).term().get();
        PieceRun usual = new PieceRun(solver, term, solver.stopping(), null).finish();
        PieceRun far = new PieceRun(
                        solver, term, solver.stopping(), Signals.scaled(Fixtures.noise(term.length(), 1), 100))
                .finish();
        assertThat(Signals.distance(usual.estimate(), far.estimate())).isLessThan(1e-4);
        assertThat(far.trace().stream()
                        .mapToDouble(Measures::residualGain)
                        .filter(Double::isFinite)
                        .max()
                        .orElseThrow())
                .isStrictlyBetween(0.0, 0.8 + 1e-4);
    }

    @ParameterizedTest
    @MethodSource("scenes")
    void theDefaultImprovesTheSound(Settings settings) {
        Scene scene = Scenes.of(settings);
        double score = Restoration.of(scene, Descent.KIND, Optional::empty, Tuning.RECOMMENDED)
                .start()
                .finish()
                .last()
                .score();
        assertThat(score).isGreaterThan(scene.observedScore());
    }

    @ParameterizedTest
    @ValueSource(strings = {"admm", "contraction"})
    void denoisingAtUnitWeightIsOnePassOfTheDenoiser(String solver) {
        Scene scene = Scenes.of(EveryScene.of(NoiseDamage.NOISE));
        DenoiserModel model = Fixtures.shipped(ModelKind.COREM_LIPSAM_E);
        Tuning stated = new Tuning(Map.of(Tuning.ALPHA, 1.0, Tuning.GAMMA, 0.0, Tuning.STRENGTH, 1.0));
        Run run = Restoration.of(scene, Named.parse(Solvers.ALL, solver), () -> Optional.of(model), stated)
                .start()
                .finish();
        double[] noisy = scene.observed().read(0);
        Level level = Level.centring(noisy).orElseThrow();
        assertThat(run.output().read(0))
                .containsExactly(
                        Signals.map(new ModelDenoiser(model, 1).denoise(level.toSolver(noisy)), level::toRecording),
                        within(1e-6));
    }

    @ParameterizedTest
    @CsvSource({"1.5, -1, a step was 1.5 times", "0.5, 1, the energy rose"})
    void aBrokenPromiseIsWithdrawnWithItsReason(double growth, double rise, String reason) {
        Scene scene = Scenes.of(EveryScene.of(NoiseDamage.NOISE));
        Run run = new Restoration(scene, new Boaster(growth, rise)).start().finish();
        assertThat(run.guarantee().holds()).isFalse();
        assertThat(run.guarantee().reason()).contains("Withdrawn", reason);
        assertThat(run.warnings()).contains(run.guarantee().reason());
    }

    /** Claims a rate of 0.9 and a falling energy, whatever its steps do. */
    private record Boaster(double growth, double rise) implements Solver {
        @Override
        public SolverKind kind() {
            return Contraction.KIND;
        }

        @Override
        public Tuning tuning() {
            return Tuning.RECOMMENDED;
        }

        @Override
        public Stopping stopping() {
            return new Stopping(5, 0);
        }

        @Override
        public Guarantee guarantee() {
            return new Guarantee(Guarantee.Kind.UNIQUE_FIXED_POINT, "Trust me.");
        }

        @Override
        public double provenRate() {
            return 0.9;
        }

        @Override
        public String latex() {
            return "";
        }

        @Override
        public double baselineGamma() {
            return 1;
        }

        @Override
        public Iteration start(DataTerm data, double[] warmStart) {
            return new Iteration() {
                private int count;

                @Override
                public void advance() {
                    count++;
                }

                @Override
                public double[] estimate() {
                    return data.observation();
                }

                @Override
                public double move() {
                    return Math.pow(growth, count);
                }

                @Override
                public double energy() {
                    return rise * count;
                }
            };
        }
    }
}
