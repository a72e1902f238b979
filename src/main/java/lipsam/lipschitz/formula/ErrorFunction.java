package lipsam.lipschitz.formula;

/** erf and erfc = 1 − erf. Both methods add only positive terms, so that their error has a simple bound. */
final class ErrorFunction {
    /**
     * Bounds the relative error of both functions. The series makes about 110 roundings of 2⁻⁵³, and 1 − erf magnifies
     * them at most 29 times. The continued fraction makes at most 330, and magnifies none.
     */
    static final double ERROR = 1e-12;

    /** 2/√π, the slope of erf at zero. */
    static final double SLOPE = 1.1283791670955126;

    private static final double SERIES_END = 1.5;
    /** From here on erfc is below the smallest double. */
    private static final double VANISHED = 28;

    private ErrorFunction() {}

    static double erf(double x) {
        return Math.abs(x) < SERIES_END ? series(x) : Math.copySign(1 - fraction(Math.abs(x)), x);
    }

    static double erfc(double x) {
        return x >= SERIES_END ? fraction(x) : 1 - erf(x);
    }

    /** erf(x) = (2/√π)·x·exp(−x²)·Σ (2x²)ⁿ/(1·3·…·(2n + 1)). */
    private static double series(double x) {
        double sum = 1;
        double term = 1;
        for (int n = 1; term > 1e-18; n++) {
            term *= 2 * x * x / (2 * n + 1);
            sum += term;
        }
        return x * (SLOPE * Math.exp(-x * x) * sum);
    }

    /** Laplace's erfc(x) = exp(−x²)/√π / (x + ½/(x + 1/(x + …))). Its error after n levels is near exp(−2x√(2n)). */
    private static double fraction(double x) {
        if (x > VANISHED) {
            return 0;
        }
        double bottom = x;
        for (int n = 12 + (int) (220 / (x * x)); n > 0; n--) {
            bottom = x + n / 2.0 / bottom;
        }
        // The square of a float is exact, so the exponential does not magnify a rounding of x².
        double head = (float) x;
        return Math.exp(-head * head) * (Math.exp((head - x) * (head + x)) * SLOPE / 2 / bottom);
    }
}
