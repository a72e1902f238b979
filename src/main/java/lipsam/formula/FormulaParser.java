package lipsam.formula;

import com.ezylang.evalex.parser.ASTNode;
import com.ezylang.evalex.parser.Token;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import lipsam.core.InputException;
import lipsam.core.Numbers;

/** Gives a syntax tree its meaning. Parts without a variable are rounded to one double, which then defines the formula. */
final class FormulaParser {
    private final List<String> variables;
    private final Terms terms = new Terms();

    FormulaParser(List<String> variables) {
        this.variables = variables;
    }

    Formula parse(String text) {
        return new Formula(terms.extract(term(Syntax.read(text))));
    }

    private int term(ASTNode node) {
        Token token = node.getToken();
        int[] operands = new int[node.getParameters().size()];
        for (int i = 0; i < operands.length; i++) {
            operands[i] = term(node.getParameters().get(i));
        }
        String word = token.getValue().toLowerCase(Locale.ROOT);
        int term = switch (token.getType()) {
            case NUMBER_LITERAL ->
                terms.constant(Numbers.parse(word).orElseThrow(() -> refusal(token, "is no finite decimal number")));
            case VARIABLE_OR_CONSTANT -> name(word, token);
            case PREFIX_OPERATOR -> word.equals("-") ? terms.negate(operands[0]) : operands[0];
            case INFIX_OPERATOR -> infix(word, operands[0], operands[1], token);
            case FUNCTION -> call(word, operands, token);
            default -> throw refusal(token, "has no meaning here");
        };
        if (operands.length == 0 || !Arrays.stream(operands).allMatch(this::isConstant)) {
            return term;
        }
        double value = new Formula(terms.extract(term)).at(0);
        if (!Double.isFinite(value)) {
            throw refusal(token, "has no finite value");
        }
        return terms.constant(value);
    }

    private int name(String word, Token token) {
        if (variables.contains(word)) {
            return terms.variable(variables.indexOf(word));
        }
        return switch (word) {
            case "pi" -> terms.constant(Math.PI);
            case "e" -> terms.constant(Math.E);
            default -> throw refusal(token, "is unknown. Write this formula in " + String.join(" and ", variables));
        };
    }

    private int infix(String operator, int left, int right, Token token) {
        return switch (operator) {
            case "+" -> terms.plus(left, right);
            case "-" -> terms.minus(left, right);
            case "*" -> terms.times(left, right);
            case "/" -> quotient(left, right, token);
            case "^" -> power(left, right);
            default -> throw refusal(token, "has no meaning here");
        };
    }

    /** Recognises the sigmoid and the softsign when written out: as quotients their tails would be ∞/∞. */
    private int quotient(int top, int bottom, Token token) {
        if (terms.is(bottom, 0)) {
            throw refusal(token, "divides by zero");
        }
        Step sum = terms.step(bottom);
        if (sum.operation() == Operation.ADD && (terms.is(sum.first(), 1) || terms.is(sum.second(), 1))) {
            int other = terms.is(sum.first(), 1) ? sum.second() : sum.first();
            Step inner = terms.step(other);
            if (inner.operation() == Operation.EXP) {
                return top == other
                        ? terms.call(Operation.SIGMOID, inner.first())
                        : terms.times(top, terms.call(Operation.SIGMOID, terms.negate(inner.first())));
            }
            if (inner.operation() == Operation.ABS && top == inner.first()) {
                return terms.call(Operation.SOFTSIGN, top);
            }
        }
        return terms.times(top, terms.power(bottom, -1));
    }

    private int power(int base, int exponent) {
        if (isConstant(exponent) && Terms.isExact(terms.step(exponent).number())) {
            return terms.power(base, terms.step(exponent).number());
        }
        return terms.call(
                Operation.EXP,
                terms.is(base, Math.E) ? exponent : terms.times(exponent, terms.call(Operation.LOG, base)));
    }

    private int call(String function, int[] arguments, Token token) {
        boolean takesSeveral = function.equals("min") || function.equals("max");
        if (takesSeveral ? arguments.length < 2 : arguments.length != 1) {
            throw refusal(
                    token,
                    takesSeveral ? "needs at least two arguments" : "takes one argument. Write decimals with a point");
        }
        int x = arguments[0];
        return switch (function) {
            case "max" -> Arrays.stream(arguments).reduce(terms::max).orElseThrow();
            case "min" ->
                terms.negate(Arrays.stream(arguments)
                        .map(terms::negate)
                        .reduce(terms::max)
                        .orElseThrow());
            case "relu" -> terms.max(x, terms.constant(0));
            case "sqrt" -> terms.power(x, 0.5);
            case "tanh" -> terms.plus(twice(terms.call(Operation.SIGMOID, twice(x))), terms.constant(-1));
            // max(x, 0) + log(1 + exp(−|x|)) cannot overflow.
            case "softplus" ->
                terms.minus(
                        terms.max(x, terms.constant(0)),
                        terms.call(Operation.LOG, terms.call(Operation.SIGMOID, terms.call(Operation.ABS, x))));
            default -> terms.call(Operation.valueOf(function.toUpperCase(Locale.ROOT)), x);
        };
    }

    private int twice(int term) {
        return terms.times(terms.constant(2), term);
    }

    private boolean isConstant(int term) {
        return terms.step(term).operation() == Operation.CONSTANT;
    }

    private static InputException refusal(Token token, String problem) {
        return new InputException(
                "'" + token.getValue() + "' at character " + token.getStartPosition() + " " + problem + ".");
    }
}
