package lipsam.prior.trial;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import lipsam.Fixtures;
import lipsam.core.InputException;
import lipsam.lipschitz.modifier.Mask;
import lipsam.prior.DenoiserModel;
import lipsam.prior.ModelKind;
import lipsam.prior.Weights;
import lipsam.prior.denoiser.ModelDenoiser;
import lipsam.prior.network.Layer;
import lipsam.signal.Framing;
import lipsam.signal.Signals;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.NormOps_DDRM;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class TrialTest {
    private static final int BINS = Framing.PAPER.bins();
    private static final double[] SPEECH = Signals.withNoise(Fixtures.speech(0, 1000), -10, new SplittableRandom(1));

    @ParameterizedTest
    @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "ENERGY_PRIOR")
    void whatIsSearchedIsTheDenoiserThatRuns(ModelKind kind) {
        DenoiserModel model = Fixtures.shipped(kind);
        assertThat(Defendant.of(model).denoise(SPEECH))
                .containsExactly(new ModelDenoiser(model, 1).denoise(SPEECH), within(1e-10));
    }

    /** The length is no whole number of hops, and one layer is wider than the spectrum. */
    @ParameterizedTest
    @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "ENERGY_PRIOR")
    void theGradientMatchesFiniteDifferences(ModelKind kind) {
        Defendant plain = Defendant.of(
                kind.hasNetwork() ? model(kind, 0.05, 3, BINS, 7, 150, BINS) : DenoiserModel.softThreshold(3));
        for (Defendant defendant : plain.isOrdinary() ? List.of(plain, plain.repaired(0.3, -2)) : List.of(plain)) {
            Differentiable residual = defendant.residual(SPEECH.length);
            double[] weights = Fixtures.noise(SPEECH.length, 2);
            double[] gradient = residual.at(SPEECH).pullBack().apply(weights);
            for (int seed = 3; seed < 6; seed++) {
                double[] direction = Fixtures.noise(SPEECH.length, seed);
                assertThat(Signals.dot(gradient, direction))
                        .isCloseTo(
                                Signals.dot(weights, slope(x -> residual.at(x).output(), SPEECH, direction)),
                                withinPercentage(1e-3));
            }
        }
    }

    /** A sigmoid mask is smooth, and no unit is near its kink, so the steepest small change is the Jacobian's. */
    @Test
    void theSearchFindsTheLargestSingularValueOfATinyNetwork() {
        DenoiserModel tiny = model(ModelKind.REM_AM_M, 0.1, 5, BINS, 2, BINS);
        double[] point = Fixtures.speech(1, 256);
        ModelDenoiser independent = new ModelDenoiser(tiny, 1);
        UnaryOperator<double[]> residual = x -> {
            double[] result = new double[x.length];
            independent.residualMap(x.length).apply(x, result);
            return result;
        };
        Climb.Progress search = Defendant.of(tiny).climb(point, false, 1).finish();
        double largest = largestSingularValue(residual, point);
        assertThat(search.highest()[0]).isLessThan(0.7 * largest);
        assertThat(search.observed()).isCloseTo(largest, withinPercentage(1));
        assertThat(Signals.distance(residual.apply(search.best().changed()), residual.apply(point))
                        / Signals.norm(search.best().change()))
                .isCloseTo(search.observed(), withinPercentage(1e-6));
    }

    @Test
    void aConvolutionsBoundLiesJustAboveItsNorm() {
        for (int seed = 0; seed < 5; seed++) {
            Layer layer = layers(Math.pow(1e40, seed - 2), seed, 3, 4).get(0);
            Layer linear = new Layer(4, 3, layer.kernel(), new double[4]);
            Differentiable convolution = new LayerStack(List.of(linear)).network();
            double norm = largestSingularValue(x -> convolution.at(x).output(), new double[3 * 40]);
            assertThat(ConvolutionNorm.upperBound(layer) / norm).isBetween(1.0, 1.012);
        }
    }

    @Test
    void randomWeightsNeverPassTheirBound() {
        SplittableRandom random = new SplittableRandom(7);
        List<ModelKind> kinds =
                ModelKind.DENOISERS.stream().filter(ModelKind::hasNetwork).toList();
        double closest = 0;
        for (int round = 0; round < 24; round++) {
            int[] widths = IntStream.concat(
                            IntStream.concat(IntStream.of(BINS), random.ints(random.nextInt(1, 4), 1, 12)),
                            IntStream.of(BINS))
                    .toArray();
            // Four in six are CoReM models, and the others ordinary ones that are repaired.
            ModelKind kind = kinds.get(round % 6 < 2 ? round % 2 : 2 + round % 2);
            Defendant drawn = Defendant.of(model(
                    kind, Math.pow(10, random.nextDouble(-3, kind.isControlled() ? 3 : -1)), round, widths));
            Defendant defendant =
                    drawn.isOrdinary() ? drawn.repaired(random.nextDouble(0.1, 1), random.nextDouble(-5, 1)) : drawn;
            double[] signal = Signals.scaled(Fixtures.speech(round % 3, 384), Math.pow(10, random.nextDouble(-6, 2)));
            Climb.Pair steepest =
                    defendant.climb(signal, round % 5 == 0, round).finish().best();
            for (Budget.Part part : Budget.of(defendant, steepest, round).parts()) {
                assertThat(part.ceiling().isProven()).isTrue();
                assertThat(part.ceiling().isPassedBy(part.observed()))
                        .as("round %d: %s", round, part)
                        .isFalse();
            }
            closest = Math.max(closest, steepest.ratio() / defendant.ceiling().value());
        }
        assertThat(closest)
                .as("The search must come near enough to notice a wrong bound")
                .isGreaterThan(0.75);
    }

    /** Near silence the estimator's output keeps its size, and only its phases follow the input. */
    @Test
    void anOrdinaryEstimatorHasNoLimitUntilItIsRepaired() {
        Defendant ordinary = Defendant.of(Fixtures.shipped(ModelKind.REM_AM_E));
        double[] faint = Signals.scaled(SPEECH, 1e-6);
        assertThat(ordinary.ceiling().exists()).isFalse();
        assertThat(ordinary.climb(faint, false, 1).finish().observed()).isGreaterThan(1e6);
        assertThat(Signals.rms(ordinary.denoise(faint))).isGreaterThan(1);
        Defendant repaired = ordinary.repaired(1, 0);
        assertThat(repaired.climb(faint, false, 1).finish().observed()).isLessThan(1.001);
        assertThat(Signals.rms(repaired.denoise(faint))).isLessThan(Signals.rms(faint));
    }

    @Test
    void aLineThatNeverWinsLeavesAMaskAsItWas() {
        Defendant ordinary = Defendant.of(Fixtures.shipped(ModelKind.REM_AM_M));
        assertThat(ordinary.repaired(1e-6, -1e4).denoise(SPEECH))
                .containsExactly(ordinary.denoise(SPEECH), within(1e-10));
    }

    @Test
    void freeSpeechFindsSteeperPlacesForAnOrdinaryMask() {
        Climb.Progress search = Defendant.of(Fixtures.shipped(ModelKind.REM_AM_M))
                .climb(SPEECH, true, 1)
                .finish();
        assertThat(search.observed()).isGreaterThan(2 * search.highest()[Climb.STEPS]);
    }

    @Test
    void aResidualOfZeroHasRatioZeroAndAnOverflowIsRefused() {
        assertThat(Defendant.of(DenoiserModel.softThreshold(0))
                        .climb(SPEECH, true, 1)
                        .finish()
                        .observed())
                .isZero();
        assertThatThrownBy(() -> Defendant.of(model(ModelKind.REM_AM_E, 1e200, 1, BINS, 2, BINS))
                        .climb(SPEECH, false, 1))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("overflows");
    }

    private static DenoiserModel model(ModelKind kind, double size, long seed, int... widths) {
        return new DenoiserModel(
                kind,
                new Weights(layers(size, seed, widths), kind.isControlled()),
                0.8,
                0.9,
                new Mask("sigmoid(t)", 0.4, -1),
                0,
                Map.of());
    }

    private static List<Layer> layers(double size, long seed, int... widths) {
        return IntStream.range(1, widths.length)
                .mapToObj(i -> new Layer(
                        widths[i],
                        widths[i - 1],
                        Signals.scaled(Fixtures.noise(widths[i] * widths[i - 1] * Layer.TAPS, 10 * seed + i), size),
                        Fixtures.noise(widths[i], 10 * seed + 5 + i)))
                .toList();
    }

    /** A central difference. */
    private static double[] slope(UnaryOperator<double[]> map, double[] point, double[] direction) {
        double step = 1e-6;
        double[] ahead = point.clone();
        double[] behind = point.clone();
        Signals.addScaled(ahead, step, direction);
        Signals.addScaled(behind, -step, direction);
        double[] difference = map.apply(ahead).clone();
        Signals.addScaled(difference, -1, map.apply(behind));
        return Signals.scaled(difference, 1 / (2 * step));
    }

    private static double largestSingularValue(UnaryOperator<double[]> map, double[] point) {
        return NormOps_DDRM.inducedP2(new DMatrixRMaj(IntStream.range(0, point.length)
                .mapToObj(i -> {
                    double[] axis = new double[point.length];
                    axis[i] = 1;
                    return slope(map, point, axis);
                })
                .toArray(double[][]::new)));
    }
}
