package lipsam.formula;

import com.ezylang.evalex.EvaluationException;
import com.ezylang.evalex.Expression;
import com.ezylang.evalex.config.ExpressionConfiguration;
import com.ezylang.evalex.config.MapBasedFunctionDictionary;
import com.ezylang.evalex.data.EvaluationValue;
import com.ezylang.evalex.functions.AbstractFunction;
import com.ezylang.evalex.functions.FunctionParameter;
import com.ezylang.evalex.operators.OperatorIfc;
import com.ezylang.evalex.parser.ASTNode;
import com.ezylang.evalex.parser.ParseException;
import com.ezylang.evalex.parser.Token;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import lipsam.core.InputException;

/** Turns text into a syntax tree with EvalEx, within the limits on length and nesting. */
final class Syntax {
    static final int MOST_CHARACTERS = 1000;
    static final int MOST_LEVELS = 64;
    static final List<String> FUNCTIONS = List.of(
            "sigmoid",
            "softsign",
            "softplus",
            "relu",
            "tanh",
            "atan",
            "sin",
            "cos",
            "exp",
            "log",
            "sqrt",
            "abs",
            "min",
            "max");

    private static final Pattern FOREIGN = Pattern.compile("[^A-Za-z0-9_+\\-*/^(),.\\s]");
    private static final Pattern EMPTY_ARGUMENT = Pattern.compile("[(,]\\s*[,)]");
    private static final Pattern CALL = Pattern.compile("([A-Za-z_]\\w*)\\s*\\(");
    private static final ExpressionConfiguration CONFIGURATION = configuration();

    private Syntax() {}

    static ASTNode read(String typed) {
        if (typed.length() > MOST_CHARACTERS) {
            throw new InputException(
                    "The formula has " + typed.length() + " characters, and the limit is " + MOST_CHARACTERS + ".");
        }
        if (typed.isBlank()) {
            throw new InputException("The formula is empty.");
        }
        // Formulas pasted from papers and from Python read as they were meant.
        String text = typed.replace('−', '-')
                .replace('·', '*')
                .replace('×', '*')
                .replace('\u00a0', ' ')
                .replace("π", "pi")
                .replace("**", "^ ");
        requireKnownWords(text);
        requireShallow(text);
        try {
            return new Expression(text, CONFIGURATION).getAbstractSyntaxTree();
        } catch (ParseException fault) {
            throw new InputException(
                    fault.getMessage() + " at character " + Math.max(1, fault.getStartPosition()) + ".", fault);
        } catch (RuntimeException fault) {
            // The library runs off its stack on some misplaced commas and brackets.
            throw new InputException("The formula has a misplaced comma or bracket.", fault);
        }
    }

    private static void requireKnownWords(String text) {
        Matcher foreign = FOREIGN.matcher(text);
        if (foreign.find()) {
            throw new InputException("'" + foreign.group() + "' at character " + (foreign.start() + 1)
                    + " has no meaning here. Use numbers, + - * / ^, round brackets and functions.");
        }
        Matcher gap = EMPTY_ARGUMENT.matcher(text);
        if (gap.find()) {
            throw new InputException("An argument is missing at character " + gap.end() + ".");
        }
        for (Matcher call = CALL.matcher(text); call.find(); ) {
            if (!FUNCTIONS.contains(call.group(1).toLowerCase(Locale.ROOT))) {
                throw new InputException("'" + call.group(1) + "' at character " + (call.start() + 1)
                        + " is no function. Write * for a product, or use one of " + String.join(", ", FUNCTIONS)
                        + ".");
            }
        }
    }

    private static void requireShallow(String text) {
        int level = 0;
        for (int i = 0; i < text.length(); i++) {
            level += text.charAt(i) == '(' ? 1 : text.charAt(i) == ')' ? -1 : 0;
            if (level > MOST_LEVELS) {
                throw new InputException(
                        "The formula nests more than " + MOST_LEVELS + " levels of brackets, which is the limit.");
            }
        }
        if (level > 0) {
            throw new InputException("A closing bracket is missing.");
        }
    }

    private static ExpressionConfiguration configuration() {
        MapBasedFunctionDictionary functions = new MapBasedFunctionDictionary();
        FUNCTIONS.forEach(name -> functions.addFunction(name, new NameOnly()));
        return ExpressionConfiguration.builder()
                .functionDictionary(functions)
                // Level with the sign, and both bind from the right: -t^2 is -(t^2), and 2^-t is 2^(-t).
                .powerOfPrecedence(OperatorIfc.OPERATOR_PRECEDENCE_UNARY)
                .build();
    }

    /** Makes a name known to the parser. The library never evaluates it. */
    @FunctionParameter(name = "arguments", isVarArg = true)
    private static final class NameOnly extends AbstractFunction {
        @Override
        public EvaluationValue evaluate(Expression expression, Token token, EvaluationValue... arguments)
                throws EvaluationException {
            throw new EvaluationException(token, "Only the syntax tree is used");
        }
    }
}
