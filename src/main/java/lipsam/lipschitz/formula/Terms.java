package lipsam.lipschitz.formula;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;

/**
 * Builds formulas step by step. Equal steps are shared, so a derivative is only a few times as long as its formula.
 * Only exact simplifications are made: a constant that was rounded here would spoil a proof about the derivative.
 */
final class Terms {
    private final List<Step> steps = new ArrayList<>();
    private final Map<Step, Integer> positions = new HashMap<>();

    /** Whether small whole numbers can be added to this exponent with no rounding. */
    static boolean isExact(double exponent) {
        return Math.abs(exponent) <= 1 << 20 && exponent * 1024 == Math.rint(exponent * 1024);
    }

    Step step(int term) {
        return steps.get(term);
    }

    boolean isConstant(int term) {
        return step(term).operation() == Operation.CONSTANT;
    }

    boolean is(int term, double value) {
        return isConstant(term) && step(term).number() == value;
    }

    int constant(double value) {
        return add(new Step(Operation.CONSTANT, Step.NONE, Step.NONE, Step.NONE, value + 0.0));
    }

    int variable(int position) {
        return add(new Step(Operation.VARIABLE, Step.NONE, Step.NONE, Step.NONE, position));
    }

    int plus(int a, int b) {
        return is(a, 0) ? b : is(b, 0) ? a : add(new Step(Operation.ADD, Math.min(a, b), Math.max(a, b), Step.NONE, 0));
    }

    /** a + b, with what cancels exactly taken out. */
    int sum(int a, int b) {
        return new Sum(this, plus(a, b)).simplified();
    }

    int minus(int a, int b) {
        return plus(a, negate(b));
    }

    int negate(int a) {
        return scaled(-1, a);
    }

    int scaled(double factor, int a) {
        return times(constant(factor), a);
    }

    /** A constant factor comes first, and merges with the next one if their product is exact. */
    int times(int a, int b) {
        if (is(a, 0) || is(b, 1)) {
            return a;
        }
        if (is(b, 0) || is(a, 1)) {
            return b;
        }
        if (isConstant(b) && !isConstant(a)) {
            return times(b, a);
        }
        Step right = step(b);
        int next = right.operation() == Operation.MULTIPLY ? right.first() : b;
        if (isConstant(a) && isConstant(next)) {
            Interval product = Rounding.product(step(a).number(), step(next).number());
            if (product.isPoint()) {
                return next == b ? constant(product.low()) : scaled(product.low(), right.second());
            }
        }
        // As a square, t·t is known not to be negative.
        return a == b ? power(a, 2) : add(new Step(Operation.MULTIPLY, a, b, Step.NONE, 0));
    }

    int power(int base, double exponent) {
        return exponent == 0
                ? constant(1)
                : exponent == 1 ? base : add(new Step(Operation.POWER, base, Step.NONE, Step.NONE, exponent));
    }

    int max(int a, int b) {
        return a == b ? a : add(new Step(Operation.MAX, a, b, Step.NONE, 0));
    }

    int call(Operation function, int argument) {
        return add(new Step(function, argument, Step.NONE, Step.NONE, 0));
    }

    int series(Series series, int argument) {
        return add(new Step(Operation.SERIES, argument, Step.NONE, Step.NONE, 0, series));
    }

    int select(int sign, int whenPositive, int otherwise) {
        return whenPositive == otherwise
                ? otherwise
                : add(new Step(Operation.SELECT, sign, whenPositive, otherwise, 0));
    }

    /** Copies a formula in, with {@code variables} standing for its variables. */
    int include(Step[] formula, int... variables) {
        return include(formula, IntUnaryOperator.identity(), variables);
    }

    /** The same, and every term is passed through {@code replace} before a later one uses it. */
    int include(Step[] formula, IntUnaryOperator replace, int... variables) {
        int[] terms = new int[formula.length];
        for (int i = 0; i < formula.length; i++) {
            Step step = formula[i].moved(terms);
            terms[i] = replace.applyAsInt(
                    switch (step.operation()) {
                        case VARIABLE -> variables[(int) step.number()];
                        case ADD -> sum(step.first(), step.second());
                        case MULTIPLY -> times(step.first(), step.second());
                        default -> add(step);
                    });
        }
        return terms[formula.length - 1];
    }

