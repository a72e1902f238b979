package lipsam.lipschitz.formula;

import java.util.ArrayList;
import java.util.List;
import lipsam.core.InputException;

/**
 * Reads a formula by recursive descent.
 *
 * <pre>
 * sum     = product {("+" | "-") product}
 * product = signed {["*" | "/"] signed}
 * signed  = ("+" | "-") signed | atom ["^" signed]
 * atom    = number | name | function "(" sum {"," sum} ")" | "(" sum ")"
 * </pre>
 *
 * The * may be left out only after a number or a closing bracket, and never before a number.
 */
final class FormulaParser {
    private static final int MOST_LEVELS = 64;

    private final List<Token> tokens;
    private final Meaning meaning;
    private int next;
    private int level;

    FormulaParser(String text, List<String> variables) {
        tokens = Token.split(text);
        meaning = new Meaning(variables);
    }

    Formula parse() {
        int term = sum();
        if (peek().kind() != Token.Kind.END) {
            throw misplaced();
        }
        return meaning.formula(term);
    }

    private int sum() {
        int term = product();
        while (peek().is("+") || peek().is("-")) {
            term = meaning.infix(take(), term, product());
        }
        return term;
    }

    private int product() {
        int term = signed();
        while (peek().is("*") || peek().is("/") || impliesProduct()) {
            Token operator = impliesProduct() ? new Token(Token.Kind.SIGN, "*", peek().position()) : take();
            term = meaning.infix(operator, term, signed());
        }
        return term;
    }

    private boolean impliesProduct() {
        Token last = tokens.get(next - 1);
        return (last.kind() == Token.Kind.NUMBER || last.is(")"))
                && (peek().kind() == Token.Kind.NAME || peek().is("("));
    }

    private int signed() {
        if (peek().is("+") || peek().is("-")) {
            return take().is("-") ? meaning.negative(signed()) : signed();
        }
        int base = atom();
        return peek().is("^") ? meaning.infix(take(), base, signed()) : base;
    }

    private int atom() {
        Token token = peek();
        if (token.is("(")) {
            return bracketed(false).get(0);
        }
        if (token.kind() == Token.Kind.NUMBER) {
            return meaning.number(take());
        }
        if (token.kind() != Token.Kind.NAME) {
            throw new InputException("A number, a name or a bracket is missing at character " + token.position() + ".");
        }
        take();
        return peek().is("(") ? meaning.call(token, bracketed(true)) : meaning.name(token);
    }

    private List<Integer> bracketed(boolean takesCommas) {
        if (++level > MOST_LEVELS) {
            throw new InputException(
                    "The formula nests more than " + MOST_LEVELS + " levels of brackets, which is the limit.");
        }
        List<Integer> terms = new ArrayList<>();
        do {
            take();
            terms.add(sum());
        } while (takesCommas && peek().is(","));
        if (!peek().is(")")) {
            throw misplaced();
        }
        take();
        level--;
        return terms;
    }

    /** Says why the next word cannot follow a complete term. */
    private InputException misplaced() {
        return switch (peek().word()) {
            case "" -> new InputException("A closing bracket is missing.");
            case ")" -> peek().refusal("closes no bracket");
            case "," -> peek().refusal("has no meaning here. Write decimals with a point");
            default -> peek().refusal("needs an operator before it. Write * for a product");
        };
    }

    private Token peek() {
        return tokens.get(next);
    }

    private Token take() {
        return tokens.get(next++);
    }
}
