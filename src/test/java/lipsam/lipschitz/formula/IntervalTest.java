package lipsam.lipschitz.formula;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lipsam.core.Resources;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Checks values, slopes and enclosures against {@code functions.csv}, which mpmath computed. */
class IntervalTest {
    /** The table has 25 digits, and its slopes are difference quotients that resolve no less than this. */
    private static final BigDecimal TABLE_ERROR = new BigDecimal("1e-24");

    private static final BigDecimal TABLE_FLOOR = new BigDecimal("1e-400");

    record Row(double t, BigDecimal value, BigDecimal slope) {}

    static Stream<Arguments> table() throws IOException {
        Map<String, List<Row>> rows = CSVParser.parse(Resources.text("functions.csv"), CSVFormat.DEFAULT).stream()
                .skip(1)
                .collect(Collectors.groupingBy(
                        row -> row.get(0),
                        TreeMap::new,
                        Collectors.mapping(
                                row -> new Row(Double.parseDouble(row.get(1)), number(row.get(2)), number(row.get(3))),
                                Collectors.toList())));
        return rows.entrySet().stream().map(each -> Arguments.of(each.getKey(), Named.of("rows", each.getValue())));
    }

    @ParameterizedTest
    @MethodSource("table")
    void aPointsEnclosureHoldsTheExactValueAndIsNarrow(String text, List<Row> rows) {
        Formula f = Formula.parse(text, "t");
        for (Row row : rows) {
            Interval value = f.over(Interval.of(row.t));
            assertInside(value, row.value);
            assertInside(f.derivative().over(Interval.of(row.t)), row.slope);
            double exact = row.value.doubleValue();
            if (Double.isFinite(exact)) {
                assertThat(value.high() - value.low())
                        .as("width at %s", row.t)
                        .isLessThanOrEqualTo(1e-11 * Math.abs(exact) + 1e-300);
                assertThat(Math.abs(f.at(row.t) - exact))
                        .as("error at %s", row.t)
                        .isLessThanOrEqualTo(1e-13 * Math.abs(exact) + 1e-300);
            }
        }
    }

    @ParameterizedTest
    @MethodSource("table")
    void soDoesEveryIntervalAroundThePointAndEveryTailBeforeIt(String text, List<Row> rows) {
        Formula f = Formula.parse(text, "t");
        Formula slope = f.derivative();
        SplittableRandom random = new SplittableRandom(1);
        int defined = 0;
        for (Row row : rows) {
            for (int trial = 0; trial < 40; trial++) {
                Interval around = new Interval(
                        row.t - Math.exp(random.nextDouble(-30, 3)), row.t + Math.exp(random.nextDouble(-30, 3)));
                defined += assertInsideIfDefined(f.over(around), row.value);
                assertInsideIfDefined(slope.over(around), row.slope);
                if (Math.abs(row.t) > 1) {
                    double start = random.nextDouble(1, Math.abs(row.t));
                    assertInsideIfDefined((row.t > 0 ? f : f.mirrored()).beyond(start), row.value);
                    assertInsideIfDefined((row.t > 0 ? slope : slope.mirrored()).beyond(start), row.slope);
                }
            }
        }
        assertThat(defined).isGreaterThan(10 * rows.size());
    }

    /** Short mantissas make many results exact, and a result that is called exact must be. */
    @Test
    void resultsThatAreNotRoundedAreExact() {
        SplittableRandom random = new SplittableRandom(2);
        int points = 0;
        for (int trial = 0; trial < 3000; trial++) {
            double a = shortNumber(random);
            double b = shortNumber(random);
            Interval product = Interval.of(a).times(Interval.of(b));
            assertExactlyInside(product, new BigDecimal(a).multiply(new BigDecimal(b)));
            assertExactlyInside(Interval.of(a).plus(Interval.of(b)), new BigDecimal(a).add(new BigDecimal(b)));
            Interval root = Interval.of(Math.abs(a)).power(0.5);
            assertThat(new BigDecimal(Math.abs(a)))
                    .isBetween(new BigDecimal(root.low()).pow(2), new BigDecimal(root.high()).pow(2));
            points += product.isPoint() ? 1 : 0;
        }
        assertThat(points).isBetween(500, 2500);
    }

    private static double shortNumber(SplittableRandom random) {
        long mantissa = random.nextLong() >> random.nextInt(11, 63);
        return Math.scalb(
                (double) mantissa, random.nextInt(4) == 0 ? random.nextInt(-1090, 400) : random.nextInt(-9, 9));
    }

    /** A number far below the doubles counts as the table's floor, which spares sums of enormous length. */
    private static BigDecimal number(String text) {
        BigDecimal number = new BigDecimal(text);
        return number.abs().compareTo(TABLE_FLOOR) < 0 ? BigDecimal.ZERO : number;
    }

    private static int assertInsideIfDefined(Interval enclosure, BigDecimal exact) {
        if (enclosure.isUndefined()) {
            return 0;
        }
        assertInside(enclosure, exact);
        return 1;
    }

    private static void assertInside(Interval enclosure, BigDecimal tabled) {
        assertBetween(enclosure, tabled, tabled.abs().multiply(TABLE_ERROR).add(TABLE_FLOOR));
    }

    private static void assertExactlyInside(Interval enclosure, BigDecimal exact) {
        assertBetween(enclosure, exact, BigDecimal.ZERO);
    }

    private static void assertBetween(Interval enclosure, BigDecimal exact, BigDecimal slack) {
        boolean inside = !enclosure.isUndefined()
                && (enclosure.low() == Double.NEGATIVE_INFINITY
                        || new BigDecimal(enclosure.low()).compareTo(exact.add(slack)) <= 0)
                && (enclosure.high() == Double.POSITIVE_INFINITY
                        || new BigDecimal(enclosure.high()).compareTo(exact.subtract(slack)) >= 0);
        assertThat(inside).as("%s in %s", exact, enclosure).isTrue();
    }
}
