package lipsam.lipschitz.modifier;

import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import lipsam.core.Named;
import lipsam.core.Numbers;

/** The mask functions on offer. They are ordinary formulas, so each is also a start for a typed one. */
public enum BuiltInMask implements Named {
    SIGMOID("Sigmoid", "sigmoid(t)"),
    HARD_SIGMOID("Hard sigmoid", "min(max(0.5+t/4,0),1)"),
    ARCTANGENT("Arctangent", "0.5+atan(t)/pi"),
    SOFTSIGN("Softsign", "0.5+softsign(t)/2"),
    RECIPROCAL("1/max(−t, 1)", "1/max(-t,1)"),
    SINE("Sine (has no bound)", "(1+sin(t))/2");

    private static final Pattern SLOPED_SIGMOID = Pattern.compile("sigmoid\\((?:([0-9.eE-]+)\\*)?t\\)");

    private final String label;
    private final String formula;

    BuiltInMask(String label, String formula) {
        this.label = label;
        this.formula = formula;
    }

    @Override
    public String label() {
        return label;
    }

    public String formula() {
        return formula;
    }

    public static String sigmoid(double slope) {
        return slope == 1 ? SIGMOID.formula : "sigmoid(" + Numbers.significant(slope, 12) + "*t)";
    }

    /** The k of {@code sigmoid(k*t)}, if the formula has that form. */
    public static OptionalDouble sigmoidSlope(String g) {
        Matcher match = SLOPED_SIGMOID.matcher(g.replace(" ", ""));
        return !match.matches()
                ? OptionalDouble.empty()
                : match.group(1) == null ? OptionalDouble.of(1) : Numbers.parse(match.group(1));
    }

    public static Optional<BuiltInMask> recognise(String g) {
        return sigmoidSlope(g).isPresent()
                ? Optional.of(SIGMOID)
                : Arrays.stream(values())
                        .filter(mask -> mask.formula.equals(g.replace(" ", "")))
                        .findFirst();
    }
}
