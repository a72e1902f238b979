package lipsam.formula;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;

/**
 * Builds formulas step by step. Equal steps are shared, so a derivative is only a few times as long as its formula.
 * Only exact simplifications are made: folding constants here would round, and spoil a proof about the derivative.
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

    boolean is(int term, double value) {
        return step(term).operation() == Operation.CONSTANT && step(term).number() == value;
    }

    int constant(double value) {
        return add(new Step(Operation.CONSTANT, Step.NONE, Step.NONE, Step.NONE, value));
    }

    int variable(int position) {
        return add(new Step(Operation.VARIABLE, Step.NONE, Step.NONE, Step.NONE, position));
    }

    int plus(int a, int b) {
        return is(a, 0) ? b : is(b, 0) ? a : add(new Step(Operation.ADD, Math.min(a, b), Math.max(a, b), Step.NONE, 0));
    }

    int minus(int a, int b) {
        return plus(a, negate(b));
    }

    int negate(int a) {
        Step step = step(a);
        if (step.operation() == Operation.CONSTANT) {
            return constant(0 - step.number());
        }
        int minusOne = constant(-1);
        return step.operation() == Operation.MULTIPLY && step.first() == minusOne ? step.second() : times(minusOne, a);
    }

    int times(int a, int b) {
        if (is(a, 0) || is(b, 1)) {
            return a;
        }
        if (is(b, 0) || is(a, 1)) {
            return b;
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

    /** Copies a formula in, with {@code variables} standing for its variables, and returns all its terms. */
    int[] include(Step[] formula, int... variables) {
        int[] terms = new int[formula.length];
        for (int i = 0; i < formula.length; i++) {
            Step step = formula[i];
            terms[i] =
                    step.operation() == Operation.VARIABLE ? variables[(int) step.number()] : add(moved(step, terms));
        }
        return terms;
    }

    /** The derivative of the last of these terms, which must be in the order of evaluation. */
    int derivative(int[] terms, int variable) {
        int[] slopes = new int[steps.size()];
        for (int term : terms) {
            slopes[term] = term == variable ? constant(1) : chain(term, slopes);
        }
        return slopes[terms[terms.length - 1]];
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
                kept.add(moved(step(i), newPositions));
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
            case MAX -> select(minus(a, b), slopes[a], slopes[b]);
            case ABS -> select(a, slopes[a], negate(slopes[a]));
            case SELECT -> plus(select(a, slopes[b], slopes[step.third()]), call(Operation.IMPULSE, a));
            case IMPULSE -> term;
            case POWER -> times(times(constant(step.number()), power(a, step.number() - 1)), slopes[a]);
            case EXP -> times(term, slopes[a]);
            case LOG -> times(power(a, -1), slopes[a]);
            case SIN -> times(call(Operation.COS, a), slopes[a]);
            case COS -> times(negate(call(Operation.SIN, a)), slopes[a]);
            case ATAN -> times(power(plus(constant(1), power(a, 2)), -1), slopes[a]);
            // σ(a)·σ(−a) keeps its relative accuracy in both tails, which σ(1 − σ) does not.
            case SIGMOID -> times(times(term, call(Operation.SIGMOID, negate(a))), slopes[a]);
            case SOFTSIGN -> times(power(plus(constant(1), call(Operation.ABS, a)), -2), slopes[a]);
        };
    }

    private int select(int sign, int whenPositive, int otherwise) {
        return whenPositive == otherwise
                ? otherwise
                : add(new Step(Operation.SELECT, sign, whenPositive, otherwise, 0));
    }

    private int add(Step step) {
        return positions.computeIfAbsent(step, added -> {
            steps.add(added);
            return steps.size() - 1;
        });
    }

    private static Step moved(Step step, int[] to) {
        IntUnaryOperator move = operand -> operand == Step.NONE ? Step.NONE : to[operand];
        return new Step(
                step.operation(),
                move.applyAsInt(step.first()),
                move.applyAsInt(step.second()),
                move.applyAsInt(step.third()),
                step.number());
    }
}
