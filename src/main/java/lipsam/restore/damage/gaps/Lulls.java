package lipsam.restore.damage.gaps;

import java.util.ArrayList;
import java.util.List;
import lipsam.signal.Audio;
import lipsam.signal.Span;

/**
 * Finds the stretches of a channel that are nearly level, between sound that is not. A dropout is one of these after dither,
 * resampling, a filter or a codec. So are many moments of clean sound, which {@link BlurredDropouts} sorts out.
 */
final class Lulls {
    /** Sums are kept for blocks of this length, which is how closely a lull's length is tried. */
    private static final double BLOCK_SECONDS = 0.00025;

    /** Half a millisecond. Every wave is level for less than that. */
    private static final int SHORTEST_BLOCKS = 2;
    /** 32 ms. A lull grows from there as far as it goes, so this finds those of twice the length too. */
    private static final int LONGEST_BLOCKS = 128;
    /** The sound beside a lull is measured over 3 ms, which is too short to reach the next pulse of a voice. */
    private static final int SIDE_BLOCKS = 12;
    /** A lull has at most this share of its sides' power. The noise that MP3 puts into a dropout stays below it. */
    private static final double DEPTH = 0.1;
    /** For finding its edges, it is taken to have at least this share, so that ringing counts as part of it. A judgement. */
    private static final double DEEPEST = 0.003;
    /** In sound with less than this share of the channel's power, 30 dB down, a blurred dropout is not worth the risk. */
    private static final double FAINTEST = 1e-3;
    /** A lull that is less than this share of the length tried belongs to the next shorter try: about 1/√2. */
    private static final double LEAST_SHARE = 0.7;

    /**
     * A level stretch.
     *
     * @param power its mean square about that level
     * @param sides that of the sound on its weaker side
     */
    record Lull(Span span, double level, double power, double sides) {}

    private final float[] samples;
    private final int block;
    private final double[] sums;
    private final double[] squares;
    private final double faintest;

    Lulls(Audio channel) {
        samples = channel.channels()[0];
        block = Math.max(2, channel.framesIn(BLOCK_SECONDS));
        sums = new double[samples.length / block + 1];
        squares = new double[sums.length];
        for (int number = 1; number < sums.length; number++) {
            double sum = 0;
            double square = 0;
            for (int i = (number - 1) * block; i < number * block; i++) {
                sum += samples[i];
                square += (double) samples[i] * samples[i];
            }
            sums[number] = sums[number - 1] + sum;
            squares[number] = squares[number - 1] + square;
        }
        int all = sums.length - 1;
        faintest = FAINTEST * power(0, all, mean(0, all));
    }

    /** The longest first. One lull may come more than once, with other edges. */
    List<Lull> all() {
        List<Lull> lulls = new ArrayList<>();
        for (int length = LONGEST_BLOCKS; length >= SHORTEST_BLOCKS; length /= 2) {
            int side = 2 * length + SIDE_BLOCKS;
            int stride = Math.max(1, length / 4);
            for (int start = 2 * side; start + length + 2 * side < sums.length; start += stride) {
                int end = start + length;
                double level = mean(start, end);
                double inside = power(start, end, level);
                double outside = Math.min(power(start - side, start, level), power(end, end + side, level));
                if (inside < DEPTH * outside && outside > faintest) {
                    int middle = (start + length / 2) * block;
                    // The ends of what was tried may still hold sound, so the middle half gives the level.
                    int rim = length / 4;
                    level = mean(start + rim, end - rim);
                    double quiet = Math.max(Math.min(inside, power(start + rim, end - rim, level)), DEEPEST * outside);
                    Span span = new Span(
                            middle - extent(middle - 1, -1, side * block, level, quiet, outside),
                            middle + extent(middle, 1, side * block, level, quiet, outside));
                    if (span.length() >= LEAST_SHARE * length * block) {
                        lulls.add(measured(span));
                        start = Math.max(start, span.end() / block - length / 2);
                    }
                }
            }
        }
        return lulls;
    }

    /** The most likely number of samples, from one on, that are Gaussian with the quiet power rather than the loud. */
    private int extent(int from, int direction, int most, double level, double quiet, double loud) {
        double border = Math.log(loud / quiet) / (1 / quiet - 1 / loud);
        double sum = 0;
        double best = 0;
        int extent = 0;
        for (int count = 1; count <= most && sum > best - border * (most - count); count++) {
            double distance = samples[from + direction * (count - 1)] - level;
            sum += border - distance * distance;
            if (sum > best) {
                best = sum;
                extent = count;
            }
        }
        return extent;
    }

    private Lull measured(Span span) {
        // An eighth at each end may still ring.
        int rim = span.length() / 8;
        double level = 0;
        for (int i = span.start() + rim; i < span.end() - rim; i++) {
            level += samples[i];
        }
        level /= span.length() - 2 * rim;
        int before = span.start() / block;
        int after = (span.end() + block - 1) / block;
        return new Lull(
                span,
                level,
                samplePower(span.start() + rim, span.end() - rim, level),
                Math.min(power(before - SIDE_BLOCKS, before, level), power(after, after + SIDE_BLOCKS, level)));
    }

    private double samplePower(int from, int to, double level) {
        double sum = 0;
        for (int i = from; i < to; i++) {
            sum += (samples[i] - level) * (samples[i] - level);
        }
        return sum / (to - from);
    }

    private double mean(int fromBlock, int toBlock) {
        return (sums[toBlock] - sums[fromBlock]) / ((toBlock - fromBlock) * block);
    }

    /** The mean square of the distance from a level. */
    private double power(int fromBlock, int toBlock, double level) {
        return (squares[toBlock] - squares[fromBlock]) / ((toBlock - fromBlock) * block)
                - level * (2 * mean(fromBlock, toBlock) - level);
    }
}
