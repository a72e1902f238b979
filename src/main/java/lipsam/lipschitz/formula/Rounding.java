package lipsam.lipschitz.formula;

import java.util.function.DoubleUnaryOperator;

/**
 * Encloses the exact result of one operation on doubles. A result that needed no rounding stays a single point, which
 * is how a proof can know that a kink or a 0/0 lies exactly at some t.
 */
final class Rounding {
    /** Covers an error of 1 ulp, which is at most 2⁻⁵² of the value, and the rounding of the margin itself. */
    static final double ONE_ULP = 4e-16;

    private static final int MANTISSA_BITS = 53;

    private Rounding() {}

    static Interval sum(double a, double b) {
        double sum = a + b;
        // Knuth's two-sum gives the rounding error exactly, unless something overflows.
        double fromB = sum - a;
        double error = (a - (sum - fromB)) + (b - fromB);
        boolean known = Double.isFinite(error);
        return new Interval(
                known && error >= 0 ? sum : Math.nextDown(sum), known && error <= 0 ? sum : Math.nextUp(sum));
    }

    static Interval product(double a, double b) {
        if (a == 0 || b == 0) {
            return Interval.ZERO;
        }
        double product = a * b;
        if (isNormal(product) && (isPowerOfTwo(a) || isPowerOfTwo(b) || bits(a) + bits(b) <= MANTISSA_BITS)) {
            return Interval.of(product);
        }
        // Underflow must not carry an end across zero.
        return (a > 0) == (b > 0)
                ? new Interval(Math.max(0, Math.nextDown(product)), Math.nextUp(product))
                : new Interval(Math.nextDown(product), Math.min(0, Math.nextUp(product)));
    }

    /** For a base that is not negative, and is positive if the exponent is negative. */
    static Interval power(double base, double exponent) {
        if (exponent == 2) {
            return product(base, base);
        }
        double power = RealFunctions.power(base, exponent);
        boolean exact = base == 0
                || base == 1
                || (exponent == -1 && product(base, power).equals(Interval.ONE))
                || (exponent == 0.5 && product(power, power).equals(Interval.of(base)));
        return exact ? Interval.of(power) : around(power, ONE_ULP);
    }

    /** For a function that is exact at zero, and elsewhere within this relative error. */
    static Interval of(DoubleUnaryOperator function, double x, double error) {
        double value = function.applyAsDouble(x);
        return x == 0 ? Interval.of(value) : around(value, error);
    }

    /** The absolute margin serves below the normal range, where errors are no longer relative. */
    static Interval around(double value, double error) {
        double finite = Math.max(-Double.MAX_VALUE, Math.min(Double.MAX_VALUE, value));
        double margin = Math.abs(finite) * error + 16 * Double.MIN_VALUE;
        return new Interval(finite - margin, finite + margin);
    }

    /** Whether a result lies where doubles keep their full precision. */
    static boolean isNormal(double value) {
        return Math.abs(value) > Double.MIN_NORMAL && Math.abs(value) <= Double.MAX_VALUE;
    }

    static boolean isPowerOfTwo(double value) {
        return bits(value) == 1;
    }

    /** At least the number of binary digits from the first one to the last. */
    private static int bits(double value) {
        return MANTISSA_BITS - Long.numberOfTrailingZeros(Double.doubleToRawLongBits(value) | 1L << 52);
    }
}
