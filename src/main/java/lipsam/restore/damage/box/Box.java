package lipsam.restore.damage.box;

import java.util.BitSet;
import java.util.Collection;
import lipsam.signal.Span;

/**
 * What is known of one channel: the good samples exactly, and each damaged one up to an interval.
 *
 * @param damaged not to be changed
 * @param blurred whether the good samples carry traces of the damage, as they do after a resampler or a codec
 */
public record Box(BitSet damaged, Bounds bounds, boolean blurred) {
    /** The interval of the damaged sample at a place, given the value that was recorded for it. */
    public interface Bounds {
        double lowest(int place, double recorded);

        double highest(int place, double recorded);
    }

    /** Samples of which nothing is known. */
    public static Box lost(Collection<Span> spans) {
        BitSet lost = new BitSet();
        spans.forEach(span -> lost.set(span.start(), span.end()));
        return moving(lost, lost, false);
    }

    /** Samples that may only rise from their recorded values, and samples that may only fall. One in both sets is lost. */
    public static Box moving(BitSet rising, BitSet falling, boolean blurred) {
        Bounds bounds = new Bounds() {
            @Override
            public double lowest(int place, double recorded) {
                return falling.get(place) ? Double.NEGATIVE_INFINITY : recorded;
            }

            @Override
            public double highest(int place, double recorded) {
                return rising.get(place) ? Double.POSITIVE_INFINITY : recorded;
            }
        };
        return new Box(union(rising, falling), bounds, blurred);
    }

    public boolean isEmpty() {
        return damaged.isEmpty();
    }

    /** The least box that holds this one and another: a sample may be whatever either allows. */
    public Box with(Box other) {
        if (isEmpty() || other.isEmpty()) {
            return isEmpty() ? other : this;
        }
        Bounds both = new Bounds() {
            @Override
            public double lowest(int place, double recorded) {
                return Math.min(Box.this.lowest(place, recorded), other.lowest(place, recorded));
            }

            @Override
            public double highest(int place, double recorded) {
                return Math.max(Box.this.highest(place, recorded), other.highest(place, recorded));
            }
        };
        return new Box(union(damaged, other.damaged), both, blurred || other.blurred);
    }

    /** The least value that a sample may have, damaged or not. */
    public double lowest(int place, double recorded) {
        return damaged.get(place) ? bounds.lowest(place, recorded) : recorded;
    }

    public double highest(int place, double recorded) {
        return damaged.get(place) ? bounds.highest(place, recorded) : recorded;
    }

    private static BitSet union(BitSet first, BitSet second) {
        BitSet union = (BitSet) first.clone();
        union.or(second);
        return union;
    }
}
