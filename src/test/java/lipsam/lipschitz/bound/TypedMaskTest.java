package lipsam.lipschitz.bound;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import lipsam.core.Evidence;
import lipsam.lipschitz.formula.Formula;
import lipsam.lipschitz.modifier.Architecture;
import lipsam.lipschitz.modifier.Mask;
import lipsam.lipschitz.modifier.Psi;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Bounds of typed mask functions, with L = 1 and a = 1. */
class TypedMaskTest {
    /** A formula, and the same function in plain Java. */
    private record Twin(String text, DoubleUnaryOperator value) {}

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "COREM_LIPSAM_M; tanh(softplus(t)); 1.018149",
                "LIPSAM_M; 3*min(max(t,0),1)^2-2*min(max(t,0),1)^3; 3.796039",
                "COREM_LIPSAM_M; tanh(t)/t; 1.452172"
            })
    void kinksAndHolesLeaveTheProofTight(Architecture architecture, String g, double expected) {
        Certificate bound = bound(architecture, g, -1);
        assertThat(bound.isProven()).isTrue();
        assertThat(bound.upper()).isCloseTo(expected, within(1e-6)).isCloseTo(bound.lower(), within(1e-6));
        assertThat(bound.warnings()).isEmpty();
    }

    @Test
    void aHoleAtTheStartOfTheLineIsFilled() {
        Certificate bound = bound(Architecture.COREM_LIPSAM_M, "tanh(t)/t", 0);
        assertThat(bound.isProven()).isTrue();
        assertThat(bound.upper()).isCloseTo(byChords(t -> t == 0 ? 1 : Math.tanh(t) / t, 0), within(1e-3));
    }

    @Test
    void aHoleBetweenTwoDoublesGetsASoundEstimate() {
        Certificate bound = bound(Architecture.LIPSAM_M, "tanh(3*t-1)/(3*t-1)", -1);
        assertThat(bound.evidence()).isEqualTo(Evidence.ESTIMATED);
        assertThat(bound.upper()).isCloseTo(byChords(t -> Math.tanh(3 * t - 1) / (3 * t - 1), -1), within(1e-3));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "1/t",
                "1/(t-2)^2",
                "1/(3*t-2)",
                "abs(t)/t",
                "1+1e-30*abs(t)/t",
                "tanh(t)/abs(t)",
                "tanh(t)/t^2",
                "atan(1/t)",
                "tanh(sqrt(abs(t)))",
                "tanh(t)/t+1e-30/(t-0.001)",
                "relu(-t)*log(5-t)"
            })
    void aPoleAJumpOrAGapIsNeverProven(String g) {
        assertThat(bound(Architecture.LIPSAM_M, g, -1).isProven()).isFalse();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "1/sigmoid(-3*t)",
                "log(sigmoid(-t))",
                "1/relu(t)",
                "exp((t-1)/t)",
                "cos((1-7*t)^-2)",
                "tanh(t*log(abs(t)))",
                "1/(3*t-2)"
            })
    void whatGrowsWithoutLimitGetsNoEstimateEither(String g) {
        assertThat(bound(Architecture.LIPSAM_M, g, -1).isBounded()).isFalse();
    }

    /** Chords are attained slopes, so no proof may lie below what they give. */
    @Test
    void proofsOfRandomFormulasAgreeWithTheirChords() {
        SplittableRandom random = new SplittableRandom(Long.getLong("formula.seed", 1));
        int rounds = Integer.getInteger("formula.rounds", 40);
        int tight = 0;
        for (int trial = 0; trial < rounds; trial++) {
            Twin g = randomTwin(random, 3);
            double b = random.nextInt(-3, 2);
            Certificate bound = bound(Architecture.LIPSAM_M, g.text, b);
            if (bound.isProven()) {
                double chords = byChords(g.value, b);
                assertThat(bound.upper()).as("%s, b = %s", g.text, b).isGreaterThan(chords * (1 - 1e-4) - 1e-7);
                // The chords can miss a steep stretch between two close kinks, so a higher bound is only counted.
                tight += !bound.isWide() && bound.upper() < chords * 1.01 + 1e-7 ? 1 : 0;
            }
        }
        assertThat(tight).isGreaterThan(rounds * 4 / 5);
    }

    @Test
    void theLooseBoundSeesANeedle() {
        Psi psi = Architecture.LIPSAM_M.psi(new Mask("sigmoid(t)+exp(-1e12*(t-3.3)^2)", 1, -1));
        // The needle's steepest slope is 1e6·√(2/e), at a distance of 4.3 from b.
        double steepest = 4.3e6 * Math.sqrt(2 / Math.E);
        for (double lipschitz : new double[] {0, 1, 3}) {
            Certificate bound = Certificate.compute(psi, lipschitz);
            assertThat(SlopeOutline.looseBound(psi, lipschitz, bound))
                    .isGreaterThanOrEqualTo(bound.lower())
                    .isCloseTo(steepest * Math.hypot(lipschitz, 1), withinPercentage(1e-3));
        }
    }

    @ParameterizedTest
    @CsvSource({"log(-1-t^2), no values", "log(t), no value", "sigmoid(sqrt(2000-t)), no value"})
    void nothingIsProvenOfAFormulaWithNoValues(String g, String reason) {
        assertThat(Condition.onMask(Formula.parse(g, "t")))
                .containsExactly(new Condition("g has a value for every t", false, Evidence.OBSERVED));
        Certificate bound = bound(Architecture.LIPSAM_M, "tanh(" + g + ")", -1);
        assertThat(bound.isBounded()).isFalse();
        assertThat(bound.reason()).contains(reason);
    }

    @Test
    void aJumpWithAFlatDerivativeIsNotCalledLipschitz() {
        assertThat(Condition.onMask(Formula.parse("atan(1/t)+atan(t)", "t")))
                .contains(new Condition("g is Lipschitz continuous", false, Evidence.OBSERVED));
    }

    @Test
    void anUnboundedMaskCanStillBeProvenLipschitz() {
        assertThat(Condition.onMask(Formula.parse("relu(t)", "t")))
                .contains(
                        new Condition("g is bounded", false, Evidence.OBSERVED),
                        new Condition("g is Lipschitz continuous", true, Evidence.PROVEN));
    }

    private static Certificate bound(Architecture architecture, String g, double b) {
        return Certificate.compute(architecture.psi(new Mask(g, 1, b)), 1);
    }

    /** B = min over θ of max √(p²/θ + q²/(1 − θ)), from difference quotients alone. */
    private static double byChords(DoubleUnaryOperator h, double b) {
        int count = 30_000;
        double[] p = new double[count];
        double[] q = new double[count];
        double line = 0;
        for (int i = 0; i < count; i++) {
            double offset = Math.sinh(i * 5e-4 + 2e-6);
            double step = 1e-6 * (1 + offset);
            double t = b + offset;
            p[i] = offset * (h.applyAsDouble(t + step) - h.applyAsDouble(t - step)) / (2 * step);
            q[i] = h.applyAsDouble(t);
            line = Math.max(line, Math.abs(p[i] + q[i]));
        }
        double low = 0;
        double high = 1;
        for (int round = 0; round < 60; round++) {
            double third = (high - low) / 3;
            if (ellipse(p, q, line, low + third) < ellipse(p, q, line, high - third)) {
                high -= third;
            } else {
                low += third;
            }
        }
        return Math.sqrt(ellipse(p, q, line, (low + high) / 2));
    }

    private static double ellipse(double[] p, double[] q, double line, double theta) {
        double most = line * line / (1 - theta);
        for (int i = 0; i < p.length; i++) {
            most = Math.max(most, p[i] * p[i] / theta + q[i] * q[i] / (1 - theta));
        }
        return most;
    }

    private static Twin randomTwin(SplittableRandom random, int depth) {
        if (depth == 0) {
            return randomBend(random);
        }
        Twin x = randomTwin(random, depth - 1);
        Twin y = randomTwin(random, random.nextInt(depth));
        DoubleUnaryOperator f = x.value;
        DoubleUnaryOperator g = y.value;
        List<Twin> choices = List.of(
                new Twin("(" + x.text + "+" + y.text + ")", t -> f.applyAsDouble(t) + g.applyAsDouble(t)),
                new Twin("(" + x.text + "-" + y.text + ")", t -> f.applyAsDouble(t) - g.applyAsDouble(t)),
                new Twin("(" + x.text + "*" + y.text + ")", t -> f.applyAsDouble(t) * g.applyAsDouble(t)),
                new Twin("max(" + x.text + "," + y.text + ")", t -> Math.max(f.applyAsDouble(t), g.applyAsDouble(t))),
                new Twin("min(" + x.text + "," + y.text + ")", t -> Math.min(f.applyAsDouble(t), g.applyAsDouble(t))),
                new Twin("abs(" + x.text + "-0.5)", t -> Math.abs(f.applyAsDouble(t) - 0.5)),
                new Twin("(1-" + x.text + ")", t -> 1 - f.applyAsDouble(t)),
                new Twin("(1+tanh(" + x.text + "))", t -> 1 + Math.tanh(f.applyAsDouble(t))),
                new Twin("(1-exp(" + x.text + "))", t -> 1 - Math.exp(f.applyAsDouble(t))),
                new Twin("sin(" + x.text + ")", t -> Math.sin(f.applyAsDouble(t))));
        return choices.get(random.nextInt(choices.size()));
    }

    private static Twin randomBend(SplittableRandom random) {
        double slope = List.of(-2.0, -1.0, 0.3, 0.5, 1.0, 3.0).get(random.nextInt(6));
        double shift = random.nextInt(3) == 0 ? random.nextInt(-2, 3) : 0;
        String x = "(" + slope + "*(t+" + shift + "))";
        List<Twin> bends = List.of(
                new Twin("tanh" + x, Math::tanh),
                new Twin("atan" + x, Math::atan),
                new Twin("(1/(1+exp" + x + "))", s -> 1 / (1 + Math.exp(s))),
                new Twin("(exp" + x + "/(2+3*exp" + x + "))", s -> 1 / (2 * Math.exp(-s) + 3)),
                new Twin("exp(-" + x + "^2)", s -> Math.exp(-s * s)),
                new Twin("softsign" + x, s -> s / (1 + Math.abs(s))),
                new Twin("min(relu" + x + ",1)", s -> Math.min(Math.max(s, 0), 1)),
                new Twin("(1/max(" + x + ",1))", s -> 1 / Math.max(s, 1)),
                new Twin("tanh(softplus" + x + ")", s -> Math.tanh(Math.log1p(Math.exp(s)))),
                new Twin("(tanh" + x + "/" + x + ")", s -> Math.tanh(s) / s));
        Twin bend = bends.get(random.nextInt(bends.size()));
        return new Twin(bend.text, t -> bend.value.applyAsDouble(slope * (t + shift)));
    }
}
