package lipsam.lipschitz.formula;

import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Recognises a function that is written out, such as exp(t)/(2 + exp(t)) for a shifted sigmoid. As typed it would be ∞/∞
 * far out, where no proof could enclose it. Every replacement is an exact identity.
 */
final class Spellings {
    private final Terms terms;

    Spellings(Terms terms) {
        this.terms = terms;
    }

    int quotient(int top, int bottom) {
        if (terms.isConstant(bottom)) {
            return terms.times(top, reciprocal(terms.step(bottom).number()));
        }
        Step sum = terms.step(bottom);
        if (sum.operation() == Operation.ADD && (terms.is(sum.first(), 1) || terms.is(sum.second(), 1))) {
            Step other = terms.step(terms.is(sum.first(), 1) ? sum.second() : sum.first());
            if (other.operation() == Operation.ABS && other.first() == top) {
                return terms.call(Operation.SOFTSIGN, top);
            }
        }
        int zero = terms.constant(0);
        return twoExponentials(bottom)
                .flatMap(pair -> logistic(top, pair)
                        .or(() -> pair.containsKey(zero)
                                ? Optional.of(terms.times(top, share(pair, zero)))
                                : Optional.empty()))
                .orElseGet(() -> terms.times(top, terms.power(bottom, -1)));
    }

    /** log(1 + exp(x)) is the softplus. */
    int logarithm(int argument) {
        int zero = terms.constant(0);
        return twoExponentials(argument)
                .filter(pair -> pair.containsKey(zero) && pair.values().stream().allMatch(weight -> weight == 1))
                .map(pair -> terms.call(Operation.SOFTPLUS, other(pair, zero)))
                .orElseGet(() -> terms.call(Operation.LOG, argument));
    }

    private Optional<Map<Integer, Double>> twoExponentials(int term) {
        return new Sum(terms, term)
                .exponentials()
                .filter(parts -> parts.size() == 2 && parts.values().stream().allMatch(weight -> weight > 0));
    }

    /** The quotient, if the top or one of its factors is made of the same exponentials as the bottom. */
    private Optional<Integer> logistic(int top, Map<Integer, Double> bottom) {
        Step step = terms.step(top);
        return new Sum(terms, top)
                .exponentials()
                .filter(parts -> bottom.keySet().containsAll(parts.keySet()))
                .map(parts -> parts.entrySet().stream()
                        .mapToInt(part -> terms.scaled(part.getValue(), share(bottom, part.getKey())))
                        .reduce(terms.constant(0), terms::plus))
                .or(() -> step.operation() != Operation.MULTIPLY
                        ? Optional.empty()
                        : logistic(step.second(), bottom)
                                .map(part -> terms.times(step.first(), part))
                                .or(() -> terms.isConstant(step.first())
                                        ? Optional.empty()
                                        : logistic(step.first(), bottom)
                                                .map(part -> terms.times(part, step.second()))));
    }

    /** exp(x)/(c·exp(x) + d·exp(y)) = sigmoid(x − y + log c − log d)/c. */
    private int share(Map<Integer, Double> bottom, int x) {
        int y = other(bottom, x);
        double c = bottom.getOrDefault(x, 0.0);
        double d = bottom.getOrDefault(y, 0.0);
        int lead = terms.sum(x, terms.negate(y));
        int shifted = c == d ? lead : terms.plus(lead, terms.minus(log(c), log(d)));
        return terms.times(reciprocal(c), terms.call(Operation.SIGMOID, shifted));
    }

    private static int other(Map<Integer, Double> pair, int exponent) {
        List<Integer> both = List.copyOf(pair.keySet());
        return both.get(both.get(0) == exponent ? 1 : 0);
    }

    private int log(double value) {
        return value == 1 ? terms.constant(0) : terms.call(Operation.LOG, terms.constant(value));
    }

    private int reciprocal(double value) {
        return Interval.of(value).power(-1).isPoint()
                ? terms.constant(1 / value)
                : terms.power(terms.constant(value), -1);
    }
}
