package lipsam.lipschitz.bound;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.SplittableRandom;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import lipsam.lipschitz.modifier.Architecture;
import lipsam.lipschitz.modifier.EstimatorPsi;
import lipsam.lipschitz.modifier.Mask;
import lipsam.lipschitz.modifier.Psi;
import lipsam.prior.DenoiserModel;
import lipsam.signal.Signals;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Whatever searches from below must stay under the certificate, and come close to it. */
class SearchTest {
    @ParameterizedTest
    @MethodSource("lipsam.lipschitz.bound.ReferenceBound#all")
    void theBestOfTenSwarmsReachesTheReferenceValue(ReferenceBound row) {
        double best = IntStream.range(0, 10)
                .parallel()
                .mapToDouble(restart -> new Swarm(row.psi(), row.lipschitz(), Swarm.restartSeed(1, restart))
                        .finish()
                        .value())
                .max()
                .orElseThrow();
        assertThat(best).isBetween(row.bound() - 1e-4, row.bound() + 1e-9);
    }

    @Test
    void nothingFoundLiesAboveTheUpperBound() {
        SplittableRandom random = new SplittableRandom(2);
        for (int trial = 0; trial < 40; trial++) {
            Psi psi = Architecture.LIPSCHITZ.get(trial % 5).psi(CertificateTest.randomMask(random));
            double lipschitz = Math.exp(random.nextDouble(-2, 2));
            double ceiling = Certificate.compute(psi, lipschitz).upper() * (1 + 1e-12);
            assertThat(new Swarm(psi, lipschitz, trial).finish().value()).isLessThanOrEqualTo(ceiling);
            assertThat(Signals.peak(NaiveSearch.run(psi, lipschitz, random.nextInt(1, 6), trial)))
                    .isLessThanOrEqualTo(ceiling);
            for (int pair = 0; pair < 500; pair++) {
                assertThat(randomRatio(psi, lipschitz, random)).isLessThanOrEqualTo(ceiling + 1e-9);
            }
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"LIPSAM_E", "REM_LIPSAM_E", "LIPSAM_M"})
    void twoDimensionsComeCloseToTheBound(Architecture architecture) {
        Psi psi = architecture.psi(DenoiserModel.PAPER_MASK);
        assertThat(Signals.peak(NaiveSearch.run(psi, 1, 2, 1)))
                .isGreaterThan(0.95 * Certificate.of(psi, 1).upper());
    }

    @Test
    void oneDimensionIsNotEnough() {
        assertThat(Signals.peak(NaiveSearch.run(EstimatorPsi.LIMITED, 1, 1, 1))).isCloseTo(1, within(1e-9));
    }

    @Test
    void theNaiveSearchClimbsTheTrueGradient() {
        SmallModifier modifier = new SmallModifier(
                Architecture.LIPSAM_M.psi(new Mask("sigmoid(t)", 0.2, -2)), 3, 3, new SplittableRandom(4));
        double[] gradient = new double[modifier.variables().length];
        IntStream.range(0, 100).forEach(warm -> modifier.approximateNorm(gradient));
        for (int i = 0; i < gradient.length; i++) {
            modifier.variables()[i] += 1e-6;
            double above = modifier.approximateNorm(new double[gradient.length]);
            modifier.variables()[i] -= 2e-6;
            double below = modifier.approximateNorm(new double[gradient.length]);
            modifier.variables()[i] += 1e-6;
            assertThat(gradient[i]).isCloseTo((above - below) / 2e-6, within(1e-5));
        }
    }

    /** Two points of ℂ² under a network that is L times a rotation, plus a bias. */
    private static double randomRatio(Psi psi, double lipschitz, SplittableRandom random) {
        double angle = random.nextDouble(7);
        double[] bias = Signals.scaled(Signals.gaussian(2, random), 3);
        UnaryOperator<double[]> modifier = z -> {
            double[] x = {Math.hypot(z[0], z[1]), Math.hypot(z[2], z[3])};
            double first = psi.gain(bias[0] + lipschitz * (Math.cos(angle) * x[0] - Math.sin(angle) * x[1]), x[0]);
            double second = psi.gain(bias[1] + lipschitz * (Math.sin(angle) * x[0] + Math.cos(angle) * x[1]), x[1]);
            return new double[] {first * z[0], first * z[1], second * z[2], second * z[3]};
        };
        double[] z = Signals.scaled(Signals.gaussian(4, random), Math.exp(random.nextDouble(-4, 3)));
        double[] w = z.clone();
        Signals.addScaled(w, Math.exp(random.nextDouble(-6, 1)), Signals.gaussian(4, random));
        return Signals.distance(modifier.apply(z), modifier.apply(w)) / Signals.distance(z, w);
    }
}
