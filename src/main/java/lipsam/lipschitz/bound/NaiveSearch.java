package lipsam.lipschitz.bound;

import java.util.Comparator;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import lipsam.core.Adam;
import lipsam.core.Cancellation;
import lipsam.lipschitz.modifier.Psi;

/**
 * The paper's check of the bound: maximise the Jacobian's norm with Adam over an input and one almost-orthogonal layer in
 * N dimensions, from the best 10 of 100 random starts.
 */
public final class NaiveSearch {
    private static final int CANDIDATES = 100;
    private static final int STARTS = 10;
    private static final int STEPS = 500;
    private static final double RATE = 0.01;

    private NaiveSearch() {}

    /** The norm reached from each start, by SVD. */
    public static double[] run(Psi psi, double lipschitz, int dimension, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        record Start(SmallModifier modifier, double norm) {}
        return Stream.generate(() -> new SmallModifier(psi, lipschitz, dimension, random))
                .limit(CANDIDATES)
                .map(modifier -> new Start(modifier, modifier.exactNorm()))
                .sorted(Comparator.comparingDouble(Start::norm).reversed())
                .limit(STARTS)
                .mapToDouble(start -> Math.max(start.norm, climb(start.modifier)))
                .toArray();
    }

    /** The objective drops where a step crosses a kink, so the best point on the way is kept rather than the last. */
    private static double climb(SmallModifier modifier) {
        Cancellation.check();
        double[] variables = modifier.variables();
        double[] best = variables.clone();
        double[] gradient = new double[variables.length];
        double bestNorm = 0;
        Adam adam = new Adam(variables.length);
        for (int step = 0; step < STEPS; step++) {
            double norm = modifier.approximateNorm(gradient);
            if (norm > bestNorm) {
                bestNorm = norm;
                System.arraycopy(variables, 0, best, 0, best.length);
            }
            adam.step(variables, gradient, -RATE);
        }
        System.arraycopy(best, 0, variables, 0, best.length);
        return modifier.exactNorm();
    }
}
