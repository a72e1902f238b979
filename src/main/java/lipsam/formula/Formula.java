package lipsam.formula;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/** An immutable function of one or two real variables. Formulas with the same steps are equal. */
public final class Formula {
    /** The first variable itself. */
    public static final Formula IDENTITY = build(terms -> terms.variable(0));

    private final Step[] steps;

    Formula(Step[] steps) {
        this.steps = steps;
    }

    /**
     * Reads a formula in the named variables. Angles are in radians, and {@code -t^2} is −(t²).
     *
     * @throws InputException naming what is wrong and where
     */
    public static Formula parse(String text, String... variables) {
        return new FormulaParser(List.of(variables)).parse(text);
    }

    public static Formula constant(double value) {
        return build(terms -> terms.constant(value));
    }

    public double at(double x) {
        return at(x, 0);
    }

    public double at(double x, double y) {
        double[] values = new double[steps.length];
        for (int i = 0; i < steps.length; i++) {
            values[i] = steps[i].value(values, x, y);
        }
        return values[steps.length - 1];
    }

    /** Contains every value taken on x. */
    public Interval over(Interval x) {
        return over(x, Interval.ZERO);
    }

    public Interval over(Interval x, Interval y) {
        Interval[] values = new Interval[steps.length];
        for (int i = 0; i < steps.length; i++) {
            values[i] = steps[i].enclose(values, x, y);
        }
        return values[steps.length - 1];
    }

    /** Contains every value taken from {@code start}, which is at least 1, to infinity. */
    public Interval beyond(double start) {
        Tail[] tails = new Tail[steps.length];
        for (int i = 0; i < steps.length; i++) {
            tails[i] = steps[i].tail(tails, start);
        }
        return tails[steps.length - 1].range();
    }

    public Formula derivative() {
        return derivative(0);
    }

    /** At a kink, a value is the slope on one side and an enclosure holds the slopes on both. */
    public Formula derivative(int variable) {
        return build(terms ->
                terms.derivative(terms.include(steps, terms.variable(0), terms.variable(1)), terms.variable(variable)));
    }

    /** t ↦ f(−t). */
    public Formula mirrored() {
        return build(terms -> terms.include(steps, terms.negate(terms.variable(0)))[steps.length - 1]);
    }

    public Formula plus(Formula other) {
        return build(terms -> terms.plus(in(terms), other.in(terms)));
    }

    public Formula plus(double value) {
        return plus(constant(value));
    }

    public Formula times(Formula other) {
        return build(terms -> terms.times(in(terms), other.in(terms)));
    }

    public Formula times(double value) {
        return constant(value).times(this);
    }

    public Formula squared() {
        return times(this);
    }

    /** The number of steps, which is what an evaluation costs. */
    int size() {
        return steps.length;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Formula formula && Arrays.equals(steps, formula.steps);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(steps);
    }

    private int in(Terms terms) {
        return terms.include(steps, terms.variable(0), terms.variable(1))[steps.length - 1];
    }

    private static Formula build(ToIntFunction<Terms> recipe) {
        Terms terms = new Terms();
        return new Formula(terms.extract(recipe.applyAsInt(terms)));
    }
}
