package lipsam.lipschitz.formula;

import java.util.Optional;

/** Expands a formula around a point where it may divide by zero, and cancels the powers of s = t − centre exactly. */
final class Expansion {
    /** Every s that is cancelled uses up one coefficient. */
    private static final int LENGTH = 16;

    private final double centre;
    private final Interval reach;

    /** top(s)/s^pole. */
    private record Fraction(Series top, int pole) {}

    Expansion(double centre, Interval reach) {
        this.centre = centre;
        this.reach = reach;
    }

    /** Nothing if the formula has a pole, a kink or no values within the reach, or if that cannot be ruled out. */
    Optional<Series> of(Step[] steps) {
        Fraction[] at = new Fraction[steps.length];
        for (int i = 0; i < steps.length; i++) {
            at[i] = expand(steps[i], at);
        }
        return Optional.of(smooth(at[steps.length - 1]))
                .filter(series -> series.over(reach).isFinite());
    }

    private Fraction expand(Step step, Fraction[] at) {
        return switch (step.operation()) {
            case CONSTANT -> constant(step.number());
            case VARIABLE -> new Fraction(Series.line(centre, 1, reach, LENGTH), 0);
            case ADD -> plus(at[step.first()], at[step.second()]);
            case MULTIPLY -> times(at[step.first()], at[step.second()]);
            case POWER -> power(at[step.first()], step.number());
            case MAX -> select(plus(at[step.first()], negate(at[step.second()])), at[step.first()], at[step.second()]);
            case ABS -> abs(at[step.first()]);
            case SOFTSIGN -> times(at[step.first()], power(plus(constant(1), abs(at[step.first()])), -1));
            case SELECT, SERIES -> constant(Double.NaN);
            default -> new Fraction(smooth(at[step.first()]).through(step.operation(), 0), 0);
        };
    }

    private Fraction constant(double value) {
        return new Fraction(Series.line(value, 0, reach, LENGTH), 0);
    }

    private Fraction plus(Fraction a, Fraction b) {
        int pole = Math.max(a.pole, b.pole);
        return new Fraction(timesS(a.top, pole - a.pole).plus(timesS(b.top, pole - b.pole)), pole);
    }

    private static Fraction times(Fraction a, Fraction b) {
        return new Fraction(a.top.times(b.top), a.pole + b.pole);
    }

    private Fraction negate(Fraction a) {
        return times(constant(-1), a);
    }

    private Fraction abs(Fraction a) {
        return select(a, a, negate(a));
    }

    private Fraction power(Fraction base, double exponent) {
        boolean whole = exponent == Math.rint(exponent);
        Fraction reduced = whole && exponent > 0 && base.pole == 0 ? base : reduced(base);
        if ((reduced.pole != 0 && !whole) || Math.abs(reduced.pole * exponent) > LENGTH) {
            return constant(Double.NaN);
        }
        return new Fraction(reduced.top.through(Operation.POWER, exponent), (int) (reduced.pole * exponent));
    }

    private Fraction select(Fraction sign, Fraction whenPositive, Fraction otherwise) {
        Fraction reduced = reduced(sign);
        Interval side = reduced.top.over(reach).times(reduced.pole % 2 == 0 ? Interval.ONE : reach);
        return side.low() >= 0 ? whenPositive : side.high() <= 0 ? otherwise : constant(Double.NaN);
    }

    /** The fraction as one series, which is undefined if a pole remains. */
    private Series smooth(Fraction fraction) {
        Fraction reduced = fraction.pole > 0 ? reduced(fraction) : fraction;
        return reduced.pole > 0 ? constant(Double.NaN).top : timesS(reduced.top, -reduced.pole);
    }

    /** Takes every factor s out of the top. A negative pole is a zero. */
    private static Fraction reduced(Fraction fraction) {
        return fraction.top.vanishes() ? reduced(new Fraction(fraction.top.dividedByS(), fraction.pole - 1)) : fraction;
    }

    private Series timesS(Series series, int power) {
        return power == 0
                ? series
                : series.times(Series.line(0, 1, reach, LENGTH).through(Operation.POWER, power));
    }
}
