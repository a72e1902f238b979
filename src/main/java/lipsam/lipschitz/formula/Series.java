package lipsam.lipschitz.formula;

import java.util.List;

/**
 * A smooth function F(s) near s = 0, by Taylor's theorem with Lagrange's remainder.
 *
 * @param atZero entry k encloses F⁽ᵏ⁾(0)/k!
 * @param throughout entry k encloses F⁽ᵏ⁾(s)/k! for every s in the reach
 * @param reach holds zero
 */
record Series(List<Interval> atZero, List<Interval> throughout, Interval reach) {
    int length() {
        return atZero.size();
    }

    /** NaN outside the reach. */
    double at(double s) {
        if (!reach.contains(s)) {
            return Double.NaN;
        }
        double sum = 0;
        for (int k = length() - 1; k >= 0; k--) {
            sum = sum * s + (atZero.get(k).low() + atZero.get(k).high()) / 2;
        }
        return sum;
    }

    /** Undefined outside the reach. */
    Interval over(Interval s) {
        if (length() == 0 || !reach.contains(s.low()) || !reach.contains(s.high())) {
            return Interval.UNDEFINED;
        }
        Interval sum = throughout.get(length() - 1);
        for (int k = length() - 2; k >= 0; k--) {
            sum = sum.times(s).plus(atZero.get(k));
        }
        return sum;
    }

    Series derivative() {
        return new Series(Taylor.derivative(atZero), Taylor.derivative(throughout), reach);
    }

    /** Whether F(0) is exactly zero, and a coefficient is left to say what F(s)/s is. */
    boolean vanishes() {
        return length() > 1 && atZero.get(0).isZero();
    }

    /** F(s)/s, where F vanishes. Its k-th coefficient at s is a mean of F's next one between 0 and s. */
    Series dividedByS() {
        return new Series(atZero.subList(1, length()), throughout.subList(1, length()), reach);
    }

    Series plus(Series other) {
        return new Series(Taylor.plus(atZero, other.atZero), Taylor.plus(throughout, other.throughout), reach);
    }

    Series times(Series other) {
        return new Series(Taylor.times(atZero, other.atZero), Taylor.times(throughout, other.throughout), reach);
    }

    Series through(Operation function, double exponent) {
        return new Series(Taylor.of(function, exponent, atZero), Taylor.of(function, exponent, throughout), reach);
    }

    /** value + slope·s, with as many coefficients as asked for. */
    static Series line(double value, double slope, Interval reach, int length) {
        Interval rise = Interval.of(slope);
        return new Series(
                Taylor.line(Interval.of(value), rise, length),
                Taylor.line(Interval.of(value).plus(rise.times(reach)), rise, length),
                reach);
    }
}
