package lipsam.lipschitz.bound;

import java.util.stream.DoubleStream;
import lipsam.lipschitz.formula.Interval;
import lipsam.lipschitz.modifier.MaskPsi;

/** Compares the mask that runs, in floating point, with the exact one that a proof is about. */
final class MaskNoise {
    private MaskNoise() {}

    /** The most that a computed h(t) can differ from the exact one, on the search grid. Infinite if one is not finite. */
    static double largest(MaskPsi psi) {
        return DoubleStream.of(MaskSlopes.grid(psi.b()))
                .map(t -> error(psi.h().at(t), psi.h().over(Interval.of(t))))
                .max()
                .orElseThrow();
    }

    /** A point with no enclosure of its own, as where log(0) is clipped away, tells nothing. */
    private static double error(double computed, Interval exact) {
        if (!Double.isFinite(computed)) {
            return Double.POSITIVE_INFINITY;
        }
        return exact.isUndefined()
                ? 0
                : exact.minus(Interval.of(computed)).abs().high();
    }
}
