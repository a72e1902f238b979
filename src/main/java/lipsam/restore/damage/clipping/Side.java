package lipsam.restore.damage.clipping;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import lipsam.signal.Audio;
import lipsam.signal.Signals;
import lipsam.signal.Span;

/** The upper or the lower half of a channel, as heights above its mean. The peak of each block lets a search skip most of it. */
final class Side {
    /** Short enough to hold only one or two peaks of a voice. */
    private static final double BLOCK_SECONDS = 0.01;
    /** So many of the highest blocks may hold strays. Clipping in fewer blocks could not make a pile anyway. */
    private static final int STRAY_BLOCKS = 3;

    private final Audio channel;
    private final float[] samples;
    private final int sign;
    private final double centre;
    private final int block;
    private final double[] peaks;

    /** @param sign 1 for the upper half, and −1 for the lower */
    private Side(Audio channel, int sign, double centre) {
        this.channel = channel;
        this.sign = sign;
        this.centre = centre;
        samples = channel.channels()[0];
        block = Math.max(1, channel.framesIn(BLOCK_SECONDS));
        peaks = new double[(samples.length + block - 1) / block];
        for (int number = 0; number < peaks.length; number++) {
            float peak = Float.NEGATIVE_INFINITY;
            for (int i = number * block; i < Math.min(samples.length, (number + 1) * block); i++) {
                peak = sign * samples[i] > peak ? sign * samples[i] : peak;
            }
            peaks[number] = peak - sign * centre;
        }
    }

    /** The upper half, and then the lower. */
    static List<Side> of(Audio channel) {
        double centre = channel.mean(0);
        return List.of(new Side(channel, 1, centre), new Side(channel, -1, centre));
    }

    Audio channel() {
        return channel;
    }

    int sign() {
        return sign;
    }

    Span whole() {
        return new Span(0, samples.length);
    }

    double height(int place) {
        return sign * (samples[place] - centre);
    }

    /** The sample value at a height. */
    double value(double height) {
        return centre + sign * height;
    }

    /** The greatest height in a stretch, but for strays. */
    double top(Span stretch) {
        double[] sorted = peaksIn(stretch);
        Arrays.sort(sorted);
        return sorted.length > STRAY_BLOCKS ? sorted[sorted.length - 1 - STRAY_BLOCKS] : 0;
    }

    /** The height that this share of a stretch's blocks stay under. */
    double peakQuantile(Span stretch, double share) {
        return Signals.quantile(peaksIn(stretch), share);
    }

    private double[] peaksIn(Span stretch) {
        return Arrays.copyOfRange(peaks, stretch.start() / block, (stretch.end() + block - 1) / block);
    }

    /** How many samples of a stretch lie in each of equal bins, from one height up to another. The last bin has all above. */
    double[] counts(Span stretch, double lowest, double highest, int bins) {
        double[] counts = new double[bins + 1];
        double scale = bins / (highest - lowest);
        for (int start = stretch.start(); start < stretch.end(); start += block) {
            for (int i = start; peaks[start / block] >= lowest && i < Math.min(stretch.end(), start + block); i++) {
                double above = height(i) - lowest;
                if (above >= 0) {
                    counts[Math.min(bins, (int) (above * scale))]++;
                }
            }
        }
        return counts;
    }

    /** The runs of samples in a stretch that reach a height. */
    List<Span> runs(Span stretch, double height) {
        BitSet reaching = new BitSet();
        for (int start = stretch.start(); start < stretch.end(); start += block) {
            for (int i = start; peaks[start / block] >= height && i < Math.min(stretch.end(), start + block); i++) {
                if (height(i) >= height) {
                    reaching.set(i - stretch.start());
                }
            }
        }
        return Span.runsOf(reaching).stream()
                .map(run -> new Span(stretch.start() + run.start(), stretch.start() + run.end()))
                .toList();
    }

    /** The parts of a stretch that stay below a height. They are made of whole blocks, as every stretch here is. */
    List<Span> below(Span stretch, double height) {
        BitSet low = new BitSet();
        for (int start = stretch.start(); start < stretch.end(); start += block) {
            low.set((start - stretch.start()) / block, peaks[start / block] < height);
        }
        return Span.runsOf(low).stream()
                .map(run -> new Span(
                        stretch.start() + run.start() * block,
                        Math.min(stretch.end(), stretch.start() + run.end() * block)))
                .toList();
    }
}
