package lipsam.lipschitz.modifier;

import lipsam.core.InputException;
import lipsam.core.Numbers;
import lipsam.lipschitz.formula.Formula;

/**
 * The mask function g, as typed, and the line ax + b.
 *
 * @param g a formula in t
 */
public record Mask(String g, double a, double b) {
    /** Beyond this size of a, 1/a, b or L, squares of slopes would leave the range of a double. */
    public static final double LARGEST = 1e12;

    public Mask {
        if (!(a >= 1 / LARGEST && a <= LARGEST)) {
            throw new InputException(
                    "a is " + Numbers.brief(a) + ", but the line must rise: choose a between 1e-12 and 1e12.");
        }
        if (!(Math.abs(b) <= LARGEST)) {
            throw new InputException("b is " + Numbers.brief(b) + ": choose it between -1e12 and 1e12.");
        }
        parse(g);
    }

    public Formula function() {
        return parse(g);
    }

    private static Formula parse(String g) {
        return Formula.parse(g, "t");
    }
}