    /** The term whose sign chooses the side of a kink. */
    int sign(int kink) {
        Step step = step(kink);
        return step.operation() == Operation.MAX ? minus(step.first(), step.second()) : step.first();
    }

    /** What a kink equals where its sign is positive, or negative. */
    int side(int kink, boolean positive) {
        Step step = step(kink);
        return switch (step.operation()) {
            case MAX -> positive ? step.first() : step.second();
            case ABS -> positive ? step.first() : negate(step.first());
            default -> positive ? step.second() : step.third();
        };
    }

    /** Right wherever the term is smooth. It says nothing of a jump, which only a derivative can have. */
    int derivative(int term, int variable) {
        int[] slopes = new int[term + 1];
        for (int i = 0; i <= term; i++) {
            slopes[i] = i == variable ? constant(1) : chain(i, slopes);
        }
        return slopes[term];
    }

    /** The steps that a term needs, ending in the term itself. */
    Step[] extract(int term) {
        boolean[] needed = new boolean[term + 1];
        needed[term] = true;
        for (int i = term; i >= 0; i--) {
            for (int operand : new int[] {step(i).first(), step(i).second(), step(i).third()}) {
                if (needed[i] && operand != Step.NONE) {
                    needed[operand] = true;
                }
            }
        }
        List<Step> kept = new ArrayList<>();
        int[] newPositions = new int[term + 1];
        for (int i = 0; i <= term; i++) {
            if (needed[i]) {
                newPositions[i] = kept.size();
                kept.add(step(i).moved(newPositions));
            }
        }
        return kept.toArray(Step[]::new);
    }

    private int chain(int term, int[] slopes) {
        Step step = step(term);
        int a = step.first();
        int b = step.second();
        return switch (step.operation()) {
            case CONSTANT, VARIABLE -> constant(0);
            case ADD -> plus(slopes[a], slopes[b]);
            case MULTIPLY -> plus(times(slopes[a], b), times(a, slopes[b]));
            case MAX -> select(sign(term), slopes[a], slopes[b]);
            case ABS -> select(a, slopes[a], negate(slopes[a]));
            case SELECT -> select(a, slopes[b], slopes[step.third()]);
            case POWER -> times(times(constant(step.number()), power(a, step.number() - 1)), slopes[a]);
            case EXP -> times(term, slopes[a]);
            case EXPM1 -> times(call(Operation.EXP, a), slopes[a]);
            case LOG -> times(power(a, -1), slopes[a]);
            case SIN -> times(call(Operation.COS, a), slopes[a]);
            case COS -> times(negate(call(Operation.SIN, a)), slopes[a]);
            case ATAN -> times(power(plus(constant(1), power(a, 2)), -1), slopes[a]);
            case SIGMOID -> times(sigmoidSlope(a), slopes[a]);
            case TANH -> times(scaled(4, sigmoidSlope(scaled(2, a))), slopes[a]);
            case SOFTPLUS -> times(call(Operation.SIGMOID, a), slopes[a]);
            case ERF -> times(call(Operation.BELL, a), slopes[a]);
            case ERFC -> times(negate(call(Operation.BELL, a)), slopes[a]);
            case BELL -> times(times(scaled(-2, a), term), slopes[a]);
            case SERIES -> times(series(step.coefficients().derivative(), a), slopes[a]);
            case SOFTSIGN -> times(power(plus(constant(1), call(Operation.ABS, a)), -2), slopes[a]);
        };
    }

    /** σ(a)·σ(−a) keeps its relative accuracy in both tails, which σ(1 − σ) does not. */
    private int sigmoidSlope(int a) {
        return times(call(Operation.SIGMOID, a), call(Operation.SIGMOID, negate(a)));
    }

    private int add(Step step) {
        return positions.computeIfAbsent(step, added -> {
            steps.add(added);
            return steps.size() - 1;
        });
    }
}
