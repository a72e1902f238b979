package lipsam.lipschitz.bound;

import lipsam.lipschitz.modifier.Slopes;

/**
 * A slope pair and how it moves with the mask's b.
 *
 * @param t where on the mask's curves it lies, or NaN if it lies on none
 */
record SlopePoint(double p, double q, double pByB, double qByB, double t) {
    static SlopePoint of(Slopes slopes) {
        return new SlopePoint(slopes.p(), slopes.q(), 0, 0, Double.NaN);
    }

    boolean isFinite() {
        return Double.isFinite(p) && Double.isFinite(q);
    }
}
