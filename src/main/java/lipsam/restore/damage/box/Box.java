package lipsam.restore.damage.box;

import java.util.BitSet;

/**
 * What is known of one channel: the good samples exactly, and each damaged one up to an interval.
 *
 * @param damaged not to be changed
 */
public record Box(BitSet damaged, Bounds bounds) {
    /** The interval of a damaged sample, from the value that was recorded for it. */
    public interface Bounds {
        double lowest(double recorded);

        double highest(double recorded);
    }

    /** Samples of which nothing is known. */
    public static Box lost(BitSet damaged) {
        return new Box(damaged, new Bounds() {
            @Override
            public double lowest(double recorded) {
                return Double.NEGATIVE_INFINITY;
            }

            @Override
            public double highest(double recorded) {
                return Double.POSITIVE_INFINITY;
            }
        });
    }
}
