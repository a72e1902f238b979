package lipsam.restore.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import lipsam.Fixtures;
import lipsam.lipschitz.modifier.Mask;
import lipsam.prior.DenoiserModel;
import lipsam.prior.ModelKind;
import lipsam.prior.denoiser.ModelDenoiser;
import lipsam.restore.SmallRoom;
import lipsam.restore.damage.room.Boundary;
import lipsam.signal.Signals;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** ADMM and the contraction solver, in a room. */
class FixedPointTest {
    private static final SmallRoom SCENE = SmallRoom.of(2048, -40, Boundary.CIRCULAR);
    private static final DenoiserModel NETWORK = Fixtures.shipped(ModelKind.COREM_LIPSAM_E);

    @Test
    void theRidgeFilterZeroesTheGradient() {
        double[] ridge = new RidgeFilter(0.01, SCENE.term().conditions()).solve(SCENE.term());
        assertThat(Signals.norm(SCENE.dataGradient(ridge, 0.01))).isLessThan(1e-10);
    }

    @ParameterizedTest
    @EnumSource(names = {"SOFT_THRESHOLD", "COREM_LIPSAM_E", "COREM_LIPSAM_M"})
    void bothReachThePointThatSolvesThePnpEquation(ModelKind kind) {
        DenoiserModel model = Fixtures.shipped(kind);
        double[] x = SCENE.run(SCENE.solver(Contraction.KIND, model, 0.05, 40, 2), 3000, 1e-14)
                .estimate();
        assertThat(Signals.distance(
                        SCENE.run(SCENE.solver(Admm.KIND, model, 0.05, 40, 2), 20_000, 1e-12)
                                .estimate(),
                        x))
                .isLessThan(1e-5);
        double[] stepped = x.clone();
        Signals.addScaled(stepped, -40, SCENE.dataGradient(x, 0.05));
        assertThat(Signals.distance(new ModelDenoiser(model, 2).denoise(stepped), x))
                .isLessThan(1e-7);
    }

    @ParameterizedTest
    @EnumSource(names = {"COREM_LIPSAM_E", "COREM_LIPSAM_M"})
    void thePapersAdmmSettlesToRounding(ModelKind kind) {
        Solver solver = SCENE.solver(Admm.KIND, Fixtures.shipped(kind), Tuning.RECOMMENDED);
        assertThat(solver.tuning().values().get(Tuning.ALPHA)).isCloseTo(6711, within(1.0));
        assertThat(solver.guarantee().kind()).isEqualTo(Guarantee.Kind.UNIQUE_FIXED_POINT);
        PieceRun run = SCENE.run(solver, 1200, 1e-15);
        assertThat(last(run).step()).isLessThan(1e-11);
        assertThat(run.brokenPromise()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6})
    void stepsShrinkAtTheProvenRateEvenWithRandomWeights(int seed) {
        DenoiserModel model = Fixtures.randomModel(
                seed % 2 == 0 ? ModelKind.COREM_LIPSAM_E : ModelKind.COREM_LIPSAM_M, Math.pow(30, seed - 3), seed);
        SmallRoom scene = SmallRoom.of(1500, -20, seed < 4 ? Boundary.CIRCULAR : Boundary.OPEN);
        Solver solver = scene.solver(Contraction.KIND, model, 0.01, 50 * seed, seed);
        assertThat(solver.guarantee().holds()).isTrue();
        Iteration iteration = solver.start(scene.term(), null);
        iteration.advance();
        int checked = 0;
        for (double move = 1e9; move > 1e-9; checked++) {
            double[] before = iteration.state().clone();
            iteration.advance();
            double next = Signals.distance(iteration.state(), before);
            assertThat(next).isLessThanOrEqualTo(solver.provenRate() * move + 1e-12);
            move = next;
        }
        assertThat(checked).isGreaterThan(4);
    }

    @Test
    void theEnvelopeAndTheDistanceBoundHold() {
        Solver solver = SCENE.solver(Contraction.KIND, NETWORK, Tuning.RECOMMENDED);
        double[] fixedPoint = SCENE.run(solver, 3000, 1e-14).estimate();
        PieceRun run = new PieceRun(solver, SCENE.term(), new Stopping(60, 0), null);
        for (run.advance(); run.status() == Status.RUNNING; ) {
            run.advance();
            assertThat(last(run).step()).isLessThanOrEqualTo(last(run).stepBound());
            assertThat(Signals.distance(run.estimate(), fixedPoint))
                    .isLessThanOrEqualTo(last(run).distanceBound());
        }
    }

    @Test
    void guaranteesFollowFromTheParameters() {
        double mu = 0.005 + SCENE.term().conditions().leastCurvature();
        double papers = 0.99 / (mu * (1 + 0.99 - 2 * 0.99 * 0.99));
        assertThat(guarantee(Admm.KIND, NETWORK, 0.005, 1.001 * papers).holds()).isTrue();
        assertThat(guarantee(Admm.KIND, NETWORK, 0.005, 0.999 * papers).holds()).isFalse();
        assertThat(guarantee(Contraction.KIND, NETWORK, 0.005, 0.5 / mu).holds())
                .isTrue();
        assertThat(guarantee(Contraction.KIND, NETWORK, 0.005, 0.49 / mu).holds())
                .isFalse();
        assertThat(guarantee(Admm.KIND, NETWORK.withC(1), 1, 1e9).reason()).contains("C < 1");
        assertThat(guarantee(Admm.KIND, DenoiserModel.softThreshold(1), 0, 0.1).kind())
                .isEqualTo(Guarantee.Kind.CONVERGENT);
        assertThat(guarantee(Admm.KIND, Fixtures.shipped(ModelKind.REM_AM_M), 1, 1e9)
                        .holds())
                .isFalse();
    }

    @Test
    void anEstimatedBoundGivesNoGuarantee() {
        Guarantee guarantee = guarantee(
                Contraction.KIND, DenoiserModel.handMade(new Mask("exp(-t)/sqrt(1+exp(-2*t))", 1, 0)), 0.01, 100);
        assertThat(guarantee.holds()).isFalse();
        assertThat(guarantee.reason()).startsWith("Estimated only");
    }

    @Test
    void aRunThatOverflowsStopsWithFiniteValues() {
        PieceRun run = SCENE.run(
                SCENE.solver(Contraction.KIND, DenoiserModel.handMade(new Mask("1", 1, 0)), 0, 0.01, 1), 1000, 0);
        assertThat(run.status()).isEqualTo(Status.DIVERGED);
        assertThat(Signals.norm(run.estimate())).isFinite();
    }

    private static Guarantee guarantee(SolverKind kind, DenoiserModel model, double gamma, double alpha) {
        return SCENE.solver(kind, model, gamma, alpha, 1).guarantee();
    }

    private static Measures last(PieceRun run) {
        return run.trace().get(run.trace().size() - 1);
    }
}
