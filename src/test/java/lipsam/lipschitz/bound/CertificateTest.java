package lipsam.lipschitz.bound;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import lipsam.core.Evidence;
import lipsam.lipschitz.modifier.Architecture;
import lipsam.lipschitz.modifier.BuiltInMask;
import lipsam.lipschitz.modifier.EstimatorPsi;
import lipsam.lipschitz.modifier.Mask;
import lipsam.lipschitz.modifier.MaskPsi;
import lipsam.lipschitz.modifier.Psi;
import lipsam.lipschitz.modifier.TypedPsi;
import lipsam.prior.DenoiserModel;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.NormOps_DDRM;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class CertificateTest {
    private static final Mask SIGMOID = DenoiserModel.PAPER_MASK;

    static Mask randomMask(SplittableRandom random) {
        BuiltInMask g = List.of(BuiltInMask.values()).get(random.nextInt(5));
        return new Mask(
                g == BuiltInMask.SIGMOID ? BuiltInMask.sigmoid(Math.exp(random.nextDouble(-2, 3))) : g.formula(),
                Math.exp(random.nextDouble(-5, 3)),
                random.nextInt(4) == 0 ? random.nextInt(-4, 5) : random.nextDouble(-10, 6));
    }

    @ParameterizedTest
    @MethodSource("lipsam.lipschitz.bound.ReferenceBound#all")
    void theProvenIntervalHoldsTheReferenceValue(ReferenceBound row) {
        Certificate bound = Certificate.compute(row.psi(), row.lipschitz());
        assertThat(bound.isProven()).isTrue();
        assertThat(row.bound()).isBetween(bound.lower() - 5e-10, bound.upper() + 5e-10);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 1e-6, 0.25, 1, 4, 1e6})
    void closedFormsComeOut(double lipschitz) {
        assertTight(Certificate.compute(EstimatorPsi.LIMITED, lipschitz), Math.hypot(lipschitz, 1));
        assertTight(Certificate.compute(EstimatorPsi.RESIDUAL, lipschitz), lipschitz + 1);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.01, 1 / 3.0, 20})
    void theSoftThresholdingMaskHasBoundOne(double a) {
        assertTight(Certificate.compute(Architecture.COREM_LIPSAM_M.psi(new Mask("1/max(-t,1)", a, 0)), 0), 1);
    }

    @Test
    void everyBuiltInMaskIsProvenTightlyAndAttained() {
        SplittableRandom random = new SplittableRandom(1);
        for (int trial = 0; trial < 300; trial++) {
            Mask mask = randomMask(random);
            Architecture architecture = Architecture.LIPSCHITZ.get(random.nextInt(2, 5));
            double lipschitz = random.nextInt(6) == 0 ? 0 : Math.exp(random.nextDouble(-4, 3));
            Certificate bound = Certificate.compute(architecture.psi(mask), lipschitz);
            String name = architecture + " " + mask + " L = " + lipschitz;
            assertThat(bound.isProven()).as(name).isTrue();
            // 1 − g(−t) is known only to the rounding of 1, which matters where the whole bound is tiny.
            double slack = 1e-6 * bound.upper() + (architecture == Architecture.REM_LIPSAM_M ? 1e-12 : 0);
            assertThat(bound.upper() - bound.lower()).as(name).isBetween(0.0, slack + 1e-140);
            assertThat(NormOps_DDRM.inducedP2(
                            DMatrixRMaj.wrap(2, 2, bound.witness().network())))
                    .isLessThanOrEqualTo(lipschitz * (1 + 1e-12));
            assertThat(bound.witness().singularValues()[0]).as(name).isCloseTo(bound.lower(), within(slack + 1e-140));
            assertThat(FastBound.of((MaskPsi) architecture.psi(mask), lipschitz).value())
                    .as(name)
                    .isCloseTo(bound.upper(), within(slack + 1e-140));
        }
    }

    @ParameterizedTest
    @CsvSource({"0.13, 0.3, -2", "0.5, 0.9, 1", "1, 0.1, -4", "3, 0.5, 0.5"})
    void theGradientMatchesFiniteDifferences(double lipschitz, double a, double b) {
        for (Architecture architecture : List.of(Architecture.LIPSAM_M, Architecture.COREM_LIPSAM_M)) {
            MaskPsi psi = (MaskPsi) architecture.psi(new Mask("sigmoid(t)", a, b));
            FastBound bound = FastBound.of(psi, lipschitz);
            assertThat(bound.byLipschitz())
                    .isCloseTo(slope(h -> FastBound.of(psi, lipschitz + h).value()), within(1e-3));
            assertThat(bound.byA())
                    .isCloseTo(
                            slope(h -> FastBound.of(psi.withLine(a + h, b), lipschitz)
                                    .value()),
                            within(1e-3));
            assertThat(bound.byB())
                    .isCloseTo(
                            slope(h -> FastBound.of(psi.withLine(a, b + h), lipschitz)
                                    .value()),
                            within(1e-3));
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "(1+sin(t))/2; t·g′(t)",
                "relu(t); g is not bounded",
                "log(2+t^2); g is not bounded",
                "min(sqrt(abs(t-1)),1); not Lipschitz",
                "min(sqrt(t-1),1); no value"
            })
    void aMaskWithNoBoundIsToldWhy(String g, String reason) {
        Certificate bound = Certificate.compute(Architecture.LIPSAM_M.psi(new Mask(g, 1, -1)), 1);
        assertThat(bound.isBounded()).isFalse();
        assertThat(bound.reason()).contains(reason);
    }

    @Test
    void aSpikeBetweenTheGridPointsIsNotMissed() {
        Certificate bound = Certificate.compute(
                Architecture.LIPSAM_M.psi(new Mask("sigmoid(t)+0.01*exp(-(1000*(t-30.3))^2)", 1, 0)), 0);
        // The spike's steepest slope is 0.01·1000·√(2/e), at a distance of 30.3 from b.
        assertTrueValueNear(bound, 30.3 * 10 * Math.sqrt(2 / Math.E) + 1);
    }

    @Test
    void aTailThatCannotBeEnclosedGivesAnEstimate() {
        Certificate bound =
                Certificate.compute(Architecture.LIPSAM_M.psi(new Mask("exp(t)/sqrt(1+exp(2*t))", 1, 0)), 1);
        assertThat(bound.evidence()).isEqualTo(Evidence.ESTIMATED);
        assertThat(bound.upper())
                .isCloseTo(
                        new Swarm(Architecture.LIPSAM_M.psi(new Mask("exp(t)/sqrt(1+exp(2*t))", 1, 0)), 1, 1)
                                .finish()
                                .value(),
                        withinPercentage(2));
    }

    @Test
    void thePapersUnrepairedArchitecturesHaveNone() {
        assertThat(Certificate.compute(Architecture.AM_E.psi(SIGMOID), 1).isBounded())
                .isFalse();
        assertThat(Certificate.compute(Architecture.AM_M.psi(SIGMOID), 1).isBounded())
                .isFalse();
    }

    @Test
    void aTypedPsiIsCheckedForZerosAndOnlyEstimated() {
        Certificate known = Certificate.compute(TypedPsi.parse("relu(min(u,v))"), 2);
        assertThat(known.upper()).isCloseTo(Math.sqrt(5), within(1e-9));
        assertThat(known.isProven()).isFalse();
        assertThat(Certificate.compute(TypedPsi.parse("relu(u)"), 1).reason()).contains("ψ(u, 0)");
        assertThat(Certificate.compute(TypedPsi.parse("sigmoid(u)*v"), 1).reason())
                .contains("not Lipschitz");
    }

    @Test
    void theLooseBoundIsLooser() {
        assertThat(SlopeOutline.looseBound(EstimatorPsi.RESIDUAL, 2, Certificate.of(EstimatorPsi.RESIDUAL, 2)))
                .isCloseTo(Math.sqrt(10), within(1e-12));
        Psi psi = Architecture.LIPSAM_M.psi(SIGMOID);
        assertThat(SlopeOutline.looseBound(psi, 1, Certificate.of(psi, 1)))
                .isGreaterThan(Certificate.of(psi, 1).upper());
    }

    private static void assertTrueValueNear(Certificate bound, double value) {
        assertThat(bound.isProven()).isTrue();
        assertThat(bound.upper()).isCloseTo(value, withinPercentage(0.1));
    }

    private static void assertTight(Certificate bound, double exact) {
        assertThat(bound.isProven()).isTrue();
        assertThat(exact).isBetween(bound.lower(), bound.upper());
        assertThat(bound.upper() - bound.lower()).isLessThan(1e-6 * exact);
    }

    private static double slope(DoubleUnaryOperator f) {
        return (f.applyAsDouble(1e-4) - f.applyAsDouble(-1e-4)) / 2e-4;
    }
}
