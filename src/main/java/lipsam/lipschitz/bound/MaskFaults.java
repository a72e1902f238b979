package lipsam.lipschitz.bound;

import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lipsam.core.Memo;
import lipsam.core.Numbers;
import lipsam.lipschitz.formula.Formula;
import lipsam.lipschitz.formula.Interval;
import lipsam.lipschitz.formula.Supremum;
import lipsam.lipschitz.modifier.Mask;
import lipsam.lipschitz.modifier.MaskPsi;

/** Looks for the reason why a mask function has no bound. What it reports is observed, not proven. */
final class MaskFaults {
    /** A logarithm, the slowest growth likely to be typed, still gains more than this from one window to the next. */
    private static final double GROWTH = 1.1;
    /** Further out, doubles lie too far apart to compare slopes within a billionth. */
    private static final double FURTHEST_CUSP = 1e5;

    private static final int SAMPLES = 200;

    /** They do not depend on a, b or L, which sliders change. */
    private static final Memo<Formula, Optional<String>> TAILS = new Memo<>(16);

    private MaskFaults() {}

    /** A failing condition as t → +∞. */
    static Optional<String> inTail(Formula h) {
        return TAILS.get(h, () -> sampleTail(h));
    }

    private static Optional<String> sampleTail(Formula h) {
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

    /** A stretch with no values, or a pole, jump or cusp, at some t ≥ from. */
    static Optional<String> atAPoint(Formula h, double from) {
        if (DoubleStream.of(MaskSlopes.grid(from)).map(h::at).allMatch(Double::isNaN)) {
            return Optional.of("g has no values at all for the t that occur, and the mask needs one for every t.");
        }
        double t = trouble(h, from);
        return gap(h, from, t)
                .map(at -> "g has no value" + near(at) + ", and the mask needs one for every t.")
                .or(() -> isInfinitelySteep(h, t, from)
                        ? Optional.of(
                                "g is not Lipschitz continuous: it jumps or becomes infinitely steep" + near(t) + ".")
                        : Optional.empty());
    }

    /** Beside a point with no enclosure, slopes this large come from a pole or from ever faster swings. */
    static Optional<String> inWitness(MaskPsi psi, Witness witness) {
        boolean huge = Stream.of(witness.first(), witness.second())
                .anyMatch(pair -> !(Math.hypot(pair.p() * psi.a(), pair.q()) < Mask.LARGEST * (1 + Math.abs(psi.b()))));
        return huge
                ? Optional.of("g seems not to be Lipschitz continuous: a search met slopes beyond 1e12.")
                : Optional.empty();
    }

    static boolean hasGap(Formula h, double from) {
        return gap(h, from, trouble(h, from)).isPresent();
    }

    /** Whether f gets steeper the closer to t one looks: at once, as at a jump, or steadily, as t·log|t| does. */
    static boolean isInfinitelySteep(Formula f, double t, double from) {
        if (!(Math.abs(t) < FURTHEST_CUSP)) {
            return false;
        }
        double coarse = steepness(f, t, 1e-3, from);
        double fine = steepness(f, t, 1e-9, from);
        return fine > 10 * steepness(f, t, 1e-4, from) + 1 || grows(coarse, steepness(f, t, 1e-6, from), fine);
    }

    /** Whether |f| is clearly larger in each of three ever more distant windows. */
    static boolean grows(Formula f) {
        return grows(largest(f, 1e3), largest(f, 1e6), largest(f, 1e9));
    }

    static boolean grows(double near, double middle, double far) {
        return middle == Double.POSITIVE_INFINITY || (middle > GROWTH * near && far > GROWTH * middle && far > 1e-3);
    }

    /** Where the enclosure of h and its slope is worst. */
    private static double trouble(Formula h, double from) {
        return Supremum.of(h.squared().plus(h.derivative().squared()), from, 0, 1e-2)
                .upperAt();
    }

    /** A single point with no value is no gap, since a limit may fill it. */
    private static Optional<Double> gap(Formula h, double from, double suspect) {
        return DoubleStream.concat(
                        DoubleStream.of(suspect - 1e-6, suspect + 1e-6), DoubleStream.of(MaskSlopes.grid(from)))
                .filter(t -> t >= from && Double.isFinite(t))
                .filter(t -> !Double.isFinite(h.at(t)) && !Double.isFinite(h.at(t + 1e-7 * Math.max(1, Math.abs(t)))))
                .boxed()
                .findFirst();
    }

    private static String near(double t) {
        return " near |t| = " + Numbers.brief(Math.abs(t) < 1e-5 ? 0 : Math.abs(t));
    }

    private static double steepness(Formula f, double t, double distance, double from) {
        return Math.max(
                        change(f, Math.max(from, t - distance), t + distance),
                        change(f, t + distance, t + 2 * distance))
                / distance;
    }

    /** Only what rounding cannot explain counts, or the noise beside a 0/0 would pass for a jump. */
    private static double change(Formula f, double from, double to) {
        Interval change = f.over(Interval.of(to)).minus(f.over(Interval.of(from)));
        return change.isUndefined() ? 0 : change.least();
    }

    /** A step such as exp(t) has a relative error near 10⁻¹⁶·t, which t·g′(t) magnifies t times. That is no growth. */
    private static double largest(Formula f, double from) {
        return IntStream.range(0, SAMPLES)
                .mapToDouble(i -> from * (1 + Math.sqrt(i / (double) SAMPLES)))
                .map(t -> {
                    double size = Math.abs(f.at(t));
                    return size > 1e-14 * t * t || f.over(Interval.of(t)).isFinite() ? size : 0;
                })
                .filter(value -> !Double.isNaN(value))
                .max()
                .orElse(0);
    }
}
