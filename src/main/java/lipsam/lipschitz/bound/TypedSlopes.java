package lipsam.lipschitz.bound;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import lipsam.core.Cancellation;
import lipsam.lipschitz.formula.Interval;
import lipsam.lipschitz.modifier.TypedPsi;

/** The slope set of a typed ψ, as far as a search finds it: the slopes at given places, and on climbs from the best. */
final class TypedSlopes implements SlopeSet {
    private static final int CLIMBERS = 4;
    private static final int STEPS = 300;

    private final TypedPsi psi;
    private final List<Found> found = new ArrayList<>();
    private final SplittableRandom random = new SplittableRandom(0);

    /** A network's output u and an amplitude v ≥ 0. */
    record Place(double u, double v) {}

    private record Found(Place place, SlopePoint slopes) {
        double measure(Ellipse ellipse) {
            return ellipse.measure(slopes.p(), slopes.q());
        }
    }

    TypedSlopes(TypedPsi psi, List<Place> places) {
        this.psi = psi;
        places.stream().map(this::at).filter(point -> point.slopes.isFinite()).forEach(found::add);
    }

    /** The part of the slopes that rounding cannot explain, or NaN where they have no enclosure. */
    static SlopePoint certain(TypedPsi psi, Place place) {
        Interval u = Interval.of(place.u);
        Interval v = Interval.of(place.v);
        return new SlopePoint(
                psi.byU().over(u, v).nearestZero(), psi.byV().over(u, v).nearestZero(), 0, 0, Double.NaN);
    }

    @Override
    public List<SlopePoint> sample() {
        return found.stream().map(Found::slopes).toList();
    }

    @Override
    public List<SlopePoint> furthest(Ellipse ellipse) {
        List<Found> climbed = new ArrayList<>();
        // The worst case may mix a wide pair with a tall one, so both kinds get their climbers.
        for (boolean wide : new boolean[] {true, false}) {
            found.stream()
                    .filter(point -> wide == (2 * ellipse.measure(point.slopes.p(), 0) > point.measure(ellipse)))
                    .sorted(Comparator.comparingDouble(point -> -point.measure(ellipse)))
                    .limit(CLIMBERS)
                    .forEach(start -> climbed.add(climb(start, ellipse)));
        }
        found.addAll(climbed);
        return climbed.stream().map(Found::slopes).toList();
    }

    /** It speaks only of the pairs that were found. */
    @Override
    public Check check(Ellipse ellipse, double lipschitz) {
        return new FiniteSlopes(sample()).check(ellipse, lipschitz);
    }

    /** Random steps of all sizes, since nothing tells how narrow the peak is. */
    private Found climb(Found start, Ellipse ellipse) {
        Cancellation.check();
        Found best = start;
        for (int step = 0; step < STEPS; step++) {
            double size = Math.max(Math.abs(best.place.u), best.place.v) * Math.pow(10, random.nextDouble(-7, 0));
            Found trial = at(new Place(
                    best.place.u + size * random.nextGaussian(),
                    Math.abs(best.place.v + size * random.nextGaussian())));
            best = trial.slopes.isFinite() && trial.measure(ellipse) > best.measure(ellipse) ? trial : best;
        }
        return best;
    }

    private Found at(Place place) {
        return new Found(place, certain(psi, place));
    }
}
