package lipsam.lipschitz.formula;

import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Fills the holes of a formula in one variable: points such as t = 0 in tanh(t)/t, where it is 0/0 but has a limit.
 * Around each, a series takes over. It has no cancellation, and it gives the proof an enclosure.
 */
final class Holes {
    private static final int MOST_TRIED = 8;
    /** A series reaches 2ᵏ to each side, for some k in this range. */
    private static final int SHORTEST = -40;

    private static final int LONGEST = 10;
    /** The share of the function's size that a series' remainder may have. */
    private static final double REMAINDER = 1e-14;

    private record Patch(Series left, Series right) {}

    private Holes() {}

    /** The term, with every hole filled that is shown to be one. */
    static int filled(Terms terms, int term) {
        Step[] steps = terms.extract(term);
        Formula formula = new Formula(steps);
        double[] gaps = suspects(terms, term)
                .filter(t -> formula.over(Interval.of(t)).isUndefined())
                .limit(MOST_TRIED)
                .toArray();
        int result = term;
        for (double centre : gaps) {
            int outside = result;
            result = widestPatch(steps, centre)
                    .map(patch -> inserted(terms, patch, centre, outside))
                    .orElse(outside);
        }
        return result;
    }

    /** The root of every linear part, and the points where powers and logarithms cancel. */
    private static DoubleStream suspects(Terms terms, int last) {
        int variable = terms.variable(0);
        return DoubleStream.concat(
                        DoubleStream.of(0, 1, -1),
                        IntStream.rangeClosed(0, last).mapToDouble(term -> new Sum(terms, term).root(variable)))
                .filter(Double::isFinite)
                .distinct();
    }

    private static Optional<Patch> widestPatch(Step[] steps, double centre) {
        Optional<Patch> widest = Optional.empty();
        int low = SHORTEST;
        int high = LONGEST;
        while (low <= high) {
            int middle = Math.floorDiv(low + high, 2);
            Optional<Patch> patch = patch(steps, centre, Math.scalb(1.0, middle));
            if (patch.isPresent()) {
                widest = patch;
                low = middle + 1;
            } else {
                high = middle - 1;
            }
        }
        return widest;
    }

    /** With a kink at the centre each side has its own series, and their limits must be equal exactly: |t|/t jumps. */
    private static Optional<Patch> patch(Step[] steps, double centre, double radius) {
        return series(steps, centre, -radius, radius)
                .map(both -> new Patch(both, both))
                .or(() -> series(steps, centre, -radius, 0)
                        .flatMap(left -> series(steps, centre, 0, radius).map(right -> new Patch(left, right)))
                        .filter(patch -> patch.left
                                .over(Interval.ZERO)
                                .minus(patch.right.over(Interval.ZERO))
                                .isZero()));
    }

    private static Optional<Series> series(Step[] steps, double centre, double from, double to) {
        return new Expansion(centre, new Interval(from, to)).of(steps).filter(series -> {
            Interval atEdge = series.over(Interval.of(to > 0 ? to : from));
            return atEdge.high() - atEdge.low()
                    <= accuracy(series) * atEdge.abs().high();
        });
    }

    /** A series cannot be more accurate than its limit is known. */
    private static double accuracy(Series series) {
        Interval limit = series.over(Interval.ZERO);
        return REMAINDER + (limit.contains(0) ? 0 : 4 * (limit.high() - limit.low()) / limit.least());
    }

    /** The series takes over at half its reach, so that both forms can be enclosed around the seam. */
    private static int inserted(Terms terms, Patch patch, double centre, int outside) {
        int offset = terms.plus(terms.variable(0), terms.constant(0 - centre));
        int inside = terms.select(offset, terms.series(patch.right, offset), terms.series(patch.left, offset));
        int beyond = terms.minus(
                terms.call(Operation.ABS, offset),
                terms.constant(patch.right.reach().high() / 2));
        return terms.select(beyond, outside, inside);
    }
}
