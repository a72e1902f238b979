package lipsam.lipschitz.bound;

import java.util.List;
import lipsam.lipschitz.formula.Interval;
import lipsam.lipschitz.modifier.Slopes;

/** A slope set that is a list, such as all pieces of a piecewise linear ψ. */
record FiniteSlopes(List<SlopePoint> sample) implements SlopeSet {
    static FiniteSlopes of(List<Slopes> slopes) {
        return new FiniteSlopes(slopes.stream().map(SlopePoint::of).toList());
    }

    @Override
    public List<SlopePoint> furthest(Ellipse ellipse) {
        return List.of();
    }

    @Override
    public Check check(Ellipse ellipse, double lipschitz) {
        Interval cp = Interval.of(SlopeSet.reciprocalWidth(ellipse, lipschitz));
        Interval cq = Interval.of(1 / ellipse.height());
        double most = 0;
        for (SlopePoint point : sample) {
            most = Math.max(
                    most,
                    cp.times(Interval.of(point.p()))
                            .power(2)
                            .plus(cq.times(Interval.of(point.q())).power(2))
                            .high());
        }
        return new Check(SlopeSet.upperBound(most, lipschitz, cp, cq), List.of());
    }
}
