package lipsam.restore.damage;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import lipsam.signal.Signals;

/**
 * How often a channel's samples have each value. Clipping shows as a pile at either end.
 *
 * @param values the middle of each bin
 * @param levels the clipping levels that were read from it
 */
public record Histogram(double[] values, double[] counts, List<Double> levels) {
    /** About a bin to every other pixel of a small plot. */
    private static final int BINS = 240;

    public static Histogram of(float[] samples, List<Double> levels) {
        DoubleSummaryStatistics range =
                IntStream.range(0, samples.length).mapToDouble(i -> samples[i]).summaryStatistics();
        double width = (range.getMax() - range.getMin()) / (BINS - 1);
        double[] counts = new double[BINS];
        for (float sample : samples) {
            counts[(int) Math.round((sample - range.getMin()) / width)]++;
        }
        return new Histogram(Signals.evenly(range.getMin(), range.getMax(), BINS), counts, levels);
    }
}
