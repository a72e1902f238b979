package lipsam.lipschitz.bound;

import java.util.List;
import lipsam.lipschitz.formula.Interval;

/** The set Λ of an architecture's slope pairs, as far as the bound needs it. */
sealed interface SlopeSet permits FiniteSlopes, MaskSlopes, TypedSlopes {
    /**
     * What a proof found out about an ellipse.
     *
     * @param upper a proven bound on B, or infinity
     * @param outside a point that the ellipse misses, if one was met
     */
    record Check(double upper, List<SlopePoint> outside) {}

    /** Points spread over the whole set. */
    List<SlopePoint> sample();

    /** The points that locally stick out of the ellipse furthest, found without proof. */
    List<SlopePoint> furthest(Ellipse ellipse);

    Check check(Ellipse ellipse, double lipschitz);

    /** If (cp·p)² + (cq·q)² ≤ most throughout the set, then B² ≤ most·(L²/cp² + 1/cq²). */
    static double upperBound(double most, double lipschitz, Interval cp, Interval cq) {
        // Slopes that overflow give an infinite ellipse, which holds anything and so bounds nothing.
        if (!(cq.low() > 0 && (lipschitz == 0 || cp.low() > 0))) {
            return Double.POSITIVE_INFINITY;
        }
        if (most == 0 || most == Double.POSITIVE_INFINITY) {
            return most;
        }
        Interval across = lipschitz == 0
                ? Interval.ZERO
                : Interval.of(lipschitz).times(cq).times(cp.power(-1));
        return Interval.of(most)
                .times(across.power(2).plus(Interval.ONE))
                .power(0.5)
                .times(cq.power(-1))
                .high();
    }

    /** cp. An ellipse of infinite width stands for L = 0, or for a set with p = 0 throughout, which must be checked. */
    static double reciprocalWidth(Ellipse ellipse, double lipschitz) {
        return lipschitz == 0
                ? 0
                : Double.isFinite(ellipse.width())
                        ? 1 / ellipse.width()
                        : Math.min(1e300, 1e6 * lipschitz / ellipse.height());
    }
}
