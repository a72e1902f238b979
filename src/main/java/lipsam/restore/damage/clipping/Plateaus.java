package lipsam.restore.damage.clipping;

import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lipsam.restore.damage.box.Box;

/**
 * The levels at which one channel is clipped. A sample at or beyond one is known only to have been at least that far out.
 *
 * @param lower minus infinity if that side is not clipped
 * @param upper infinity if that side is not clipped
 */
record Plateaus(double lower, double upper) implements Box.Bounds {
    /**
     * How rough a plateau may be, as shares of the signal's range. Dither after a change of gain makes it rough. The
     * series 2, 5, 10 runs from one step of 16 bits to one of 8 bits.
     */
    private static final double[] ROUGHNESS = {0, 2e-5, 5e-5, 1e-4, 2e-4, 5e-4, 1e-3, 2e-3, 5e-3};

    /** Two samples may straddle a smooth peak at one height, but three cannot. */
    private static final int FEWEST_EXACT = 3;
    /** Layers with fewer samples differ threefold by chance. A judgement, not a fit. */
    private static final int FEWEST_ROUGH = 20;
    /**
     * A plateau holds at least this many times the samples of any equally thin layer below it. This is the next whole
     * number above a smooth top's 1/(√2 − 1) = 2.4.
     */
    private static final int CONTRAST = 3;

    /** How many layers below it are compared, so that one is not empty by chance. A judgement, not a fit. */
    private static final int LAYERS = 4;
    /** Twice the values that 8 bits have. */
    private static final int COARSE_VALUES = 512;
    /** A smooth peak has at most this many equal samples: one on each side of its top. */
    private static final int LONGEST_SMOOTH_TOP = 2;
    /** The least mean stay on a rough plateau, in samples. A limiter's is 1; the margin is a judgement. */
    private static final double SHORTEST_ROUGH_STAY = 1.2;

    static Plateaus symmetric(double level) {
        return new Plateaus(-level, level);
    }

    /** Each side is looked at on its own, and at whatever height. */
    static Plateaus in(float[] samples) {
        float least = Float.POSITIVE_INFINITY;
        float greatest = Float.NEGATIVE_INFINITY;
        for (float sample : samples) {
            least = Math.min(least, sample);
            greatest = Math.max(greatest, sample);
        }
        double range = (double) greatest - least;
        int fewest = isCoarse(samples) ? FEWEST_ROUGH : FEWEST_EXACT;
        return new Plateaus(-foot(samples, -1, -least, range, fewest), foot(samples, 1, greatest, range, fewest));
    }

    boolean holds(double sample) {
        return sample >= upper || sample <= lower;
    }

    Box box(float[] samples) {
        BitSet clipped = new BitSet(samples.length);
        for (int i = 0; i < samples.length; i++) {
            if (holds(samples[i])) {
                clipped.set(i);
            }
        }
        return new Box(clipped, this, false);
    }

    List<Double> levels() {
        return Stream.of(lower, upper).filter(Double::isFinite).toList();
    }

    @Override
    public double lowest(int place, double recorded) {
        return recorded >= upper ? upper : Double.NEGATIVE_INFINITY;
    }

    @Override
    public double highest(int place, double recorded) {
        return recorded >= upper ? Double.POSITIVE_INFINITY : lower;
    }

    /** With as few values as 8 bits have, several samples may share the highest by chance. */
    private static boolean isCoarse(float[] samples) {
        return IntStream.range(0, samples.length)
                        .mapToDouble(i -> samples[i])
                        .distinct()
                        .limit(COARSE_VALUES + 1)
                        .count()
                <= COARSE_VALUES;
    }

    /** The lowest value of the plateau at the top of side·samples, or infinity if there is none. */
    private static double foot(float[] samples, int side, double peak, double range, int fewest) {
        if (!(range > 0)) {
            return Double.POSITIVE_INFINITY;
        }
        // How many samples have each of the values near the peak, by their depth below it.
        TreeMap<Double, Integer> counts = new TreeMap<>();
        double deepest = (LAYERS + 1) * ROUGHNESS[ROUGHNESS.length - 1] * range;
        for (float sample : samples) {
            if (peak - side * sample <= deepest) {
                counts.merge(peak - side * sample, 1, Integer::sum);
            }
        }
        for (double roughness : ROUGHNESS) {
            double thickness = roughness * range;
            int inside = total(counts.headMap(thickness, true));
            double foot = peak - counts.floorKey(thickness);
            if (inside >= (roughness == 0 ? fewest : FEWEST_ROUGH)
                    && inside >= CONTRAST * fullestLayer(counts, thickness)
                    && isCutOff(samples, side, foot, roughness == 0)) {
                return foot;
            }
        }
        return Double.POSITIVE_INFINITY;
    }

    /** Each layer starts at the next value that occurs, so that the empty steps of a coarse encoding do not count. */
    private static int fullestLayer(TreeMap<Double, Integer> counts, double thickness) {
        int fullest = 0;
        Double start = counts.higherKey(thickness);
        for (int layer = 0; layer < LAYERS && start != null; layer++) {
            fullest = Math.max(fullest, total(counts.subMap(start, true, start + thickness, true)));
            start = counts.higherKey(start + thickness);
        }
        return fullest;
    }

    /**
     * A test tone or a loop also reaches its peak again and again, but always from the same sample and only for a moment.
     * A limiter comes close to its ceiling often, but does not stay there.
     */
    private static boolean isCutOff(float[] samples, int side, double foot, boolean exact) {
        Set<Float> approaches = new HashSet<>();
        int inside = 0;
        int runs = 0;
        for (int i = 1; i < samples.length; i++) {
            if (side * samples[i] >= foot) {
                inside++;
                if (side * samples[i - 1] < foot) {
                    runs++;
                    if (approaches.size() < FEWEST_EXACT) {
                        approaches.add(samples[i - 1]);
                    }
                }
            }
        }
        return exact
                ? inside > LONGEST_SMOOTH_TOP * runs || approaches.size() >= FEWEST_EXACT
                : inside >= SHORTEST_ROUGH_STAY * runs;
    }

    private static int total(Map<Double, Integer> counts) {
        return counts.values().stream().mapToInt(Integer::intValue).sum();
    }
}
