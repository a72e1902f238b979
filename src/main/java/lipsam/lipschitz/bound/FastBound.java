package lipsam.lipschitz.bound;

import lipsam.lipschitz.modifier.MaskPsi;

/**
 * The bound without its proof, and its gradient: quick enough for sliders, heat maps and every training step. It agrees
 * with the certificate unless g has a feature narrower than the search grid.
 */
public record FastBound(double value, double byLipschitz, double byA, double byB) {
    public static FastBound of(MaskPsi psi, double lipschitz) {
        Mixture worst = new WorstCase(MaskSlopes.quick(psi), lipschitz).mixture();
        // Every p is proportional to 1/a.
        return new FastBound(
                worst.value(lipschitz), worst.p(), -lipschitz * worst.p() / psi.a(), worst.valueByB(lipschitz));
    }
}
