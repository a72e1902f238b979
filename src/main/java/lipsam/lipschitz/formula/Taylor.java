package lipsam.lipschitz.formula;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Arithmetic on lists of Taylor coefficients. A result is as long as its shorter operand. */
final class Taylor {
    private Taylor() {}

    static List<Interval> line(Interval value, Interval slope, int length) {
        return list(length, k -> k == 0 ? value : k == 1 ? slope : Interval.ZERO);
    }

    static List<Interval> plus(List<Interval> a, List<Interval> b) {
        return list(Math.min(a.size(), b.size()), k -> a.get(k).plus(b.get(k)));
    }

    static List<Interval> times(List<Interval> a, List<Interval> b) {
        return list(Math.min(a.size(), b.size()), k -> {
            Interval sum = Interval.ZERO;
            for (int i = 0; i <= k; i++) {
                sum = sum.plus(a.get(i).times(b.get(k - i)));
            }
            return sum;
        });
    }

    static List<Interval> derivative(List<Interval> a) {
        return list(a.size() - 1, k -> a.get(k + 1).times(Interval.of(k + 1)));
    }

    /** f(a), found by integrating f′(a)·a′, for which one coefficient fewer is enough. Only a power uses the exponent. */
    static List<Interval> of(Operation function, double exponent, List<Interval> a) {
        if (function == Operation.POWER && exponent == 0) {
            return line(Interval.ONE, Interval.ZERO, a.size());
        }
        List<Interval> result = new ArrayList<>();
        result.add(new Step(function, Step.NONE, Step.NONE, Step.NONE, exponent).encloseFunction(a.get(0)));
        if (a.size() > 1) {
            for (Interval slope : times(slope(function, exponent, a.subList(0, a.size() - 1)), derivative(a))) {
                result.add(slope.times(Interval.of(result.size()).power(-1)));
            }
        }
        return List.copyOf(result);
    }

    private static List<Interval> slope(Operation function, double exponent, List<Interval> a) {
        return switch (function) {
            case POWER -> affine(0, exponent, of(Operation.POWER, exponent - 1, a));
            case EXP, EXPM1 -> of(Operation.EXP, 0, a);
            case LOG -> of(Operation.POWER, -1, a);
            case SIN -> of(Operation.COS, 0, a);
            case COS -> affine(0, -1, of(Operation.SIN, 0, a));
            case ATAN -> of(Operation.POWER, -1, affine(1, 1, of(Operation.POWER, 2, a)));
            case TANH -> affine(1, -1, of(Operation.POWER, 2, of(Operation.TANH, 0, a)));
            case SIGMOID -> {
                List<Interval> sigmoid = of(Operation.SIGMOID, 0, a);
                yield times(sigmoid, affine(1, -1, sigmoid));
            }
            case SOFTPLUS -> of(Operation.SIGMOID, 0, a);
            case ERF -> of(Operation.BELL, 0, a);
            case ERFC -> affine(0, -1, of(Operation.BELL, 0, a));
            case BELL -> times(affine(0, -2, a), of(Operation.BELL, 0, a));
            case CONSTANT, VARIABLE, ADD, MULTIPLY, MAX, ABS, SOFTSIGN, SELECT, SERIES ->
                throw new IllegalArgumentException(function + " is no smooth function of one operand");
        };
    }

    private static List<Interval> affine(double offset, double factor, List<Interval> a) {
        return list(a.size(), k -> a.get(k).times(Interval.of(factor)).plus(Interval.of(k == 0 ? offset : 0)));
    }

    private static List<Interval> list(int length, IntFunction<Interval> entry) {
        return IntStream.range(0, length).mapToObj(entry).toList();
    }
}
