package lipsam.lipschitz.bound;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import lipsam.core.Numbers;
import lipsam.lipschitz.bound.TypedSlopes.Place;
import lipsam.lipschitz.formula.Formula;
import lipsam.lipschitz.formula.RealFunctions;
import lipsam.lipschitz.formula.Supremum;
import lipsam.lipschitz.modifier.TypedPsi;

/** The paper's two steps for a typed ψ: check that it preserves zeros, then search its slope pairs. Always an estimate. */
final class TypedBound {
    /** Half the width of the swarms' range of u, and their whole range of v. */
    static final double REACH = 20;

    private static final int SAMPLES = 2000;
    /** A ridge such as u = 100·v crosses a line this many times further out than the line lies. */
    private static final double LINE_LENGTH = 1e3;

    /** Slopes that grow exponentially stop at the largest double, and so would seem to level off. */
    private static final double OVERFLOWING = 1e150;

    private static final double[] OUTWARDS = {1e3, 1e6, 1e9, 1e12};
    private static final double[] INWARDS = {1e-3, 1e-6, 1e-9, 1e-12};

    private TypedBound() {}

    /** A line through the plane on which u or v is fixed, with t from {@code from} to {@code to}. */
    private record Line(Formula u, Formula v, double from, double to) {
        Place at(double t) {
            return new Place(u.at(t), v.at(t));
        }

        /** Even in the order of magnitude. It serves where an overflow leaves the intervals unable to guide a search. */
        List<Place> grid() {
            return DoubleStream.iterate(RealFunctions.asinh(from), x -> x < RealFunctions.asinh(to), x -> x + 0.1)
                    .mapToObj(x -> at(Math.sinh(x)))
                    .toList();
        }

        /** Interval branch and bound finds a ridge that samples would miss, such as u = v at v = 10⁹. */
        Supremum steepest(TypedPsi psi) {
            return Supremum.roughly(
                    psi.byU().squared().plus(psi.byV().squared()).along(u, v), from, to);
        }
    }

    static Certificate estimate(TypedPsi psi, double lipschitz) {
        if (!Condition.zeroPreserving(psi).holds()) {
            return Certificate.none(
                    "ψ(u, 0) is not 0 for every u, so the output jumps when the input passes through zero.");
        }
        List<Place> places = new ArrayList<>(search(psi, 1));
        if (sample(REACH, REACH).stream().anyMatch(at -> !Double.isFinite(psi.value(at.u(), at.v())))) {
            return Certificate.none("ψ has no finite value for some u and v ≥ 0.");
        }
        Optional<Place> cusp = cusp(psi);
        if (cusp.isPresent()) {
            return Certificate.none("ψ is not Lipschitz continuous: it jumps or becomes infinitely steep near u = "
                    + rounded(cusp.get().u()) + ", v = " + rounded(cusp.get().v()) + ".");
        }
        for (double[] scales : List.of(OUTWARDS, INWARDS)) {
            double[] steepest = new double[scales.length];
            for (int i = 0; i < scales.length; i++) {
                List<Place> found = search(psi, scales[i]);
                steepest[i] = steepest(psi, found);
                places.addAll(found);
            }
            if (steepest[3] > OVERFLOWING || MaskFaults.grows(steepest[1], steepest[2], steepest[3])) {
                return Certificate.none("ψ is not Lipschitz continuous: its slopes keep growing as u or v "
                        + (scales[0] > 1 ? "grows." : "shrinks."));
            }
        }
        for (int restart = 0; restart < Swarm.PAPER_RESTARTS; restart++) {
            Swarm swarm = new Swarm(psi, lipschitz, restart);
            swarm.finish();
            places.addAll(swarm.bestPlaces());
        }
        return Certificate.prove(new TypedSlopes(psi, places), lipschitz)
                .asEstimate("B is the largest value found by ten swarms and by a search of the slopes of ψ.");
    }

    static List<Place> sample(double reachU, double reachV) {
        SplittableRandom random = new SplittableRandom(0);
        // Cubes put most points near zero, where ψ bends.
        return Stream.generate(() -> new Place(
                        reachU * Math.pow(random.nextDouble(-1, 1), 3), reachV * Math.pow(1 - random.nextDouble(), 3)))
                .limit(SAMPLES)
                .toList();
    }

    /** Places where u, v or both are of this scale: along three lines, and at random. */
    private static List<Place> search(TypedPsi psi, double scale) {
        List<Place> places = new ArrayList<>();
        for (Line line : lines(scale)) {
            double t = line.steepest(psi).bestAt();
            if (!Double.isNaN(t)) {
                places.add(line.at(t));
            }
            places.addAll(line.grid());
        }
        places.addAll(sample(scale * REACH, scale * REACH));
        if (scale != 1) {
            places.addAll(sample(REACH, scale * REACH));
            places.addAll(sample(scale * REACH, REACH));
        }
        return places;
    }

    /** The lines lie a little off the round numbers, on which a kink could run along them. */
    private static List<Line> lines(double scale) {
        double offset = 1.1 * scale;
        double start = Math.min(scale, 1) / LINE_LENGTH;
        double length = LINE_LENGTH * Math.max(scale, 1e6);
        return List.of(
                new Line(Formula.IDENTITY, Formula.constant(offset), -length, length),
                new Line(Formula.constant(offset), Formula.IDENTITY, start, length),
                new Line(Formula.constant(-offset), Formula.IDENTITY, start, length));
    }

    private static Optional<Place> cusp(TypedPsi psi) {
        for (Line line : lines(1)) {
            Supremum slope = line.steepest(psi);
            double t = slope.upperAt();
            if (Double.isInfinite(slope.upper())
                    && MaskFaults.isInfinitelySteep(psi.formula().along(line.u, line.v), t, line.from)) {
                return Optional.of(line.at(t));
            }
        }
        return Optional.empty();
    }

    private static double steepest(TypedPsi psi, List<Place> places) {
        return places.stream()
                .map(place -> TypedSlopes.certain(psi, place))
                .filter(SlopePoint::isFinite)
                .mapToDouble(pair -> Math.hypot(pair.p(), pair.q()))
                .max()
                .orElse(0);
    }

    private static String rounded(double coordinate) {
        return Numbers.brief(Math.abs(coordinate) < 1e-9 ? 0 : coordinate);
    }
}
