package lipsam.lipschitz.formula;

import java.util.List;
import java.util.Locale;
import lipsam.core.Numbers;

/** Gives a formula's words their meaning. Parts without a variable are rounded to one double, which then defines the formula. */
final class Meaning {
    private static final List<String> FUNCTIONS = List.of(
            "sigmoid",
            "softsign",
            "softplus",
            "relu",
            "tanh",
            "erf",
            "erfc",
            "atan",
            "sin",
            "cos",
            "exp",
            "log",
            "sqrt",
            "abs",
            "min",
            "max");

    private final List<String> variables;
    private final Terms terms = new Terms();
    private final Spellings spellings = new Spellings(terms);

    Meaning(List<String> variables) {
        this.variables = variables;
    }

    Formula formula(int term) {
        return new Formula(terms.extract(variables.size() == 1 ? Holes.filled(terms, term) : term));
    }

    int number(Token token) {
        return terms.constant(
                Numbers.parse(token.word()).orElseThrow(() -> token.refusal("is no finite decimal number")));
    }

    int name(Token token) {
        if (variables.contains(token.word())) {
            return terms.variable(variables.indexOf(token.word()));
        }
        return switch (token.word()) {
            case "pi" -> terms.constant(Math.PI);
            case "e" -> terms.constant(Math.E);
            default ->
                throw token.refusal(
                        FUNCTIONS.contains(token.word())
                                ? "needs its argument in brackets"
                                : "is unknown. Write this formula in " + String.join(" and ", variables));
        };
    }

    int negative(int term) {
        return terms.negate(term);
    }

    int infix(Token operator, int left, int right) {
        if (operator.is("/") && terms.is(right, 0)) {
            throw operator.refusal("divides by zero");
        }
        int term = switch (operator.word()) {
            case "+" -> terms.sum(left, right);
            case "-" -> terms.sum(left, terms.negate(right));
            case "*" -> terms.times(left, right);
            case "/" -> spellings.quotient(left, right);
            default -> power(left, right);
        };
        return folded(term, List.of(left, right), operator);
    }

    int call(Token function, List<Integer> arguments) {
        if (!FUNCTIONS.contains(function.word())) {
            throw function.refusal(
                    "is no function. Write * for a product, or use one of " + String.join(", ", FUNCTIONS));
        }
        boolean takesSeveral = function.is("min") || function.is("max");
        if (takesSeveral ? arguments.size() < 2 : arguments.size() != 1) {
            throw function.refusal(
                    takesSeveral ? "needs at least two arguments" : "takes one argument. Write decimals with a point");
        }
        int x = arguments.get(0);
        int term = switch (function.word()) {
            case "max" -> arguments.stream().reduce(terms::max).orElseThrow();
            case "min" ->
                terms.negate(
                        arguments.stream().map(terms::negate).reduce(terms::max).orElseThrow());
            case "relu" -> terms.max(x, terms.constant(0));
            case "sqrt" -> power(x, terms.constant(0.5));
            case "log" -> spellings.logarithm(x);
            default -> terms.call(Operation.valueOf(function.word().toUpperCase(Locale.ROOT)), x);
        };
        return folded(term, arguments, function);
    }

    private int power(int base, int exponent) {
        Step inner = terms.step(base);
        if (terms.is(exponent, 0.5) && inner.operation() == Operation.POWER && inner.number() == 2) {
            // As a root, √(x²) would have the slope 0/0 at zero.
            return terms.call(Operation.ABS, inner.first());
        }
        if (terms.isConstant(exponent) && Terms.isExact(terms.step(exponent).number())) {
            return terms.is(exponent, -1) && !terms.isConstant(base)
                    ? spellings.quotient(terms.constant(1), base)
                    : terms.power(base, terms.step(exponent).number());
        }
        return terms.call(
                Operation.EXP,
                terms.is(base, Math.E) ? exponent : terms.times(exponent, terms.call(Operation.LOG, base)));
    }

    private int folded(int term, List<Integer> operands, Token token) {
        if (!operands.stream().allMatch(terms::isConstant)) {
            return term;
        }
        double value = new Formula(terms.extract(term)).at(0);
        if (!Double.isFinite(value)) {
            throw token.refusal("has no finite value");
        }
        return terms.constant(value);
    }
}
