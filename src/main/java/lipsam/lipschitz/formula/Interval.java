package lipsam.lipschitz.formula;

import java.util.function.DoubleUnaryOperator;

/**
 * A set of reals, with arithmetic that rounds outwards, so that a result contains every possible exact value.
 *
 * <p>It assumes IEEE 754 arithmetic, and {@link Math}'s documented errors: 2.5 ulp for tanh, and 1 ulp for exp, expm1,
 * log, log1p, pow, sin, cos and atan. An infinite end means "no limit known", never an infinite value.
 * An operation that may leave its domain gives {@link #UNDEFINED}, which every later operation passes on.
 */
public record Interval(double low, double high) {
    public static final Interval ZERO = of(0);
    public static final Interval ONE = of(1);
    public static final Interval ALL = new Interval(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
    public static final Interval UNDEFINED = of(Double.NaN);

    private static final Interval POSITIVE = new Interval(0, Double.POSITIVE_INFINITY);
    private static final Interval UNIT = new Interval(-1, 1);
    /** Covers the 2.5 ulp of tanh, and the three roundings of the softplus. */
    private static final double FEW_ULPS = 1e-15;
    /** Beyond this angle the rounding of x/π could hide a peak of the sine. */
    private static final double LARGEST_ANGLE = 1e6;

    public static Interval of(double value) {
        return new Interval(value, value);
    }

    public boolean isUndefined() {
        return Double.isNaN(low) || Double.isNaN(high);
    }

    public boolean isZero() {
        return low == 0 && high == 0;
    }

    public boolean isFinite() {
        return Double.isFinite(low) && Double.isFinite(high);
    }

    boolean isPoint() {
        return low == high;
    }

    /** The member nearest to zero: as much of a value as is certain. NaN if undefined. */
    public double nearestZero() {
        return Math.max(low, Math.min(high, 0));
    }

    /** The least size of a member. NaN if undefined. */
    public double least() {
        return Math.abs(nearestZero());
    }

    public boolean contains(double value) {
        return low <= value && value <= high;
    }

    public Interval hull(Interval other) {
        return new Interval(Math.min(low, other.low), Math.max(high, other.high));
    }

    public Interval max(Interval other) {
        return new Interval(Math.max(low, other.low), Math.max(high, other.high));
    }

    public Interval negate() {
        return new Interval(-high, -low);
    }

    public Interval abs() {
        return contains(0) ? new Interval(0, Math.max(-low, high)) : high < 0 ? negate() : this;
    }

    public Interval plus(Interval other) {
        return new Interval(Rounding.sum(low, other.low).low, Rounding.sum(high, other.high).high);
    }

    public Interval minus(Interval other) {
        return plus(other.negate());
    }

    public Interval times(Interval other) {
        if (isUndefined() || other.isUndefined()) {
            return UNDEFINED;
        }
        return Rounding.product(low, other.low)
                .hull(Rounding.product(low, other.high))
                .hull(Rounding.product(high, other.low).hull(Rounding.product(high, other.high)));
    }

    public Interval power(double exponent) {
        boolean whole = exponent == Math.rint(exponent);
        if (isUndefined() || (!whole && low < 0) || (exponent < 0 && contains(0))) {
            return UNDEFINED;
        }
        if (whole && exponent % 2 != 0 && low < 0) {
            Interval below =
                    new Interval(Math.max(0, -high), -low).power(exponent).negate();
            return high > 0 ? below.hull(new Interval(0, high).power(exponent)) : below;
        }
        Interval size = abs();
        return Rounding.power(size.low, exponent)
                .hull(Rounding.power(size.high, exponent))
                .within(POSITIVE);
    }

    public Interval exp() {
        return rising(Math::exp, Rounding.ONE_ULP).within(POSITIVE);
    }

    Interval expm1() {
        return rising(Math::expm1, Rounding.ONE_ULP).within(new Interval(-1, Double.POSITIVE_INFINITY));
    }

    Interval log() {
        return low >= 0 && high > 0 ? new Interval(log(low).low, log(high).high) : UNDEFINED;
    }

    Interval atan() {
        return rising(Math::atan, Rounding.ONE_ULP);
    }

    Interval tanh() {
        return rising(Math::tanh, FEW_ULPS).within(UNIT);
    }

    Interval erf() {
        return rising(ErrorFunction::erf, ErrorFunction.ERROR).within(UNIT);
    }

    Interval erfc() {
        return negate().rising(x -> ErrorFunction.erfc(-x), ErrorFunction.ERROR).within(new Interval(0, 2));
    }

    Interval bell() {
        return power(2).negate().exp().times(Rounding.around(ErrorFunction.SLOPE, Rounding.ONE_ULP));
    }

    Interval softplus() {
        return Rounding.around(RealFunctions.softplus(low), FEW_ULPS)
                .hull(Rounding.around(RealFunctions.softplus(high), FEW_ULPS))
                .within(POSITIVE);
    }

    Interval sigmoid() {
        return ONE.plus(negate().exp()).power(-1).within(new Interval(0, 1));
    }

    Interval softsign() {
        return new Interval(softsign(low).low, softsign(high).high).within(UNIT);
    }

    Interval sin() {
        return wave(Math::sin, 0.5);
    }

    Interval cos() {
        return wave(Math::cos, 0);
    }

    /** A wave whose peaks lie at (2k + phase)·π and whose troughs lie halfway between them. */
    private Interval wave(DoubleUnaryOperator function, double phase) {
        if (isUndefined()) {
            return UNDEFINED;
        }
        if (!isFinite()) {
            return UNIT;
        }
        Interval ends =
                Rounding.of(function, low, Rounding.ONE_ULP).hull(Rounding.of(function, high, Rounding.ONE_ULP));
        if (isPoint() || Math.max(-low, high) > LARGEST_ANGLE) {
            // The slope is at most 1.
            return ends.plus(minus(this)).within(UNIT);
        }
        double from = (low / Math.PI - phase) / 2 - 1e-9;
        double to = (high / Math.PI - phase) / 2 + 1e-9;
        boolean peak = Math.floor(to) >= from;
        boolean trough = Math.floor(to - 0.5) >= from - 0.5;
        return new Interval(trough ? -1 : ends.low, peak ? 1 : ends.high).within(UNIT);
    }

    /** For a rising function that is exact at zero. */
    private Interval rising(DoubleUnaryOperator function, double error) {
        return new Interval(Rounding.of(function, low, error).low, Rounding.of(function, high, error).high);
    }

    private Interval within(Interval range) {
        return new Interval(Math.max(low, range.low), Math.min(high, range.high));
    }

    private static Interval softsign(double x) {
        return Double.isInfinite(x)
                ? of(Math.signum(x))
                : of(x).times(ONE.plus(of(Math.abs(x))).power(-1));
    }

    private static Interval log(double x) {
        return x == 1 ? ZERO : Rounding.around(Math.log(x), Rounding.ONE_ULP);
    }
}
