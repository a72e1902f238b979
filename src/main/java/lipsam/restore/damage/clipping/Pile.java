package lipsam.restore.damage.clipping;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.Stream;
import lipsam.signal.Span;

/**
 * A heap near the top of a histogram of heights. Unclipped sound only thins out towards its top. Clipping leaves a pile
 * there, however much a resampler or a codec has blurred the flat tops.
 *
 * @param strength its count over the least count below it, with allowance for chance. Up to 1, there is no pile.
 * @param level the median height in it
 * @param blur how far its foot lies below that
 */
record Pile(double strength, double level, double blur) {
    /** The histogram starts at this share of the top. Below it, pauses and an offset make heaps of their own. */
    private static final double LOWEST = 1.0 / 3;
    /** It ends a little above the top, so that smoothing does not cut a pile in half. */
    private static final double HIGHEST = 1.08;
    /** Each is 0.7 % of the top: narrower than a codec's blur, and wide enough to be well filled by a second of sound. */
    private static final int BINS = 110;
    /** The foot is found in bins that are this many times finer, since a resampler blurs by far less. */
    private static final int FINER = 8;
    /** The foot is where the counts reach this many times the least below. Chosen by trial on coded and resampled clips. */
    private static final double FOOT = 1.5;
    /** Samples from this many blurs below the level count as clipped. From 3 to 4.5 did equally well in trials. */
    private static final double BLURS = 3;
    /** Ringing may carry a clipped sample this share above its level: Gibbs's 9 %. */
    private static final double OVERSHOOT = 0.1;
    /** A pile is no ceiling if more than this share of it lies higher still. Clicks may add a few. */
    private static final double MOST_ABOVE = 0.15;
    /** Loud clicks may lift the top out of a pile's sight. This share of the blocks have none, at up to ten a second. */
    private static final double WITHOUT_CLICKS = 0.9;
    /** Sound with less than this share of the top is the silence between castanets, and not sound under clicks. A judgement. */
    private static final double LEAST_UNDER_CLICKS = 0.1;

    /** The strongest in a stretch of a side. */
    static Optional<Pile> in(Side side, Span stretch) {
        double top = side.top(stretch);
        if (!(top > 0)) {
            return Optional.empty();
        }
        Optional<Pile> pile = under(top, side, stretch);
        double belowClicks = side.peakQuantile(stretch, WITHOUT_CLICKS);
        return belowClicks > LEAST_UNDER_CLICKS * top && belowClicks < LOWEST * HIGHEST * top
                ? Stream.concat(pile.stream(), under(belowClicks, side, stretch).stream())
                        .max(Comparator.comparingDouble(Pile::strength))
                : pile;
    }

    private static Optional<Pile> under(double top, Side side, Span stretch) {
        double[] fine = side.counts(stretch, LOWEST * top, HIGHEST * top, BINS * FINER);
        double[] coarse = new double[BINS];
        Arrays.setAll(coarse, bin -> sum(fine, bin * FINER, (bin + 1) * FINER));
        // Smoothed by one bin for the heap, and by two for the valley, whose few samples are noisier.
        double[] heap = smoothed(coarse, 2);
        double[] ground = smoothed(heap, 6);
        int lowest = 0;
        int valley = 0;
        int peak = 0;
        double strength = 0;
        for (int bin = 0; bin < BINS; bin++) {
            lowest = ground[bin] < ground[lowest] ? bin : lowest;
            // Two standard deviations of a count, and two samples more for a count near zero.
            double ratio = heap[bin] / (ground[lowest] + 2 * Math.sqrt(ground[lowest]) + 2);
            if (ratio > strength) {
                strength = ratio;
                peak = bin;
                valley = lowest;
            }
        }
        double border = Math.min(FOOT * ground[valley] + 0.5, (ground[valley] + heap[peak]) / 2) / FINER;
        int foot = foot(fine, valley * FINER, Math.min(BINS, peak + 2) * FINER, border);
        double count = sum(fine, foot, fine.length);
        int median = foot;
        for (double below = fine[foot]; below < count / 2; below += fine[median]) {
            median++;
        }
        double width = (HIGHEST - LOWEST) * top / (BINS * FINER);
        Pile pile = new Pile(strength, LOWEST * top + (median + 0.5) * width, (median + 0.5 - foot) * width);
        int roof = Math.min(fine.length - 1, (int) ((pile.roof() - LOWEST * top) / width));
        return sum(fine, roof, fine.length) <= MOST_ABOVE * count ? Optional.of(pile) : Optional.empty();
    }

    /** The height from which samples count as clipped. One good sample too many costs little, and one too few a whole peak. */
    double threshold() {
        return level - BLURS * blur;
    }

    /** The top of the blur. */
    double crest() {
        return level + BLURS * blur;
    }

    /** No clipped sample is higher. */
    double roof() {
        return crest() + OVERSHOOT * level;
    }

    /** The bin from which the counts up to {@code to} exceed a border by the most in all. */
    private static int foot(double[] counts, int from, int to, double border) {
        int foot = to - 1;
        double excess = 0;
        double most = 0;
        for (int bin = to - 1; bin >= from; bin--) {
            excess += counts[bin] - border;
            if (bin == to - 1 || excess > most) {
                most = excess;
                foot = bin;
            }
        }
        return foot;
    }

    /** Each pass of (1, 2, 1)/4 adds half a bin² to the variance. */
    private static double[] smoothed(double[] counts, int passes) {
        double[] smooth = counts;
        for (int pass = 0; pass < passes; pass++) {
            double[] rough = smooth;
            smooth = new double[counts.length];
            for (int i = 0; i < smooth.length; i++) {
                smooth[i] = (rough[Math.max(0, i - 1)] + 2 * rough[i] + rough[Math.min(rough.length - 1, i + 1)]) / 4;
            }
        }
        return smooth;
    }

    private static double sum(double[] counts, int from, int to) {
        double sum = 0;
        for (int bin = from; bin < to; bin++) {
            sum += counts[bin];
        }
        return sum;
    }
}
