package lipsam.lipschitz.formula;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import lipsam.core.Memo;
import org.jspecify.annotations.Nullable;

/** An immutable function of one or two real variables. Formulas with the same steps are equal. */
public final class Formula {
    /** The first variable itself. */
    public static final Formula IDENTITY = build(terms -> terms.variable(0));

    private static final Memo<List<Object>, Formula> PARSED = new Memo<>(32);

    private final Step[] steps;
    /** Kept, since a slider asks for it at every move. */
    private volatile @Nullable Formula derivative;

    Formula(Step[] steps) {
        this.steps = steps;
    }

    /**
     * Reads a formula in the named variables. Angles are in radians, and {@code -t^2} is −(t²).
     *
     * @throws InputException naming what is wrong and where
     */
    public static Formula parse(String text, String... variables) {
        return PARSED.get(List.of(text, List.of(variables)), () -> new FormulaParser(text, List.of(variables)).parse());
    }

    public static Formula constant(double value) {
        return build(terms -> terms.constant(value));
    }

    public double at(double x) {
        return at(x, 0);
    }

    /** NaN where the formula has no value. Only the result, not a step on the way, can overflow or underflow. */
    public double at(double x, double y) {
        double[] values = new double[steps.length];
        for (int i = 0; i < steps.length; i++) {
            values[i] = steps[i].value(values, x, y);
        }
        return Double.isNaN(values[steps.length - 1]) ? wideAt(x, y) : values[steps.length - 1];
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
        Interval whole = tail(start);
        if (whole.isUndefined() || whole.isFinite()) {
            return whole;
        }
        // Past its kinks a formula may cancel exactly, as relu(t) − relu(t − 1) does.
        Interval side = firstKink().map(sign -> sign.tail(start)).orElse(Interval.UNDEFINED);
        return side.low() >= 0 || side.high() <= 0 ? beside(side.low() >= 0).beyond(start) : whole;
    }

    public Formula derivative() {
        Formula known = derivative;
        if (known == null) {
            known = derivative(0);
            derivative = known;
        }
        return known;
    }

    /** At a kink, a value is the slope on one side and an enclosure holds the slopes on both. */
    public Formula derivative(int variable) {
        return build(terms -> terms.derivative(in(terms), terms.variable(variable)));
    }

    /** t ↦ f(−t). */
    public Formula mirrored() {
        return build(terms -> terms.include(steps, terms.negate(terms.variable(0))));
    }

    /** 1 − f, without the cancellation where an identity avoids it. */
    public Formula complement() {
        return build(terms -> terms.sum(terms.constant(1), terms.negate(in(terms))));
    }

    /** t ↦ f(x(t), y(t)). */
    public Formula along(Formula x, Formula y) {
        return build(terms -> terms.include(steps, x.in(terms), y.in(terms)));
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

    /** The sign that chooses the side of the first kink. It has no kink of its own. */
    Optional<Formula> firstKink() {
        return Arrays.stream(steps).anyMatch(step -> step.operation().isKink())
                ? Optional.of(build(this::firstSign))
                : Optional.empty();
    }

    /** The formula on one side of its first kink, and of every other kink with the same or the opposite sign. */
    Formula beside(boolean positive) {
        return build(terms -> {
            int sign = firstSign(terms);
            return terms.include(
                    steps,
                    term -> {
                        if (!terms.step(term).operation().isKink()) {
                            return term;
                        }
                        int own = terms.sign(term);
                        if (own == sign || terms.is(terms.sum(own, terms.negate(sign)), 0)) {
                            return terms.side(term, positive);
                        }
                        return terms.is(terms.sum(own, sign), 0) ? terms.side(term, !positive) : term;
                    },
                    terms.variable(0),
                    terms.variable(1));
        });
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
        return terms.include(steps, terms.variable(0), terms.variable(1));
    }

    private int firstSign(Terms terms) {
        int kink = IntStream.range(0, steps.length)
                .filter(i -> steps[i].operation().isKink())
                .findFirst()
                .orElseThrow();
        return terms.sign(terms.include(Arrays.copyOf(steps, kink + 1), terms.variable(0), terms.variable(1)));
    }

    private Interval tail(double start) {
        Tail[] tails = new Tail[steps.length];
        for (int i = 0; i < steps.length; i++) {
            tails[i] = steps[i].tail(tails, start);
        }
        return tails[steps.length - 1].range();
    }

    private double wideAt(double x, double y) {
        WideNumber[] values = new WideNumber[steps.length];
        for (int i = 0; i < steps.length; i++) {
            values[i] = steps[i].wideValue(values, x, y);
        }
        return values[steps.length - 1].toDouble();
    }

    private static Formula build(ToIntFunction<Terms> recipe) {
        Terms terms = new Terms();
        return new Formula(terms.extract(recipe.applyAsInt(terms)));
    }
}
