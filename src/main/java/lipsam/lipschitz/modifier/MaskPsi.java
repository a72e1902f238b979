package lipsam.lipschitz.modifier;

import lipsam.lipschitz.formula.Formula;

/**
 * The masking architectures: ψ(u, v) = h(max(u, av + b))·v, where h is g, g(−·) or 1 − g(−·).
 *
 * @param slope h′
 * @param b −∞ removes the line, which gives AM-M
 */
public record MaskPsi(Formula h, Formula slope, double a, double b) implements Psi {
    public MaskPsi(Formula h, double a, double b) {
        this(h, h.derivative(), a, b);
    }

    public MaskPsi withLine(double newA, double newB) {
        return new MaskPsi(h, slope, newA, newB);
    }

    public boolean hasLine() {
        return b > Double.NEGATIVE_INFINITY;
    }

    public double line(double v) {
        return a * v + b;
    }

    @Override
    public double gain(double u, double v) {
        return h.at(Math.max(u, line(v)));
    }

    @Override
    public double value(double u, double v) {
        return gain(u, v) * v;
    }

    @Override
    public Slopes slopes(double u, double v) {
        double t = Math.max(u, line(v));
        double rise = slope.at(t) * v;
        return u >= line(v) ? new Slopes(rise, h.at(t)) : new Slopes(0, h.at(t) + a * rise);
    }
}
