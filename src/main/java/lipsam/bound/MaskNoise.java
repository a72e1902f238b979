package lipsam.bound;

import java.util.stream.DoubleStream;
import lipsam.formula.Interval;
import lipsam.modifier.MaskPsi;

/** Compares the mask that runs, in floating point, with the exact one that a proof is about. */
final class MaskNoise {
    private MaskNoise() {}

    /** The most that a computed h(t) can differ from the exact one, on the search grid. Infinite if one is not finite. */
    static double largest(MaskPsi psi) {
        return DoubleStream.of(MaskSlopes.grid(psi.b()))
                .map(t -> psi.h()
                        .over(Interval.of(t))
                        .minus(Interval.of(psi.h().at(t)))
                        .abs()
                        .high())
                .map(error -> Double.isNaN(error) ? Double.POSITIVE_INFINITY : error)
                .max()
                .orElseThrow();
    }
}
