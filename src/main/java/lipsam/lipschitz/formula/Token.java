package lipsam.lipschitz.formula;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import lipsam.core.InputException;

/**
 * One word of a formula.
 *
 * @param typed as the user wrote it
 * @param position of its first character, from 1
 */
record Token(Kind kind, String typed, int position) {
    private static final int MOST_CHARACTERS = 1000;

    /** An e belongs to a number only if digits follow it, so that 2exp(t) is a product. */
    private static final Pattern WORD = Pattern.compile("(?<number>(?:\\d+\\.?\\d*|\\.\\d+)(?:[eE][-+−]?\\d+)?)"
            + "|(?<name>[A-Za-z_]\\w*|π)|(?<sign>\\*\\*|[-+*/^(),−·×])|[^\\s\\h]");

    enum Kind {
        NUMBER,
        NAME,
        SIGN,
        END
    }

    /** The words of a formula, and then its end. */
    static List<Token> split(String text) {
        if (text.length() > MOST_CHARACTERS) {
            throw new InputException(
                    "The formula has " + text.length() + " characters, and the limit is " + MOST_CHARACTERS + ".");
        }
        List<Token> tokens = new ArrayList<>();
        for (Matcher word = WORD.matcher(text); word.find(); ) {
            Kind kind = word.group("number") != null ? Kind.NUMBER : word.group("name") != null ? Kind.NAME : Kind.SIGN;
            Token token = new Token(kind, word.group(), word.start() + 1);
            if (kind == Kind.SIGN && word.group("sign") == null) {
                throw token.refusal("has no meaning here. Use numbers, + - * / ^, round brackets and functions");
            }
            tokens.add(token);
        }
        if (tokens.isEmpty()) {
            throw new InputException("The formula is empty.");
        }
        tokens.add(new Token(Kind.END, "", text.length() + 1));
        return tokens;
    }

    /** The plain spelling, so that formulas pasted from papers and from Python read as they were meant. */
    String word() {
        return switch (typed) {
            case "−" -> "-";
            case "·", "×" -> "*";
            case "**" -> "^";
            case "π" -> "pi";
            default -> typed.toLowerCase(Locale.ROOT);
        };
    }

    boolean is(String word) {
        return word().equals(word);
    }

    InputException refusal(String problem) {
        return new InputException("'" + typed + "' at character " + position + " " + problem + ".");
    }
}
