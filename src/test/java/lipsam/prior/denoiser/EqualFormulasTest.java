package lipsam.prior.denoiser;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import lipsam.Fixtures;
import lipsam.lipschitz.bound.Certificate;
import lipsam.lipschitz.modifier.Architecture;
import lipsam.lipschitz.modifier.Mask;
import lipsam.prior.DenoiserModel;
import lipsam.prior.ModelKind;
import lipsam.restore.SmallRoom;
import lipsam.restore.damage.room.Boundary;
import lipsam.restore.solver.Contraction;
import lipsam.restore.solver.Guarantee;
import lipsam.restore.solver.PieceRun;
import lipsam.restore.solver.Solver;
import lipsam.restore.solver.Status;
import lipsam.restore.solver.Tuning;
import lipsam.signal.Signals;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** How a mask function is spelt must change neither its bound nor a run with it. */
class EqualFormulasTest {
    private static final int MOST_ITERATIONS = 1200;
    private static final DenoiserModel MODEL = Fixtures.shipped(ModelKind.COREM_LIPSAM_M);
    private static final SmallRoom SCENE = SmallRoom.of(1024, -40, Boundary.CIRCULAR);

    /** X stands for a random multiple of t. */
    static Stream<List<String>> spellings() {
        return Stream.of(
                List.of(
                        "sigmoid(2X)",
                        "(1+tanh(X))/2",
                        "0.5-0.5*tanh(-X)",
                        "1-1/(1+e^(2X))",
                        "(1+exp(-2X))^-1",
                        "exp(X)/(exp(X)+exp(-X))",
                        "0.5+0.5(exp(2X)-1)/(exp(2X)+1)"),
                List.of("sigmoid(X-log(2))", "exp(X)/(2+exp(X))", "1/(1+2exp(-X))"),
                List.of("erfc(-X)/2", "(1+erf(X))/2", "0.5-erf(-X)/2", "1-erfc(X)/2"),
                List.of("tanh(softplus(X))", "tanh(log(1+exp(X)))", "2sigmoid(2softplus(X))-1"),
                List.of("min(max(X/64+0.5,0),1)", "max(0,min(1,0.5+X/64))", "1-relu(1-relu(X/64+0.5))"),
                List.of("1/(1+X^2)", "(X*X+1)^-1", "1-X^2/(1+X^2)"),
                List.of("(1+softsign(X))/2", "0.5+0.5(X/(1+abs(X)))", "0.5+X/(1+sqrt(X^2))/2"),
                List.of("tanh(X)/X", "(2sigmoid(2X)-1)/X", "(exp(2X)-1)/(exp(2X)+1)/X"));
    }

    @ParameterizedTest
    @MethodSource("spellings")
    void equalFormulasHaveTheSameBound(List<String> spellings) {
        SplittableRandom random = new SplittableRandom(1);
        for (int trial = 0; trial < 6; trial++) {
            List<Mask> masks = masks(spellings, random);
            Architecture architecture = Architecture.LIPSCHITZ.get(2 + trial % 3);
            double lipschitz = random.nextDouble(0, 3);
            double first = Certificate.compute(architecture.psi(masks.get(0)), lipschitz)
                    .upper();
            for (Mask mask : masks) {
                Certificate bound = Certificate.compute(architecture.psi(mask), lipschitz);
                assertThat(bound.isProven()).as("%s %s", architecture, mask).isTrue();
                assertThat(bound.upper()).as("%s %s", architecture, mask).isCloseTo(first, withinPercentage(1e-4));
            }
        }
    }

    @ParameterizedTest
    @MethodSource("spellings")
    void equalFormulasGiveTheSameRun(List<String> spellings) {
        SplittableRandom random = new SplittableRandom(2);
        for (int trial = 0; trial < 2; trial++) {
            List<Mask> masks = masks(spellings, random);
            double[] first = guaranteedRun(masks.get(0), 15).estimate();
            for (Mask mask : masks) {
                assertThat(Signals.distance(guaranteedRun(mask, 15).estimate(), first))
                        .as("%s", mask)
                        .isLessThan(1e-5 * Signals.norm(first));
            }
        }
    }

    @Test
    void aMaskWhoseSpellingCancelsSettlesAsItsTwinDoes() {
        PieceRun plain = guaranteedRun(new Mask("sigmoid(8*t)", MODEL.mask().a(), 4), MOST_ITERATIONS);
        PieceRun cancelling =
                guaranteedRun(new Mask("(1+tanh(4*t))/2", MODEL.mask().a(), 4), MOST_ITERATIONS);
        assertThat(cancelling.status()).isEqualTo(Status.SETTLED);
        assertThat(cancelling.estimate()).isEqualTo(plain.estimate());
    }

    @Test
    void aCancellationThatNoIdentityRemovesCostsTheGuarantee() {
        DenoiserModel noisy = MODEL.withMask(new Mask("1-cos(sigmoid(4*t))", 1, 4));
        assertThat(solver(noisy).guarantee().holds()).isFalse();
        assertThat(new ModelDenoiser(noisy, 1).warnings()).anyMatch(warning -> warning.contains("Rounding errors"));
    }

    @Test
    void aMaskThatUnderflowsSettles() {
        PieceRun run = guaranteedRun(new Mask("(1+t^2)^-100", MODEL.mask().a(), 0), MOST_ITERATIONS);
        assertThat(run.status()).isEqualTo(Status.SETTLED);
    }

    @Test
    void silenceFallsIntoAFilledHole() {
        Denoiser denoiser = new ModelDenoiser(DenoiserModel.handMade(new Mask("tanh(t)/t", 1, 0)), 1);
        assertThat(denoiser.denoise(new double[512])).containsOnly(0);
    }

    private static List<Mask> masks(List<String> spellings, SplittableRandom random) {
        String x = "(" + Math.exp(random.nextDouble(-1, 1.5)) + "*t)";
        double a = Math.exp(random.nextDouble(-2, 1));
        double b = random.nextDouble(-4, 4);
        return spellings.stream().map(g -> new Mask(g.replace("X", x), a, b)).toList();
    }

    private static PieceRun guaranteedRun(Mask mask, int iterations) {
        Solver solver = solver(MODEL.withMask(mask));
        assertThat(solver.guarantee().kind()).as("%s", mask).isEqualTo(Guarantee.Kind.UNIQUE_FIXED_POINT);
        PieceRun run = SCENE.run(solver, iterations, 1e-9);
        assertThat(run.brokenPromise()).isEmpty();
        return run;
    }

    private static Solver solver(DenoiserModel model) {
        return SCENE.solver(Contraction.KIND, model, Tuning.RECOMMENDED);
    }
}
