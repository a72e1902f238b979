package lipsam.bound;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import lipsam.modifier.Psi;
import lipsam.modifier.Slopes;
import lipsam.modifier.TypedPsi;

/** The paper's two steps for a typed ψ: check that it preserves zeros, then search its slope pairs. Always an estimate. */
final class TypedBound {
    /** Half the width of the searched range of u, and the whole range of v. */
    static final double REACH = 20;

    private static final int SAMPLES = 4000;
    private static final double GROWTH = 1.5;

    private TypedBound() {}

    static Certificate estimate(TypedPsi psi, double lipschitz) {
        if (!Condition.zeroPreserving(psi).holds()) {
            return Certificate.none(
                    "ψ(u, 0) is not 0 for every u, so the output jumps when the input passes through zero.");
        }
        List<Slopes> near = sample(psi, REACH, REACH);
        if (near.stream().anyMatch(slopes -> !SlopePoint.of(slopes).isFinite())) {
            return Certificate.none("ψ has no value or no finite slope for some u and v ≥ 0.");
        }
        List<Slopes> all = new ArrayList<>(near);
        double steepest = steepest(near);
        for (double scale : new double[] {1e3, 1e-3}) {
            List<Slopes> further = rescaled(psi, scale);
            List<Slopes> furthest = rescaled(psi, scale * scale);
            if (steepest(further) > GROWTH * steepest && steepest(furthest) > GROWTH * steepest(further)) {
                return Certificate.none("ψ is not Lipschitz continuous: its slopes keep growing as u or v "
                        + (scale > 1 ? "grows." : "shrinks."));
            }
            all.addAll(further);
        }
        for (int restart = 0; restart < Swarm.PAPER_RESTARTS; restart++) {
            Witness found = new Swarm(psi, lipschitz, restart).finish().witness();
            all.addAll(List.of(found.first(), found.second()));
        }
        return Certificate.prove(FiniteSlopes.of(all), lipschitz)
                .asEstimate("B is the largest value found by ten swarms and by sampling the slopes of ψ.");
    }

    static List<Slopes> sample(Psi psi, double reachU, double reachV) {
        SplittableRandom random = new SplittableRandom(0);
        List<Slopes> slopes = new ArrayList<>();
        for (int i = 0; i < SAMPLES; i++) {
            // Cubes put most points near zero, where ψ bends.
            slopes.add(psi.slopes(
                    reachU * Math.pow(random.nextDouble(-1, 1), 3), reachV * Math.pow(1 - random.nextDouble(), 3)));
        }
        return slopes;
    }

    private static List<Slopes> rescaled(Psi psi, double scale) {
        return Stream.of(
                        sample(psi, REACH, scale * REACH),
                        sample(psi, scale * REACH, REACH),
                        sample(psi, scale * REACH, scale * REACH))
                .flatMap(List::stream)
                .filter(slopes -> SlopePoint.of(slopes).isFinite())
                .toList();
    }

    private static double steepest(List<Slopes> slopes) {
        return slopes.stream()
                .mapToDouble(pair -> Math.hypot(pair.p(), pair.q()))
                .max()
                .orElse(0);
    }
}
