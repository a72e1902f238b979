package lipsam.lipschitz.formula;

/**
 * mantissa·2^exponent: a double's precision without its limits of range. A formula is evaluated again in these when a
 * step overflows or underflows, so that its value does not depend on the size of what it passes through.
 *
 * @param mantissa of size 1 to 2; or else zero, infinite or NaN, and the exponent is then 0
 * @param exponent a whole number
 */
record WideNumber(double mantissa, double exponent) {
    private static final double LOG_TWO = Math.log(2);
    private static final WideNumber ONE = of(1);

    static WideNumber of(double value) {
        return scaled(value, 0);
    }

    double toDouble() {
        return Math.scalb(mantissa, (int) exponent);
    }

    WideNumber negate() {
        return new WideNumber(-mantissa, exponent);
    }

    WideNumber abs() {
        return new WideNumber(Math.abs(mantissa), exponent);
    }

    WideNumber plus(WideNumber other) {
        if (mantissa == 0 || other.mantissa == 0) {
            return mantissa == 0 ? other : this;
        }
        double common = Math.max(exponent, other.exponent);
        return scaled(
                Math.scalb(mantissa, (int) (exponent - common))
                        + Math.scalb(other.mantissa, (int) (other.exponent - common)),
                common);
    }

    WideNumber times(WideNumber other) {
        return scaled(mantissa * other.mantissa, exponent + other.exponent);
    }

    WideNumber max(WideNumber other) {
        double lead = plus(other.negate()).mantissa;
        return Double.isNaN(lead) ? of(Math.max(mantissa, other.mantissa)) : lead > 0 ? this : other;
    }

    WideNumber power(double power) {
        double raised = RealFunctions.power(mantissa, power);
        if (Rounding.isNormal(raised) || !Rounding.isNormal(mantissa)) {
            return of(raised).times(twoTo(exponent * power));
        }
        return of(Math.pow(Math.signum(mantissa), power))
                .times(abs().log().times(of(power)).exp());
    }

    WideNumber exp() {
        double x = toDouble();
        return Math.abs(x) < 700 ? of(Math.exp(x)) : twoTo(x / LOG_TWO);
    }

    WideNumber log() {
        return of(Rounding.isNormal(toDouble()) ? Math.log(toDouble()) : Math.log(mantissa) + exponent * LOG_TWO);
    }

    WideNumber sigmoid() {
        return ONE.plus(negate().exp()).power(-1);
    }

    private static WideNumber twoTo(double power) {
        double whole = Double.isFinite(power) ? Math.floor(power) : 0;
        return scaled(Math.pow(2, power - whole), whole);
    }

    private static WideNumber scaled(double value, double exponent) {
        if (value == 0 || !Double.isFinite(value) || Double.isInfinite(exponent)) {
            return new WideNumber(Double.isInfinite(exponent) ? value * Math.pow(2, exponent) : value, 0);
        }
        int shift =
                Math.abs(value) < Double.MIN_NORMAL ? Math.getExponent(value * 0x1p64) - 64 : Math.getExponent(value);
        return new WideNumber(Math.scalb(value, -shift), exponent + shift);
    }
}
