package lipsam.bound;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import lipsam.formula.RealFunctions;
import lipsam.modifier.EstimatorPsi;
import lipsam.modifier.MaskPsi;
import lipsam.modifier.Psi;
import lipsam.modifier.Slopes;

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
                    TypedBound.sample(psi, TypedBound.REACH, TypedBound.REACH).subList(0, 800));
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

    /** The paper's general bound Lip(ψ)·√(L² + 1). Lip(ψ) is the radius of the tightest circle around the slope set. */
    public static double looseBound(Psi psi, double lipschitz) {
        Stream<Slopes> slopes = of(psi).points.stream();
        if (psi instanceof MaskPsi mask) {
            MaskSlopes set = new MaskSlopes(mask);
            double radius = set.sample().stream()
                    .mapToDouble(point -> Math.hypot(point.p(), point.q()))
                    .max()
                    .orElse(0);
            slopes = Stream.concat(set.sample().stream(), set.furthest(new Ellipse(radius, radius)).stream())
                    .map(point -> new Slopes(point.p(), point.q()));
        }
        return slopes.mapToDouble(pair -> Math.hypot(pair.p(), pair.q())).max().orElse(0) * Math.hypot(lipschitz, 1);
    }
}
