package lipsam.lipschitz.modifier;

import lipsam.lipschitz.formula.Formula;

/** A researcher's own ψ(u, v). */
public record TypedPsi(Formula formula, Formula byU, Formula byV) implements Psi {
    /** So near to zero that a Lipschitz ψ has reached its limit there. */
    private static final double NEARLY_ZERO = 1e-100;

    public static TypedPsi parse(String text) {
        Formula formula = Formula.parse(text, "u", "v");
        return new TypedPsi(formula, formula.derivative(0), formula.derivative(1));
    }

    /** Where the formula is 0/0 at v = 0, as the Wiener gain is, the limit from above stands in. */
    @Override
    public double value(double u, double v) {
        double value = formula.at(u, v);
        if (v != 0 || !Double.isNaN(value)) {
            return value;
        }
        double limit = formula.at(u, NEARLY_ZERO);
        // The formula may also be 0/0 for this one u.
        return Double.isNaN(limit) ? formula.at(u + Math.max(NEARLY_ZERO, Math.ulp(u)), NEARLY_ZERO) : limit;
    }

    @Override
    public Slopes slopes(double u, double v) {
        return new Slopes(byU.at(u, v), byV.at(u, v));
    }
}
