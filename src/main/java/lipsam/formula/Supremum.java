package lipsam.formula;

import java.util.Comparator;
import java.util.PriorityQueue;
import lipsam.core.Cancellation;

/**
 * The supremum of a formula from some point to infinity, enclosed by interval branch and bound and a tail bound.
 *
 * @param upper proven to be at least every value; infinite if some part could not be enclosed
 * @param best the largest value met
 * @param bestAt where it was met
 * @param upperAt where the enclosure is highest; infinite for the tail
 */
public record Supremum(double upper, double best, double bestAt, double upperAt) {
    /** Steps of formula that a search may evaluate, which bounds its time whatever was typed. */
    private static final int WORK = 12_000_000;

    /** Where a function is flat at its top, every box must be narrowed; after this many the search settles for less. */
    private static final int PATIENCE = 1500;

    private static final double COARSE_TOLERANCE = 8e-7;

    /** Stops once the enclosure is within {@code tolerance} of the best value met, or of {@code known}. */
    public static Supremum of(Formula f, double from, double known, double tolerance) {
        return new Search(f, known, tolerance).run(from);
    }

    /** Where the tail bound takes over: so far out that, in the tail, t − from is t to twelve digits. */
    public static double horizon(double from) {
        return 1e12 * Math.max(1, Math.abs(from));
    }

    private record Box(double low, double high, double upper, double atMiddle) {}

    private static final class Search {
        private final Formula f;
        private final Formula slope;
        private final double tolerance;
        private final PriorityQueue<Box> open = new PriorityQueue<>(
                Comparator.comparingDouble(Box::upper).reversed().thenComparingDouble(box -> box.high - box.low));
        private double best;
        private double bestAt = Double.NaN;

        Search(Formula f, double known, double tolerance) {
            this.f = f;
            this.tolerance = tolerance;
            slope = f.derivative();
            best = known;
        }

        Supremum run(double from) {
            double horizon = horizon(from);
            double tail = top(f.beyond(horizon));
            // With no tail bound nothing can be proven, but a search of the near part still sharpens the estimate.
            open.add(box(from, Double.isFinite(tail) ? horizon : Math.abs(from) + 1e3));
            double finiteTail = Double.isFinite(tail) ? tail : Double.NEGATIVE_INFINITY;
            for (int split = 0; split < WORK / (6 * f.size() + 2 * slope.size()); split++) {
                double slack = split < PATIENCE ? tolerance : Math.max(tolerance, COARSE_TOLERANCE);
                Box box = open.element();
                double middle = middle(box.low, box.high);
                double floor = Math.max(Math.max(best, box.atMiddle), finiteTail);
                if ((Double.isFinite(box.upper) && box.upper <= floor + slack * Math.max(1, Math.abs(floor)))
                        || middle <= box.low
                        || middle >= box.high) {
                    break;
                }
                open.remove();
                open.add(box(box.low, middle));
                open.add(box(middle, box.high));
                Cancellation.check();
            }
            Box highest = open.element();
            return new Supremum(
                    Math.max(highest.upper, tail),
                    best,
                    bestAt,
                    highest.upper >= tail ? highest.low : Double.POSITIVE_INFINITY);
        }

        private Box box(double low, double high) {
            double middle = middle(low, high);
            double value = f.at(middle);
            if (value > best) {
                best = value;
                bestAt = middle;
            }
            Interval span = new Interval(low, high);
            Interval direct = f.over(span);
            Interval atMiddle = f.over(Interval.of(middle));
            // The mean value form errs by the square of the width; at a kink it is infinite, and the direct one serves.
            double meanValue = top(atMiddle.plus(slope.over(span).times(span.minus(Interval.of(middle)))));
            double upper = direct.isUndefined() ? Double.POSITIVE_INFINITY : Math.min(direct.high(), meanValue);
            return new Box(
                    low, high, upper, Double.isFinite(atMiddle.high()) ? atMiddle.high() : Double.NEGATIVE_INFINITY);
        }

        /** Wide boxes are halved in their order of magnitude. */
        private static double middle(double low, double high) {
            boolean wide = high - low > 1 + Math.min(Math.abs(low), Math.abs(high));
            return wide
                    ? Math.sinh((RealFunctions.asinh(low) + RealFunctions.asinh(high)) / 2)
                    : low + (high - low) / 2;
        }

        private static double top(Interval enclosure) {
            return enclosure.isUndefined() ? Double.POSITIVE_INFINITY : enclosure.high();
        }
    }
}
