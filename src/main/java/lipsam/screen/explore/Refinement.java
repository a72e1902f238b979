package lipsam.screen.explore;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** The order in which a grid fills: its ends, then its middle, then the middles of the halves, and so on. */
final class Refinement {
    private Refinement() {}

    /** For each of so many places, the number of halvings after which it is computed. */
    static int[] levels(int count) {
        int[] levels = new int[count];
        halve(levels, 0, count - 1, 1);
        return levels;
    }

    /** Every cell, coarse ones first. The methods at one place stand together, since they share its scene. */
    static List<Integer> order(Plan plan) {
        int[] across = levels(plan.columns());
        int[] up = levels(plan.rows());
        return IntStream.range(0, plan.size())
                .boxed()
                .sorted(Comparator.<Integer>comparingInt(i -> Math.max(across[plan.columnOf(i)], up[plan.rowOf(i)]))
                        .thenComparingInt(i -> Math.min(across[plan.columnOf(i)], up[plan.rowOf(i)]))
                        .thenComparingInt(i -> plan.index(0, plan.columnOf(i), plan.rowOf(i))))
                .toList();
    }

    /** The places that are computed after at most so many halvings. */
    static int[] upTo(int level, int count) {
        int[] levels = levels(count);
        return IntStream.range(0, count).filter(i -> levels[i] <= level).toArray();
    }

    private static void halve(int[] levels, int low, int high, int level) {
        if (high - low > 1) {
            int middle = (low + high) / 2;
            levels[middle] = level;
            halve(levels, low, middle, level + 1);
            halve(levels, middle, high, level + 1);
        }
    }
}
