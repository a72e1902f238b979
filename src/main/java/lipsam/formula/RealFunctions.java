package lipsam.formula;

/** Scalar functions that {@link Math} lacks. */
public final class RealFunctions {
    private RealFunctions() {}

    public static double sigmoid(double x) {
        return 1 / (1 + Math.exp(-x));
    }

    public static double asinh(double x) {
        double size = Math.abs(x);
        return Math.copySign(
                size > 1e8 ? Math.log(size) + Math.log(2) : Math.log1p(size + size * size / (1 + Math.hypot(size, 1))),
                x);
    }

    /** NaN where a derivative's 1/x² underflows: the term that it should cancel would otherwise stand alone. */
    static double powerOrNaN(double x, double exponent) {
        double power = power(x, exponent);
        return exponent <= -2 && Math.abs(power) < Double.MIN_NORMAL ? Double.NaN : power;
    }

    /** {@link Math#pow}, with the commonest exponents done by one correctly rounded operation. */
    static double power(double x, double exponent) {
        return exponent == 2 ? x * x : exponent == -1 ? 1 / x : exponent == 0.5 ? Math.sqrt(x) : Math.pow(x, exponent);
    }
}
