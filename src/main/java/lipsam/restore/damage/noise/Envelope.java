package lipsam.restore.damage.noise;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import lipsam.signal.Signals;
import lipsam.signal.Sliding;

/**
 * The noise's power over time, relative to its mean: it follows fades, steps and a quiet start. It is read from the bands
 * that most often rest on their own floor, and believed only if they move together. Held notes do not.
 *
 * @param times in samples, rising
 * @param levels the power at each of them
 */
record Envelope(int[] times, double[] levels) {
    static final Envelope STEADY = new Envelope(new int[] {0}, new double[] {1});

    /** Powers are averaged over about a syllable, this many frames to each side. */
    private static final int SMOOTHING = 3;
    /** Speech is taken to leave each band alone at least once in this time. A judgement. */
    private static final double FLOOR_SECONDS = 1.5;
    /** Noise alone stays this many standard deviations above its floor at most. */
    private static final double SCATTERS = 3;

    // These four were chosen on speech and music with added noise, as docs/noise.md describes.
    private static final int MOST_WITNESSES = 5;
    private static final int FEWEST_WITNESSES = 3;
    /** A band is a witness if it rests on its floor for this share of the time. */
    private static final double LEAST_RESTING = 0.25;
    /** The witnesses may differ by this share of the change that they show. */
    private static final double MOST_DISAGREEMENT = 0.13;

    /** The floor of steady noise wobbles by up to this much, in dB. */
    private static final double WOBBLE = 1;
    /** The level is not followed further down than 30 dB, which bounds the gain that evens it out. A judgement. */
    private static final double LEAST_LEVEL = 1e-3;
    /** Below this level, −17 dB, what is heard may be another noise, such as dither. A judgement. */
    private static final double LEAST_TYPICAL = 0.02;

    /** @param floor in dB */
    private record Witness(double[] floor, double resting) {}

    static Envelope of(BandPowers sound) {
        double[] means = sound.means();
        double empty = BandPowers.RANGE * Signals.peak(means);
        List<double[]> floors = IntStream.range(0, means.length)
                .filter(band -> means[band] > empty)
                .mapToObj(band -> witness(sound, band))
                .filter(witness -> witness.resting > LEAST_RESTING)
                .sorted(Comparator.comparingDouble(witness -> -witness.resting))
                .limit(MOST_WITNESSES)
                .map(witness -> Signals.withoutMean(witness.floor))
                .toList();
        if (floors.size() < FEWEST_WITNESSES) {
            return STEADY;
        }
        double[] change = new double[sound.starts().length];
        double[] disagreement = new double[change.length];
        double[] now = new double[floors.size()];
        for (int frame = 0; frame < change.length; frame++) {
            for (int i = 0; i < now.length; i++) {
                now[i] = floors.get(i)[frame];
            }
            double median = Signals.quantile(now, 0.5);
            change[frame] = median;
            disagreement[frame] = Signals.quantile(Signals.map(now, floor -> Math.abs(floor - median)), 0.5);
        }
        if (!(Signals.rms(disagreement) < MOST_DISAGREEMENT * Signals.rms(change))) {
            return STEADY;
        }
        double usual = Signals.quantile(change, 0.5);
        double[] levels = Sliding.mean(
                Signals.map(change, level -> Math.abs(level - usual) < WOBBLE ? 1 : Signals.powerRatio(level - usual)),
                1);
        double mean = Signals.mean(levels);
        return new Envelope(
                Arrays.stream(sound.starts())
                        .map(start -> start + sound.frames().hop())
                        .toArray(),
                Signals.map(levels, level -> Math.max(LEAST_LEVEL, level / mean)));
    }

    boolean isSteady() {
        return Arrays.stream(levels).allMatch(level -> level == levels[0]);
    }

    double at(int sample) {
        int found = Arrays.binarySearch(times, sample);
        int after = found >= 0 ? found : -found - 1;
        if (after == 0 || after == times.length) {
            return levels[Math.min(after, times.length - 1)];
        }
        return Signals.interpolate(
                levels, after - (times[after] - sample) / (double) (times[after] - times[after - 1]));
    }

    /** Multiplies the samples from a start on by the noise's size, or with a direction of −1 divides them by it. */
    void scale(double[] samples, int start, int direction) {
        if (isSteady()) {
            return;
        }
        for (int i = 0; i < samples.length; i++) {
            double size = Math.sqrt(at(start + i));
            samples[i] *= direction > 0 ? size : 1 / size;
        }
    }

    /** Whether the noise can be learned from this moment. */
    boolean isTypicalAt(int sample) {
        return at(sample) > LEAST_TYPICAL;
    }

    private static Witness witness(BandPowers sound, int band) {
        double[] levels = Signals.map(
                Sliding.mean(sound.powers()[band], SMOOTHING), power -> Signals.decibels(power + Double.MIN_NORMAL));
        double[] floor = Sliding.opening(levels, sound.frames().countIn(FLOOR_SECONDS / 2));
        // Narrow bands scatter more, so theirs is the worse floor. Half of that is held against them.
        double scatter = Math.sqrt(
                scatter(sound.bands().width(band)) * scatter(sound.bands().widest()));
        long resting = IntStream.range(0, levels.length)
                .filter(frame -> levels[frame] - floor[frame] < SCATTERS * scatter)
                .count();
        return new Witness(floor, resting / (double) levels.length);
    }

    /** The standard deviation of noise's smoothed power over so many bins, in dB. Every other bin is independent. */
    private static double scatter(int bins) {
        return Signals.decibels(Math.E) * Math.sqrt(2.0 / (Math.max(1, bins) * (2 * SMOOTHING + 1)));
    }
}
