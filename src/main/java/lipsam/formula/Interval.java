package lipsam.formula;

/**
 * A set of reals, with arithmetic that rounds outwards, so that a result contains every possible exact value.
 *
 * <p>It assumes IEEE 754 arithmetic, and {@link Math}'s documented error of at most 1 ulp for exp, log, pow, sin, cos
 * and atan; those results are widened by two steps. An infinite end means "no limit known", never an infinite value.
 * An operation that may leave its domain gives {@link #UNDEFINED}, which every later operation passes on.
 */
public record Interval(double low, double high) {
    public static final Interval ZERO = of(0);
    public static final Interval ONE = of(1);
    public static final Interval ALL = new Interval(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
    public static final Interval UNDEFINED = of(Double.NaN);

    private static final Interval POSITIVE = new Interval(0, Double.POSITIVE_INFINITY);
    private static final Interval UNIT = new Interval(-1, 1);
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
        if (isZero() || other.isZero()) {
            return isZero() ? other : this;
        }
        double lowSum = low + other.low;
        double highSum = high + other.high;
        // A sum that rounds to zero is exactly zero.
        return new Interval(lowSum == 0 ? 0 : Math.nextDown(lowSum), highSum == 0 ? 0 : Math.nextUp(highSum));
    }

    public Interval minus(Interval other) {
        return plus(other.negate());
    }

    public Interval times(Interval other) {
        if (isUndefined() || other.isUndefined()) {
            return UNDEFINED;
        }
        return product(low, other.low)
                .hull(product(low, other.high))
                .hull(product(high, other.low).hull(product(high, other.high)));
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
        if (size.isZero()) {
            return ZERO;
        }
        double first = RealFunctions.power(size.low, exponent);
        double second = RealFunctions.power(size.high, exponent);
        return widened(Math.min(first, second), Math.max(first, second)).within(POSITIVE);
    }

    public Interval exp() {
        return widened(Math.exp(low), Math.exp(high)).within(POSITIVE);
    }

    Interval log() {
        return low >= 0 ? widened(Math.log(low), Math.log(high)) : UNDEFINED;
    }

    Interval atan() {
        return widened(Math.atan(low), Math.atan(high));
    }

    Interval sigmoid() {
        return ONE.plus(negate().exp()).power(-1).within(new Interval(0, 1));
    }

    Interval softsign() {
        return new Interval(softsign(low).low, softsign(high).high).within(UNIT);
    }

    Interval sin() {
        return wave(Math.sin(low), Math.sin(high), 0.5);
    }

    Interval cos() {
        return wave(Math.cos(low), Math.cos(high), 0);
    }

    /** A wave whose peaks lie at (2k + phase)·π and whose troughs lie halfway between them. */
    private Interval wave(double atLow, double atHigh, double phase) {
        if (isUndefined()) {
            return UNDEFINED;
        }
        if (Math.max(-low, high) > LARGEST_ANGLE) {
            return UNIT;
        }
        double from = (low / Math.PI - phase) / 2 - 1e-9;
        double to = (high / Math.PI - phase) / 2 + 1e-9;
        boolean peak = Math.floor(to) >= from;
        boolean trough = Math.floor(to - 0.5) >= from - 0.5;
        return widened(trough ? -1 : Math.min(atLow, atHigh), peak ? 1 : Math.max(atLow, atHigh))
                .within(UNIT);
    }

    private Interval within(Interval range) {
        return new Interval(Math.max(low, range.low), Math.min(high, range.high));
    }

    private static Interval softsign(double x) {
        return Double.isInfinite(x)
                ? of(Math.signum(x))
                : of(x).times(ONE.plus(of(Math.abs(x))).power(-1));
    }

    private static Interval product(double a, double b) {
        if (a == 0 || b == 0) {
            return ZERO;
        }
        double product = a * b;
        // Underflow must not carry an end across zero.
        return (a > 0) == (b > 0)
                ? new Interval(Math.max(0, Math.nextDown(product)), Math.nextUp(product))
                : new Interval(Math.nextDown(product), Math.min(0, Math.nextUp(product)));
    }

    private static Interval widened(double low, double high) {
        return new Interval(Math.nextDown(Math.nextDown(low)), Math.nextUp(Math.nextUp(high)));
    }
}
