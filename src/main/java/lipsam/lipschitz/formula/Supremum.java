package lipsam.lipschitz.formula;

import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import lipsam.core.Cancellation;

/**
 * The supremum of a formula from some point to infinity, enclosed by interval branch and bound and a tail bound.
 *
 * @param upper proven to be at least every value, apart from those taken only at a kink; infinite if some part could not be enclosed
 * @param best the largest value that is certain to be taken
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
        double horizon = horizon(from);
        double tail = top(f.beyond(horizon));
        // With no tail bound nothing can be proven, but a search of the near part still sharpens the estimate.
        return new Search(f, known, tolerance, WORK)
                .run(from, Double.isFinite(tail) ? horizon : Math.abs(from) + 1e3, tail);
    }

    /** A short search of a range, which finds where a formula is large even on a narrow ridge. */
    public static Supremum roughly(Formula f, double from, double to) {
        return new Search(f, 0, 1e-2, WORK / 100).run(from, to, Double.NEGATIVE_INFINITY);
    }

    /** Whether a formula is proven to have a value at every point from this one on. */
    public static boolean isDefined(Formula f, double from) {
        // −f² has the ceiling 0 wherever f can be enclosed at all.
        return Double.isFinite(of(f.squared().times(-1), from, 0, 1).upper());
    }

    /** Where the tail bound takes over: so far out that, in the tail, t − from is t to twelve digits. */
    public static double horizon(double from) {
        return 1e12 * Math.max(1, Math.abs(from));
    }

    /** @param atMiddle as low as rounding lets the enclosure get in this box, if that is known */
    private record Box(double low, double high, double upper, double atMiddle) {}

    private static final class Search {
        private final Formula f;
        private final Pieces pieces;
        private final long budget;
        private final double tolerance;
        private final PriorityQueue<Box> open = new PriorityQueue<>(
                Comparator.comparingDouble(Box::upper).reversed().thenComparingDouble(box -> box.high - box.low));
        private double best;
        private double bestAt = Double.NaN;
        private long work;

        Search(Formula f, double known, double tolerance, long budget) {
            this.f = f;
            this.tolerance = tolerance;
            this.budget = budget;
            pieces = new Pieces(f);
            best = known;
        }

        Supremum run(double from, double to, double tail) {
            open.add(box(from, to));
            double finiteTail = Double.isFinite(tail) ? tail : Double.NEGATIVE_INFINITY;
            for (int split = 0; work + pieces.work() < budget; split++) {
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
            Interval span = new Interval(low, high);
            Interval centre = Interval.of(middle);
            Interval direct = f.over(span);
            Interval atMiddle = f.over(centre);
            work += 2L * f.size();
            if (atMiddle.low() > best) {
                best = atMiddle.low();
                bestAt = middle;
            }
            // A piece may have dropped the very part that has no value, so only the whole formula can vouch for that.
            List<Pieces.Smooth> smooth = direct.isUndefined() ? List.of() : pieces.on(span);
            double byPieces = smooth.stream()
                    .mapToDouble(piece -> ceiling(piece, span, centre))
                    .max()
                    .orElse(Double.POSITIVE_INFINITY);
            double floor =
                    smooth.size() == 1 ? smooth.get(0).value().over(centre).high() : Double.NaN;
            return new Box(
                    low,
                    high,
                    Math.min(top(direct), byPieces),
                    Double.isFinite(floor) ? floor : Double.NEGATIVE_INFINITY);
        }

        /** The mean value form errs by the square of the width, and the direct one serves on wide boxes. */
        private double ceiling(Pieces.Smooth piece, Interval span, Interval centre) {
            work += 2L * piece.value().size() + piece.slope().size();
            Interval direct = piece.value().over(span);
            Interval meanValue =
                    piece.value().over(centre).plus(piece.slope().over(span).times(span.minus(centre)));
            return direct.isUndefined() ? Double.POSITIVE_INFINITY : Math.min(direct.high(), top(meanValue));
        }

        /** Wide boxes are halved in their order of magnitude. Zero, where kinks and holes often lie, becomes an end. */
        private static double middle(double low, double high) {
            if (low < 0 && high > 0) {
                return 0;
            }
            boolean wide = high - low > 1 + Math.min(Math.abs(low), Math.abs(high));
            return wide
                    ? Math.sinh((RealFunctions.asinh(low) + RealFunctions.asinh(high)) / 2)
                    : low + (high - low) / 2;
        }
    }

    private static double top(Interval enclosure) {
        return enclosure.isUndefined() ? Double.POSITIVE_INFINITY : enclosure.high();
    }
}
