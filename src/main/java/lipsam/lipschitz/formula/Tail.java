package lipsam.lipschitz.formula;

import java.util.Optional;
import java.util.function.BinaryOperator;

/**
 * An enclosure of a function towards infinity: f(t) ∈ factor·t^order for every t ≥ start, where start ≥ 1.
 *
 * <p>Keeping the order apart is what lets t·g′(t) come out finite where plain intervals would give ∞·0.
 */
record Tail(Interval factor, double order, double start) {
    /** An exponential decay is written as this power, which outweighs any sensible growth that multiplies it. */
    private static final int DECAY_ORDER = 8;

    /** Every value that the function takes from the start on. */
    Interval range() {
        return factorAt(0);
    }

    Tail flat(Interval range) {
        return new Tail(range, 0, start);
    }

    Tail with(Interval newFactor) {
        return new Tail(newFactor, order, start);
    }

    Tail negate() {
        return with(factor.negate());
    }

    Tail times(Tail other) {
        return new Tail(factor.times(other.factor), order + other.order, start);
    }

    Tail power(double exponent) {
        // Orders must add without rounding.
        return Terms.isExact(order * exponent)
                ? new Tail(factor.power(exponent), order * exponent, start)
                : flat(range().power(exponent));
    }

    Tail max(Tail other) {
        Interval lead = join(other, Interval::minus).factor;
        return lead.low() > 0 ? this : lead.high() < 0 ? other : join(other, Interval::max);
    }

    /** For sums, maxima and hulls, which commute with multiplying both sides by a power of t. */
    Tail join(Tail other, BinaryOperator<Interval> operation) {
        double common = factor.isZero() ? other.order : other.factor.isZero() ? order : Math.max(order, other.order);
        return new Tail(operation.apply(factorAt(common), other.factorAt(common)), common, start);
    }

    /** Encloses everything between 0 and the exponential of this function, if it falls fast enough to make that decay. */
    Optional<Tail> decay() {
        // tᵐ·exp(−c·tᵏ) falls from the start on once c·k·startᵏ ≥ m.
        Interval atStart = factor.times(Interval.of(start).power(order));
        if (order > 0 && -atStart.high() * order > DECAY_ORDER + 1) {
            double most =
                    atStart.exp().times(Interval.of(start).power(DECAY_ORDER)).high();
            return Optional.of(new Tail(new Interval(0, most), -DECAY_ORDER, start));
        }
        return Optional.empty();
    }

    private Interval factorAt(double newOrder) {
        if (newOrder == order) {
            return factor;
        }
        Interval edge = Interval.of(start).power(order - newOrder);
        return factor.times(
                order < newOrder ? new Interval(0, edge.high()) : new Interval(edge.low(), Double.POSITIVE_INFINITY));
    }
}
