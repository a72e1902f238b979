package lipsam.lipschitz.formula;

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

    /** log(1 + exp(x)), in a form that neither overflows nor cancels. */
    static double softplus(double x) {
        return Math.max(x, 0) + Math.log1p(Math.exp(-Math.abs(x)));
    }

    /** {@link Math#pow}, with the commonest exponents done by one correctly rounded operation. */
    static double power(double x, double exponent) {
        return exponent == 2 ? x * x : exponent == -1 ? 1 / x : exponent == 0.5 ? Math.sqrt(x) : Math.pow(x, exponent);
    }
}
