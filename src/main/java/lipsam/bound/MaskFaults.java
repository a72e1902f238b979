package lipsam.bound;

import java.util.Optional;
import java.util.stream.IntStream;
import lipsam.core.Numbers;
import lipsam.formula.Formula;
import lipsam.formula.Supremum;

/** Looks for the reason why a mask function has no bound. What it reports is observed, not proven. */
final class MaskFaults {
    private static final int SAMPLES = 200;
    /** A logarithm, the slowest growth likely to be typed, still gains a third from one window to the next. */
    private static final double GROWTH = 1.2;

    private MaskFaults() {}

    /** A failing condition as t → +∞. */
    static Optional<String> inTail(Formula h) {
        if (grows(h)) {
            return Optional.of(
                    "g is not bounded: it keeps growing with |t|, and the theorem needs a mask with a ceiling.");
        }
        if (grows(Formula.IDENTITY.times(h.derivative()))) {
            return Optional.of(
                    "|t·g′(t)| is not bounded, so condition (ii) fails: g must flatten out at least as fast as 1/|t|.");
        }
        return Optional.empty();
    }

    static boolean hasEnclosedTail(Formula h) {
        return Double.isFinite(h.squared()
                .plus(Formula.IDENTITY.times(h.derivative()).squared())
                .beyond(Supremum.horizon(1))
                .high());
    }

    /** A gap, pole, jump or cusp at some t ≥ from. */
    static Optional<String> atAPoint(Formula h, double from) {
        double t = Supremum.of(h.squared().plus(h.derivative().squared()), from, 0, 1e-2)
                .upperAt();
        if (!(Math.abs(t) < 100 + Math.abs(from))) {
            return Optional.empty();
        }
        String place = " near |t| = " + Numbers.brief(Math.abs(t) < 1e-9 ? 0 : Math.abs(t));
        if (Double.isNaN(h.at(t + 1e-6)) || (t - 1e-6 >= from && Double.isNaN(h.at(t - 1e-6)))) {
            return Optional.of("g has no value" + place + ", and the mask needs one for every t.");
        }
        return steepness(h, t, 1e-9, from) <= 10 * steepness(h, t, 1e-4, from) + 1
                ? Optional.empty()
                : Optional.of("g is not Lipschitz continuous: it jumps or becomes infinitely steep" + place + ".");
    }

    /** Whether |f| is clearly larger in each of three ever more distant windows. */
    static boolean grows(Formula f) {
        double near = largest(f, 1e3);
        double middle = largest(f, 1e6);
        double far = largest(f, 1e9);
        return middle == Double.POSITIVE_INFINITY || (middle > GROWTH * near && far > GROWTH * middle && far > 1e-3);
    }

    private static double steepness(Formula h, double t, double distance, double from) {
        double left = Math.max(from, t - distance);
        double across = Math.abs(h.at(t + distance) - h.at(left));
        return Math.max(across, Math.abs(h.at(t + 2 * distance) - h.at(t + distance))) / distance;
    }

    /** NaN, which comes from ∞/∞ far out, counts for nothing. */
    private static double largest(Formula f, double from) {
        return IntStream.range(0, SAMPLES)
                .mapToDouble(i -> Math.abs(f.at(from * (1 + Math.sqrt(i / (double) SAMPLES)))))
                .filter(value -> !Double.isNaN(value))
                .max()
                .orElse(0);
    }
}
