package lipsam.lipschitz.formula;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * A term read as a weighted sum of parts, of which the constant 1 may be one. In that form, what would cancel in floating
 * point can be cancelled exactly: 1 + tanh(x) becomes 2·sigmoid(2x), which is accurate where it is tiny.
 */
final class Sum {
    /** function(x) = offset + factor·twin(stretch·x). */
    private record Identity(Operation function, double offset, double factor, Operation twin, double stretch) {}

    private static final List<Identity> IDENTITIES = List.of(
            new Identity(Operation.TANH, -1, 2, Operation.SIGMOID, 2),
            new Identity(Operation.TANH, 1, -2, Operation.SIGMOID, -2),
            new Identity(Operation.SIGMOID, 1, -1, Operation.SIGMOID, -1),
            new Identity(Operation.SIGMOID, 0.5, 0.5, Operation.TANH, 0.5),
            new Identity(Operation.ERF, -1, 1, Operation.ERFC, -1),
            new Identity(Operation.ERF, 1, -1, Operation.ERFC, 1),
            new Identity(Operation.ERFC, 2, -1, Operation.ERFC, -1),
            new Identity(Operation.ERFC, 1, -1, Operation.ERF, 1),
            new Identity(Operation.EXP, 1, 1, Operation.EXPM1, 1),
            new Identity(Operation.EXPM1, -1, 1, Operation.EXP, 1));

    private final Terms terms;
    private final int original;
    private final int one;
    private final Map<Integer, Double> weights = new LinkedHashMap<>();
    private boolean exact = true;
    private boolean shortened;

    Sum(Terms terms, int term) {
        this.terms = terms;
        original = term;
        one = terms.constant(1);
        read(term, 1);
    }

    /** An equal term, with like parts merged and the constant absorbed where an identity does that without rounding. */
    int simplified() {
        for (int part : List.copyOf(weights.keySet())) {
            IDENTITIES.forEach(identity -> absorbConstant(part, identity));
        }
        if (!exact || !shortened) {
            return original;
        }
        return weights.entrySet().stream()
                .mapToInt(part -> terms.scaled(part.getValue(), part.getKey()))
                .reduce(terms.constant(0), terms::plus);
    }

    /** Where the sum is zero if it is linear in the variable, else NaN. */
    double root(int variable) {
        boolean linear = weights.keySet().stream().allMatch(part -> part == one || part == variable);
        return linear ? 0 - weight(one) / weight(variable) : Double.NaN;
    }

    /** The weight of each exponent x, if the sum is Σ weight·exp(x). A constant has the exponent 0. */
    Optional<Map<Integer, Double>> exponentials() {
        for (int part : List.copyOf(weights.keySet())) {
            if (terms.step(part).operation() == Operation.EXPM1) {
                double weight = weight(part);
                weights.remove(part);
                add(terms.call(Operation.EXP, terms.step(part).first()), weight);
                add(one, -weight);
            }
        }
        Map<Integer, Double> byExponent = new LinkedHashMap<>();
        weights.forEach((part, weight) -> {
            if (part == one || terms.step(part).operation() == Operation.EXP) {
                byExponent.put(
                        part == one ? terms.constant(0) : terms.step(part).first(), weight);
            }
        });
        return exact && byExponent.size() == weights.size() ? Optional.of(byExponent) : Optional.empty();
    }

    private void absorbConstant(int part, Identity identity) {
        double weight = weight(part);
        Step step = terms.step(part);
        if (step.operation() == identity.function
                && weight != 0
                && Rounding.product(weight, identity.offset).equals(Interval.of(-weight(one)))) {
            weights.remove(part);
            weights.remove(one);
            add(
                    terms.call(identity.twin, terms.scaled(identity.stretch, step.first())),
                    times(weight, identity.factor));
            shortened = true;
        }
    }

    private void read(int term, double weight) {
        Step step = terms.step(term);
        if (step.operation() == Operation.CONSTANT) {
            add(one, times(weight, step.number()));
        } else if (step.operation() == Operation.ADD && Rounding.isPowerOfTwo(weight)) {
            // Any other weight would round the parts before they cancel, as in 0.1·(t − 1).
            read(step.first(), weight);
            read(step.second(), weight);
        } else if (step.operation() == Operation.MULTIPLY && terms.isConstant(step.first())) {
            read(step.second(), times(weight, terms.step(step.first()).number()));
        } else {
            add(term, weight);
        }
    }

    private void add(int part, double weight) {
        shortened |= weights.containsKey(part);
        double total = exactly(Rounding.sum(weight(part), weight));
        if (total == 0) {
            weights.remove(part);
        } else {
            weights.put(part, total);
        }
    }

    private double weight(int part) {
        return weights.getOrDefault(part, 0.0);
    }

    private double times(double a, double b) {
        return exactly(Rounding.product(a, b));
    }

    private double exactly(Interval value) {
        exact &= value.isPoint();
        return value.low();
    }
}
