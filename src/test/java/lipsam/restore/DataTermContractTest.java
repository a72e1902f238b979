package lipsam.restore;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lipsam.Fixtures;
import lipsam.restore.damage.Conditions;
import lipsam.restore.damage.DataTerm;
import lipsam.scene.Scenes;
import lipsam.setting.Settings;
import lipsam.signal.Framing;
import lipsam.signal.Signals;
import lipsam.signal.Stft;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What the solvers rely on, checked for the data term of every damage. */
class DataTermContractTest {
    private static final double WEIGHT = 0.3;

    static Stream<Settings> scenes() {
        return EveryScene.settings();
    }

    @ParameterizedTest
    @MethodSource("scenes")
    void nothingBeatsTheMinimiser(Settings settings) {
        DataTerm term = term(settings).completed(WEIGHT);
        DataTerm.WeightedFit fit = term.weightedFit(Framing.PAPER);
        double[] v = direction(term, 1);
        ToDoubleFunction<double[]> objective = x -> fit.value(x) + WEIGHT / 2 * Signals.dot(x, x) - Signals.dot(v, x);
        double[] best = minimise(term, v);
        for (int seed = 2; seed < 6; seed++) {
            // Another minimiser is a point at which F₀ is finite, and so is every point on the way to it.
            double[] other = minimise(term, direction(term, seed));
            for (double share : new double[] {1e-4, 0.1, 1}) {
                assertThat(objective.applyAsDouble(between(best, other, share)))
                        .isGreaterThan(objective.applyAsDouble(best));
            }
        }
    }

    @ParameterizedTest
    @MethodSource("scenes")
    void itsCurvatureIsAsStated(Settings settings) {
        DataTerm term = term(settings).completed(WEIGHT);
        Conditions conditions = Scenes.of(settings).damage().conditions();
        double[] pull = direction(term, 1);
        double[] move = minimise(term, pull);
        Signals.addScaled(move, -1, minimise(term, direction(term, 2)));
        Signals.addScaled(pull, -1, direction(term, 2));
        assertThat(Signals.dot(pull, move) / Signals.dot(move, move))
                .isBetween(
                        (conditions.leastCurvature() + WEIGHT) * (1 - 1e-9),
                        (conditions.greatestCurvature() + WEIGHT) * (1 + 1e-9));
    }

    /** The minimiser is a gradient, so its Jacobian is its own adjoint. A wrong Hᵀ would break that. */
    @ParameterizedTest
    @MethodSource("scenes")
    void itsJacobianIsSymmetric(Settings settings) {
        DataTerm term = term(settings).completed(WEIGHT);
        double[] at = direction(term, 1);
        ToDoubleBiFunction<double[], double[]> form = (a, b) -> {
            double[] moved = at.clone();
            Signals.addScaled(moved, 1e-7, b);
            return (Signals.dot(a, minimise(term, moved)) - Signals.dot(a, minimise(term, at))) / 1e-7;
        };
        assertThat(form.applyAsDouble(direction(term, 2), direction(term, 3)))
                .isCloseTo(form.applyAsDouble(direction(term, 3), direction(term, 2)), withinPercentage(0.01));
    }

    /** A function is convex exactly if its minimiser is firmly non-expansive. Unlike F₀ itself, that says something of a box. */
    @ParameterizedTest
    @MethodSource("scenes")
    void itIsConvex(Settings settings) {
        DataTerm term = term(settings).completed(WEIGHT);
        for (int seed = 2; seed < 5; seed++) {
            double[] move = minimise(term, direction(term, 1));
            Signals.addScaled(move, -1, minimise(term, direction(term, seed)));
            double[] pull = direction(term, 1);
            Signals.addScaled(pull, -1, direction(term, seed));
            assertThat(WEIGHT * Signals.dot(move, move))
                    .isPositive()
                    .isLessThanOrEqualTo(Signals.dot(pull, move) * (1 + 1e-9));
        }
    }

    @ParameterizedTest
    @MethodSource("scenes")
    void theWeightedFitFallsToItsMinimum(Settings settings) {
        DataTerm term = term(settings);
        Framing framing = new Framing(128, 32);
        Stft stft = new Stft(framing, term.length());
        double[] weights = Signals.map(Fixtures.noise(stft.frames() * framing.bins(), 1), value -> Math.exp(value - 2));
        DataTerm.WeightedFit fit = term.weightedFit(framing);
        ToDoubleFunction<double[]> objective = x -> {
            double[] z = stft.analyse(x);
            return fit.value(x)
                    + IntStream.range(0, z.length)
                                    .mapToDouble(i -> weights[i / 2] * z[i] * z[i])
                                    .sum()
                            / 2;
        };
        double[] x = fit.start();
        for (int round = 0; round < 12; round++) {
            double before = objective.applyAsDouble(x);
            assertThat(fit.lower(x, weights)).isCloseTo(fit.value(x), within(1e-9 * before));
            assertThat(objective.applyAsDouble(x)).isLessThanOrEqualTo(before * (1 + 1e-12));
        }
        for (int seed = 1; seed < 4; seed++) {
            double[] other = minimise(term.completed(WEIGHT), direction(term, seed));
            assertThat(objective.applyAsDouble(between(x, other, 1e-3))).isGreaterThan(objective.applyAsDouble(x));
        }
    }

    private static DataTerm term(Settings settings) {
        return Scenes.of(settings).damage().pieces().get(0).term().get();
    }

    private static double[] direction(DataTerm term, int seed) {
        return Signals.scaled(Fixtures.noise(term.length(), seed), Signals.LEVEL);
    }

    private static double[] minimise(DataTerm term, double[] v) {
        double[] x = new double[v.length];
        term.minimiser(WEIGHT).solve(1, v, x);
        return x;
    }

    private static double[] between(double[] a, double[] b, double share) {
        double[] x = Signals.scaled(a, 1 - share);
        Signals.addScaled(x, share, b);
        return x;
    }
}
