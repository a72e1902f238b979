package lipsam.lipschitz.bound;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import lipsam.lipschitz.modifier.Slopes;

/**
 * Two slope pairs and a weight w. With P = wp₁² + (1−w)p₂² and Q likewise, L·√P + √Q is a lower bound on B, and the best mixture attains B.
 *
 * @param rest 1 − w, computed apart, since a large L leaves it too small for a subtraction
 */
record Mixture(SlopePoint first, SlopePoint second, double weight, double rest) {
    /** Maximises L·√P + √Q over the convex hull of the points (p², q²). */
    static Mixture best(List<SlopePoint> frontier, double lipschitz) {
        Mixture best = new Mixture(frontier.get(0), frontier.get(0), 1, 0);
        for (int i = 1; i < frontier.size(); i++) {
            Mixture candidate = bestBetween(frontier.get(i), frontier.get(i - 1), lipschitz);
            if (candidate.value(lipschitz) > best.value(lipschitz)) {
                best = candidate;
            }
        }
        return best;
    }

    /** The corners of the hull of the points (p², q²) that face away from the origin, as |p| rises and |q| falls. */
    static List<SlopePoint> frontier(List<SlopePoint> points) {
        List<SlopePoint> sorted = new ArrayList<>(points);
        sorted.sort(Comparator.<SlopePoint>comparingDouble(point -> -Math.abs(point.q()))
                .thenComparingDouble(point -> -Math.abs(point.p())));
        List<SlopePoint> hull = new ArrayList<>();
        for (SlopePoint point : sorted) {
            if (hull.isEmpty()
                    || Math.abs(point.p()) > Math.abs(hull.get(hull.size() - 1).p())) {
                while (hull.size() > 1 && !bulges(hull.get(hull.size() - 2), hull.get(hull.size() - 1), point)) {
                    hull.remove(hull.size() - 1);
                }
                hull.add(point);
            }
        }
        return hull;
    }

    /** √P. */
    double p() {
        return Math.hypot(Math.sqrt(weight) * first.p(), Math.sqrt(rest) * second.p());
    }

    /** √Q. */
    double q() {
        return Math.hypot(Math.sqrt(weight) * first.q(), Math.sqrt(rest) * second.q());
    }

    double value(double lipschitz) {
        return lipschitz * p() + q();
    }

    /** ∂B/∂b, by the envelope theorem: the weight and the points' places on their curves may be held fixed. */
    double valueByB(double lipschitz) {
        double alongP = weight * first.p() * first.pByB() + rest * second.p() * second.pByB();
        double alongQ = weight * first.q() * first.qByB() + rest * second.q() * second.qByB();
        return lipschitz * ratio(alongP, p()) + ratio(alongQ, q());
    }

    /** The ellipse that touches the slope set at this mixture: θ = L√P / (L√P + √Q). */
    Ellipse ellipse(double lipschitz) {
        double root = Math.sqrt(value(lipschitz));
        return new Ellipse(
                lipschitz == 0 || p() == 0 ? Double.POSITIVE_INFINITY : root * Math.sqrt(p() / lipschitz),
                root * Math.sqrt(q()));
    }

    /** The network's Jacobian is L·s·tᵀ, with unit vectors s ∝ √w·p and t ∝ √w·q. */
    Witness witness(double lipschitz) {
        double[] s = direction(first.p(), second.p(), p());
        double[] t = direction(first.q(), second.q(), q());
        return new Witness(new Slopes(first.p(), first.q()), new Slopes(second.p(), second.q()), new double[] {
            lipschitz * s[0] * t[0], lipschitz * s[0] * t[1], lipschitz * s[1] * t[0], lipschitz * s[1] * t[1]
        });
    }

    private double[] direction(double one, double other, double norm) {
        return norm == 0
                ? new double[] {1, 0}
                : new double[] {Math.sqrt(weight) * one / norm, Math.sqrt(rest) * other / norm};
    }

    /** Along an edge the optimum has P/Q = (L·ΔP/ΔQ)². Units of the largest slope keep the squares in range. */
    private static Mixture bestBetween(SlopePoint wide, SlopePoint tall, double lipschitz) {
        double unit = Math.max(Math.abs(wide.p()), Math.abs(tall.q()));
        double rise = square(wide.p() / unit) - square(tall.p() / unit);
        double fall = square(tall.q() / unit) - square(wide.q() / unit);
        double onWide = Math.max(0, square(lipschitz * rise * tall.q() / unit) - square(fall * tall.p() / unit));
        double onTall = Math.max(0, square(fall * wide.p() / unit) - square(lipschitz * rise * wide.q() / unit));
        double total = onWide + onTall;
        return total > 0
                ? new Mixture(wide, tall, onWide / total, onTall / total)
                : lipschitz > 0 ? new Mixture(wide, tall, 1, 0) : new Mixture(wide, tall, 0, 1);
    }

    private static boolean bulges(SlopePoint left, SlopePoint middle, SlopePoint right) {
        double across =
                (square(middle.p() / right.p()) - square(left.p() / right.p())) * (1 - square(right.q() / left.q()));
        return across > (1 - square(middle.q() / left.q())) * (1 - square(left.p() / right.p()));
    }

    private static double ratio(double top, double bottom) {
        return bottom == 0 ? 0 : top / bottom;
    }

    private static double square(double x) {
        return x * x;
    }
}
