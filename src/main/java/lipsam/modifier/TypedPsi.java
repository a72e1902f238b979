package lipsam.modifier;

import lipsam.formula.Formula;

/** A researcher's own ψ(u, v). */
public record TypedPsi(Formula formula, Formula byU, Formula byV) implements Psi {
    public static TypedPsi parse(String text) {
        Formula formula = Formula.parse(text, "u", "v");
        return new TypedPsi(formula, formula.derivative(0), formula.derivative(1));
    }

    @Override
    public double value(double u, double v) {
        return formula.at(u, v);
    }

    @Override
    public Slopes slopes(double u, double v) {
        return new Slopes(byU.at(u, v), byV.at(u, v));
    }
}
