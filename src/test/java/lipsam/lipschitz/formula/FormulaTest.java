package lipsam.lipschitz.formula;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import lipsam.core.InputException;
import lipsam.lipschitz.modifier.BuiltInMask;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class FormulaTest {
    static Stream<String> formulas() {
        return Stream.concat(
                Arrays.stream(BuiltInMask.values()).map(BuiltInMask::formula),
                Stream.of(
                        "tanh(t)^2",
                        "exp(-t^2)",
                        "softplus(t)/(1+abs(t))",
                        "t/sqrt(1+t^2)",
                        "log(2+cos(3*t))",
                        "2^(-abs(t))",
                        "t^3/(1+t^4)",
                        "1/(1+exp(-2*t))"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "-t^2; -9",
                "2^-t; 0.125",
                "2^t^2; 512",
                "sin(pi/6); 0.5",
                "t-1-1; 1",
                "12/t/2; 2",
                "max(1,t,2); 3",
                "min(t,-1); -1",
                "t**2; 9",
                "−2·t; -6",
                "1e-1*t; 0.3",
                "SIGMOID(t-3); 0.5",
                "tanh(log(t)); 0.8",
                "relu(-t); 0",
                "2*-t; -6",
                "2exp(t-3); 2",
                "2sin(pi/2/t); 1",
                "2t^2; 18",
                "(t+1)(t-1); 8",
                "(t+1)sqrt(t+1); 8",
                "2e1t; 60",
                "2e/e; 2",
                "1e−1*t; 0.3",
                "-t*2+1; -5"
            })
    void readsAsAMathematicianWould(String text, double atThree) {
        assertThat(Formula.parse(text, "t").at(3)).isCloseTo(atThree, within(1e-12));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "sigmoid(t; closing bracket",
                "t +; character",
                "t 2 +; '2' at character 3 needs an operator",
                "+ t 2; needs an operator",
                "2 3; needs an operator",
                "t t *; needs an operator",
                "* t; missing at character 1",
                "t); closes no bracket",
                "(t,1); with a point",
                "sin t; in brackets",
                "x; in t",
                "foo(t); no function",
                "sin(0,5); with a point",
                "t/0; divides by zero",
                "t = 1; no meaning",
                "max(t,); missing",
                "log(-1); no finite value",
                "' '; empty"
            })
    void aRefusalNamesTheCause(String text, String cause) {
        assertThatThrownBy(() -> Formula.parse(text, "t"))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(cause);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "(1+t^2)^-100; 1e3; 0",
                "(1+t^2)^-100*t^200; 1e9; 1",
                "exp(t)/sqrt(1+exp(2*t)); 1000; 1",
                "log(exp(t)+exp(2*t)+1)/t; 1000; 2",
                "tanh(exp(-t))*exp(t); 1000; 1",
                "softplus(t)/exp(t); -1000; 1",
                "t^0.3; 0; 0",
                "tanh(t)/t; 0; 1",
                "(1-cos(t))/t^2; 0; 0.5",
                "log(t)/(t-1); 1; 1",
                "sin(3*(t-0.7))/(t-0.7); 0.7; 3"
            })
    void aValueSurvivesOverflowUnderflowAndHoles(String text, double t, double value) {
        assertThat(Formula.parse(text, "t").at(t)).isCloseTo(value, within(1e-12));
    }

    @Test
    void aSlopeStillCancelsWhereOneOfItsTermsUnderflows() {
        assertThat(Formula.parse("t^40/(1+t^40)", "t").derivative().at(1e6)).isCloseTo(0, within(1e-18));
    }

    @Test
    void limitsAreEnforcedAndUsable() {
        assertThat(Formula.parse("(".repeat(64) + "t" + ")".repeat(64), "t").at(2))
                .isEqualTo(2);
        assertThat(Formula.parse("t+".repeat(499) + "t", "t").derivative().at(2))
                .isEqualTo(500);
        assertThatThrownBy(() -> Formula.parse("(".repeat(65) + "t" + ")".repeat(65), "t"))
                .hasMessageContaining("64");
        assertThatThrownBy(() -> Formula.parse("t+".repeat(500) + "t", "t")).hasMessageContaining("1000");
    }

    @ParameterizedTest
    @MethodSource("formulas")
    void derivativesMatchFiniteDifferences(String text) {
        Formula f = Formula.parse(text, "t");
        new SplittableRandom(1)
                .doubles(100, -6, 6)
                .forEach(t -> assertThat(f.derivative().at(t))
                        .isCloseTo((f.at(t + 1e-6) - f.at(t - 1e-6)) / 2e-6, within(1e-7)));
    }

    @ParameterizedTest
    @MethodSource("formulas")
    void enclosuresHoldEveryValue(String text) {
        SplittableRandom random = new SplittableRandom(2);
        Formula g = Formula.parse(text, "t");
        for (Formula f : List.of(g, g.mirrored(), Formula.IDENTITY.times(g.derivative()))) {
            for (int trial = 0; trial < 300; trial++) {
                double low = random.nextDouble(-9, 9);
                double high = low + Math.exp(random.nextDouble(-20, 2));
                assertEncloses(f.over(new Interval(low, high)), f.at(random.nextDouble(low, high)));
                double start = Math.exp(random.nextDouble(0, 12));
                assertEncloses(f.beyond(start), f.at(start * Math.exp(random.nextDouble(0, 5))));
            }
        }
    }

    @Test
    void arithmeticRoundsOutwards() {
        SplittableRandom random = new SplittableRandom(3);
        for (int trial = 0; trial < 2000; trial++) {
            double a = Math.scalb(random.nextGaussian(), random.nextInt(-600, 300));
            double b = Math.scalb(random.nextGaussian(), random.nextInt(-600, 300));
            assertExactlyInside(Interval.of(a).plus(Interval.of(b)), new BigDecimal(a).add(new BigDecimal(b)));
            assertExactlyInside(Interval.of(a).times(Interval.of(b)), new BigDecimal(a).multiply(new BigDecimal(b)));
            assertExactlyInside(Interval.of(a).power(3), new BigDecimal(a).pow(3));
            assertExactlyInside(
                    Interval.of(a).power(-1), BigDecimal.ONE.divide(new BigDecimal(a), MathContext.DECIMAL128));
        }
    }

    @Test
    void theSupremumOfANeedleIsFound() {
        Supremum supremum = Supremum.of(Formula.parse("exp(-(1e5*(t-37.123))^2)", "t"), 0, 0, 1e-9);
        assertThat(supremum.upper()).isBetween(1.0, 1 + 1e-6);
        assertThat(supremum.bestAt()).isCloseTo(37.123, within(1e-6));
    }

    private static void assertEncloses(Interval enclosure, double value) {
        assertThat(enclosure.isUndefined() || !Double.isFinite(value) || enclosure.contains(value))
                .as("%s in %s", value, enclosure)
                .isTrue();
    }

    private static void assertExactlyInside(Interval enclosure, BigDecimal exact) {
        assertThat(exact).isBetween(new BigDecimal(enclosure.low()), new BigDecimal(enclosure.high()));
    }
}
