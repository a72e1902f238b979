package lipsam.lipschitz.bound;

import java.util.ArrayList;
import java.util.List;
import lipsam.lipschitz.modifier.Slopes;

/** The exchange method: fit the tightest ellipse to the points known, add the points that stick out, and repeat. */
final class WorstCase {
    private static final int MOST_ROUNDS = 40;
    private static final double TOLERANCE = 1e-11;

    private final SlopeSet slopes;
    private final double lipschitz;
    private List<SlopePoint> frontier = List.of(SlopePoint.of(new Slopes(0, 0)));

    WorstCase(SlopeSet slopes, double lipschitz) {
        this.slopes = slopes;
        this.lipschitz = lipschitz;
        add(slopes.sample());
    }

    Mixture mixture() {
        return Mixture.best(frontier, lipschitz);
    }

    void add(List<SlopePoint> points) {
        List<SlopePoint> outside = points;
        for (int round = 0; round < MOST_ROUNDS && !outside.isEmpty(); round++) {
            List<SlopePoint> known = new ArrayList<>(frontier);
            known.addAll(outside);
            frontier = Mixture.frontier(known);
            Ellipse ellipse = mixture().ellipse(lipschitz);
            outside = slopes.furthest(ellipse).stream()
                    .filter(point -> ellipse.measure(point.p(), point.q()) > 1 + TOLERANCE)
                    .toList();
        }
    }
}
