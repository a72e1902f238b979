package lipsam.lipschitz.bound;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lipsam.lipschitz.formula.RealFunctions;
import lipsam.lipschitz.modifier.EstimatorPsi;
import lipsam.lipschitz.modifier.MaskPsi;
import lipsam.lipschitz.modifier.Psi;
import lipsam.lipschitz.modifier.Slopes;
import lipsam.lipschitz.modifier.TypedPsi;

/**
 * The slope set, for drawing.
 *
 * @param curve where the network wins a mask's maximum; the set holds everything between it and the q axis
 * @param points the other slope pairs
 */
public record SlopeOutline(List<Slopes> curve, List<Slopes> points) {
    private static final int CURVE_POINTS = 400;

    public static SlopeOutline of(Psi psi) {
        if (psi instanceof EstimatorPsi estimator) {
            return new SlopeOutline(
                    List.of(),
                    Stream.concat(Stream.of(new Slopes(0, 0)), estimator.pieces().stream())
                            .toList());
        }
        if (!(psi instanceof MaskPsi mask)) {
            return new SlopeOutline(
                    List.of(),
                    TypedBound.sample(TypedBound.REACH, TypedBound.REACH).stream()
                            .limit(800)
                            .map(place -> psi.slopes(place.u(), place.v()))
                            .toList());
        }
        List<Slopes> curve = new ArrayList<>();
        List<Slopes> onAxis = new ArrayList<>();
        double from = RealFunctions.asinh(5 * mask.b());
        double to = RealFunctions.asinh(5 * (Math.abs(mask.b()) + 200));
        for (int i = 0; i <= CURVE_POINTS; i++) {
            double t = Math.sinh(from + (to - from) * i / CURVE_POINTS) / 5;
            double rise = (t - mask.b()) * mask.slope().at(t);
            curve.add(new Slopes(rise / mask.a(), mask.h().at(t)));
            onAxis.add(new Slopes(0, mask.h().at(t) + rise));
        }
        return new SlopeOutline(curve, onAxis);
    }

    /**
     * The paper's general bound Lip(ψ)·√(L² + 1). Lip(ψ) is the radius of the tightest circle around the slope set.
     * That circle holds the witness's pairs, so by Cauchy–Schwarz the result is never below the certificate's lower end.
     */
    public static double looseBound(Psi psi, double lipschitz, Certificate bound) {
        if (!bound.isBounded()) {
            return Double.POSITIVE_INFINITY;
        }
        List<SlopePoint> known = Stream.of(
                        bound.witness().first(), bound.witness().second())
                .map(SlopePoint::of)
                .collect(Collectors.toCollection(ArrayList::new));
        SlopeSet set = psi instanceof MaskPsi mask
                ? MaskSlopes.certain(mask)
                : psi instanceof TypedPsi typed
                        ? new TypedSlopes(typed, TypedBound.sample(TypedBound.REACH, TypedBound.REACH))
                        : FiniteSlopes.of(((EstimatorPsi) psi).pieces());
        known.addAll(set.sample());
        known.addAll(set.furthest(circle(known)));
        // The proof's search meets the peaks that are too narrow for the grid.
        known.addAll(set.check(circle(known), 1).outside());
        return Math.max(radius(known) * Math.hypot(lipschitz, 1), bound.lower());
    }

    private static Ellipse circle(List<SlopePoint> points) {
        return new Ellipse(radius(points), radius(points));
    }

    private static double radius(List<SlopePoint> points) {
        return points.stream()
                .mapToDouble(point -> Math.hypot(point.p(), point.q()))
                .max()
                .orElse(0);
    }
}
