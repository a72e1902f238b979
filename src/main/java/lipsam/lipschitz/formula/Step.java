package lipsam.lipschitz.formula;

import java.util.Objects;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * One step of a formula, and what it does to each kind of number. Operands are the positions of earlier steps, or
 * {@link #NONE}.
 *
 * @param number a constant's value, a variable's position or a power's exponent
 * @param series the coefficients of a {@link Operation#SERIES}
 */
record Step(
        Operation operation,
        int first,
        int second,
        int third,
        double number,
        @Nullable Series series) {
    static final int NONE = -1;

    /** Beyond ±40, the softplus is x or exp(x) to the last digit. */
    private static final double SATURATED = 40;

    Step(Operation operation, int first, int second, int third, double number) {
        this(operation, first, second, third, number, null);
    }

    /** The same step with its operands at new positions. */
    Step moved(int[] to) {
        IntUnaryOperator move = operand -> operand == NONE ? NONE : to[operand];
        return new Step(
                operation, move.applyAsInt(first), move.applyAsInt(second), move.applyAsInt(third), number, series);
    }

    Series coefficients() {
        return Objects.requireNonNull(series);
    }

    /** NaN also where the result overflows or underflows, so that the caller turns to {@link #wideValue}. */
    double value(double[] at, double x, double y) {
        return switch (operation) {
            case CONSTANT -> number;
            case VARIABLE -> number == 0 ? x : y;
            case ADD -> inRange(at[first] + at[second], at[first] == -at[second]);
            case MULTIPLY -> inRange(at[first] * at[second], at[first] == 0 || at[second] == 0);
            case MAX -> Math.max(at[first], at[second]);
            case SELECT -> at[first] > 0 ? at[second] : at[first] <= 0 ? at[third] : Double.NaN;
            default -> inRange(function(at[first]), at[first] == 0);
        };
    }

    WideNumber wideValue(WideNumber[] at, double x, double y) {
        return switch (operation) {
            case CONSTANT -> WideNumber.of(number);
            case VARIABLE -> WideNumber.of(number == 0 ? x : y);
            case ADD -> at[first].plus(at[second]);
            case MULTIPLY -> at[first].times(at[second]);
            case MAX -> at[first].max(at[second]);
            case SELECT -> at[first].mantissa() > 0 ? at[second] : at[first].mantissa() <= 0 ? at[third] : at[first];
            default -> wideFunction(at[first]);
        };
    }

    Interval enclose(Interval[] at, Interval x, Interval y) {
        return switch (operation) {
            case CONSTANT -> Interval.of(number);
            case VARIABLE -> number == 0 ? x : y;
            case ADD -> at[first].plus(at[second]);
            case MULTIPLY -> at[first].times(at[second]);
            case MAX -> at[first].max(at[second]);
            case SELECT ->
                at[first].isUndefined()
                        ? Interval.UNDEFINED
                        : at[first].low() >= 0 && at[first].high() > 0
                                ? at[second]
                                : at[first].high() <= 0 && at[first].low() < 0 ? at[third] : at[second].hull(at[third]);
            default -> encloseFunction(at[first]);
        };
    }

    Tail tail(Tail[] at, double start) {
        return switch (operation) {
            case CONSTANT -> new Tail(Interval.of(number), 0, start);
            case VARIABLE -> new Tail(Interval.ONE, 1, start);
            case ADD -> at[first].join(at[second], Interval::plus);
            case MULTIPLY -> at[first].times(at[second]);
            case POWER -> at[first].power(number);
            case MAX -> at[first].max(at[second]);
            case ABS -> at[first].with(at[first].factor().abs());
            case EXP, SIGMOID -> at[first].decay().orElseGet(() -> flatTail(at[first]));
            // For x > 0, erfc(x) ≤ exp(−x).
            case ERFC -> at[first].negate().decay().orElseGet(() -> flatTail(at[first]));
            case BELL ->
                at[first]
                        .power(2)
                        .negate()
                        .decay()
                        .map(decay -> decay.with(decay.factor().times(Interval.ZERO.bell())))
                        .orElseGet(() -> flatTail(at[first]));
            // The softplus lies below exp(x), and for x > 0 within 1 of x.
            case SOFTPLUS ->
                at[first].factor().low() > 0 && at[first].order() > 0
                        ? at[first].join(at[first].flat(new Interval(0, 1)), Interval::plus)
                        : at[first].decay().orElseGet(() -> flatTail(at[first]));
            case SELECT ->
                at[first].factor().isUndefined()
                        ? at[first]
                        : at[first].factor().low() > 0
                                ? at[second]
                                : at[first].factor().high() < 0
                                        ? at[third]
                                        : at[second].join(at[third], Interval::hull);
            default -> flatTail(at[first]);
        };
    }

    Interval encloseFunction(Interval x) {
        return switch (operation) {
            case POWER -> x.power(number);
            case ABS -> x.abs();
            case EXP -> x.exp();
            case EXPM1 -> x.expm1();
            case LOG -> x.log();
            case SIN -> x.sin();
            case COS -> x.cos();
            case ATAN -> x.atan();
            case TANH -> x.tanh();
            case SIGMOID -> x.sigmoid();
            case SOFTPLUS -> x.softplus();
            case SOFTSIGN -> x.softsign();
            case ERF -> x.erf();
            case ERFC -> x.erfc();
            case BELL -> x.bell();
            case SERIES -> coefficients().over(x);
            case CONSTANT, VARIABLE, ADD, MULTIPLY, MAX, SELECT -> throw notAFunction();
        };
    }

    private double function(double x) {
        return switch (operation) {
            case POWER -> RealFunctions.power(x, number);
            case ABS -> Math.abs(x);
            case EXP -> Math.exp(x);
            case EXPM1 -> Math.expm1(x);
            case LOG -> Math.log(x);
            case SIN -> Math.sin(x);
            case COS -> Math.cos(x);
            case ATAN -> Math.atan(x);
            case TANH -> Math.tanh(x);
            case SIGMOID -> RealFunctions.sigmoid(x);
            case SOFTPLUS -> RealFunctions.softplus(x);
            case SOFTSIGN -> x / (1 + Math.abs(x));
            case ERF -> ErrorFunction.erf(x);
            case ERFC -> ErrorFunction.erfc(x);
            case BELL -> ErrorFunction.SLOPE * Math.exp(-x * x);
            case SERIES -> coefficients().at(x);
            case CONSTANT, VARIABLE, ADD, MULTIPLY, MAX, SELECT -> throw notAFunction();
        };
    }

    private WideNumber wideFunction(WideNumber x) {
        double plain = x.toDouble();
        return switch (operation) {
            case POWER -> x.power(number);
            case ABS -> x.abs();
            case EXP -> x.exp();
            case LOG -> x.log();
            case SIGMOID -> x.sigmoid();
            case EXPM1 -> plain > SATURATED ? x.exp() : viaDouble(x);
            case SOFTPLUS -> plain > SATURATED ? x : plain < -SATURATED ? x.exp() : viaDouble(x);
            default -> viaDouble(x);
        };
    }

    /** A function through the origin is linear below the range of a double, and a bounded one has settled above it. */
    private WideNumber viaDouble(WideNumber x) {
        double small = 0x1p-900;
        if (Math.abs(x.toDouble()) < small && function(0) == 0) {
            return x.times(WideNumber.of(function(small) / small));
        }
        return WideNumber.of(function(Math.max(-Double.MAX_VALUE, Math.min(Double.MAX_VALUE, x.toDouble()))));
    }

    private Tail flatTail(Tail x) {
        return x.flat(encloseFunction(x.range()));
    }

    private IllegalStateException notAFunction() {
        return new IllegalStateException(operation + " is no function of one operand");
    }

    private static double inRange(double value, boolean mayBeZero) {
        return Rounding.isNormal(value) || (value == 0 && mayBeZero) ? value : Double.NaN;
    }
}
