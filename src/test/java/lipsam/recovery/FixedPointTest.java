package lipsam.recovery;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import lipsam.Fixtures;
import lipsam.denoiser.Denoiser;
import lipsam.denoiser.DenoiserModel;
import lipsam.denoiser.ModelKind;
import lipsam.modifier.Mask;
import lipsam.signal.Boundary;
import lipsam.signal.Signals;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** ADMM and the contraction solver. */
class FixedPointTest {
    private static final Scene SCENE = Scene.of(2048, -40, Boundary.CIRCULAR);
    private static final Denoiser NETWORK = new Denoiser(Fixtures.shipped(ModelKind.COREM_LIPSAM_E), 1);

    @Test
    void theRidgeFilterZeroesTheGradient() {
        assertThat(Signals.norm(SCENE.dataGradient(new RidgeFilter(0.01).solve(SCENE.problem()), 0.01)))
                .isLessThan(1e-10);
    }

    @ParameterizedTest
    @EnumSource(names = {"SOFT_THRESHOLD", "COREM_LIPSAM_E", "COREM_LIPSAM_M"})
    void bothReachThePointThatSolvesThePnpEquation(ModelKind kind) {
        Denoiser denoiser = new Denoiser(Fixtures.shipped(kind), 2);
        double[] x = SCENE.run(new Contraction(denoiser, 0.05, 40), 3000, 1e-14).estimate();
        assertThat(Signals.distance(
                        SCENE.run(new Admm(denoiser, 0.05, 40), 20_000, 1e-12).estimate(), x))
                .isLessThan(1e-5);
        double[] stepped = x.clone();
        Signals.addScaled(stepped, -40, SCENE.dataGradient(x, 0.05));
        assertThat(Signals.distance(denoiser.denoise(stepped), x)).isLessThan(1e-7);
    }

    @ParameterizedTest
    @EnumSource(names = {"COREM_LIPSAM_E", "COREM_LIPSAM_M"})
    void thePapersAdmmSettlesToRounding(ModelKind kind) {
        Solver solver = Tuning.forNoise(-40).solver(SolverKind.ADMM, Fixtures.shipped(kind));
        assertThat(((Admm) solver).alpha()).isCloseTo(6711, within(1.0));
        assertThat(solver.guarantee(SCENE.problem()).kind()).isEqualTo(Guarantee.Kind.UNIQUE_FIXED_POINT);
        assertThat(SCENE.run(solver, 1200, 1e-15).last().step()).isLessThan(1e-11);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6})
    void stepsShrinkAtTheProvenRateEvenWithRandomWeights(int seed) {
        DenoiserModel model = Fixtures.randomModel(
                seed % 2 == 0 ? ModelKind.COREM_LIPSAM_E : ModelKind.COREM_LIPSAM_M, Math.pow(30, seed - 3), seed);
        Problem problem = Scene.of(1500, -20, seed < 4 ? Boundary.CIRCULAR : Boundary.OPEN)
                .problem();
        Contraction solver = new Contraction(new Denoiser(model, seed), 0.01, 50 * seed);
        assertThat(solver.guarantee(problem).holds()).isTrue();
        Iteration iteration = solver.start(problem, null);
        iteration.advance();
        int checked = 0;
        for (double move = 1e9; move > 1e-9; checked++) {
            double[] before = iteration.state().clone();
            iteration.advance();
            double next = Signals.distance(iteration.state(), before);
            assertThat(next).isLessThanOrEqualTo(solver.rate(problem) * move + 1e-12);
            move = next;
        }
        assertThat(checked).isGreaterThan(4);
    }

    @Test
    void theEnvelopeAndTheDistanceBoundHold() {
        Solver solver = Tuning.forNoise(-40).solver(SolverKind.CONTRACTION, NETWORK.model());
        double[] fixedPoint = SCENE.run(solver, 3000, 1e-14).estimate();
        Run run = new Run(SCENE.problem(), solver, new Stopping(60, 0), null, null);
        for (run.advance(); run.status() == Run.Status.RUNNING; ) {
            run.advance();
            assertThat(run.last().step()).isLessThanOrEqualTo(run.last().stepBound());
            assertThat(Signals.distance(run.estimate(), fixedPoint))
                    .isLessThanOrEqualTo(run.last().distanceBound());
        }
    }

    @Test
    void guaranteesFollowFromTheParameters() {
        Problem problem = SCENE.problem();
        double mu = 0.005 + problem.weakestPower();
        double papers = 0.99 / (mu * (1 + 0.99 - 2 * 0.99 * 0.99));
        assertThat(new Admm(NETWORK, 0.005, 1.001 * papers).guarantee(problem).holds())
                .isTrue();
        assertThat(new Admm(NETWORK, 0.005, 0.999 * papers).guarantee(problem).holds())
                .isFalse();
        assertThat(new Contraction(NETWORK, 0.005, 0.5 / mu).guarantee(problem).holds())
                .isTrue();
        assertThat(new Contraction(NETWORK, 0.005, 0.49 / mu).guarantee(problem).holds())
                .isFalse();
        assertThat(new Admm(new Denoiser(NETWORK.model().withC(1), 1), 1, 1e9)
                        .guarantee(problem)
                        .reason())
                .contains("C < 1");
        assertThat(new Admm(new Denoiser(DenoiserModel.softThreshold(1), 1), 0, 0.1)
                        .guarantee(problem)
                        .kind())
                .isEqualTo(Guarantee.Kind.CONVERGENT);
        assertThat(new Admm(new Denoiser(Fixtures.shipped(ModelKind.REM_AM_M), 1), 1, 1e9)
                        .guarantee(problem)
                        .holds())
                .isFalse();
    }

    @Test
    void anEstimatedBoundGivesNoGuarantee() {
        Denoiser denoiser = new Denoiser(DenoiserModel.handMade(new Mask("exp(-t)/(2+exp(-t))", 1, 0)), 1);
        Guarantee guarantee = new Contraction(denoiser, 0.01, 100).guarantee(SCENE.problem());
        assertThat(guarantee.holds()).isFalse();
        assertThat(guarantee.reason()).startsWith("Estimated only");
    }

    @Test
    void aRunThatOverflowsStopsWithFiniteValues() {
        Run run = SCENE.run(
                new Contraction(new Denoiser(DenoiserModel.handMade(new Mask("1", 1, 0)), 1), 0, 0.01), 1000, 0);
        assertThat(run.status()).isEqualTo(Run.Status.DIVERGED);
        assertThat(Signals.norm(run.estimate())).isFinite();
    }
}
