package lipsam.restore.damage.noise;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.stream.IntStream;
import lipsam.signal.Signals;
import lipsam.signal.Sliding;
import lipsam.signal.Span;

/**
 * A channel's quietest moments, and the signs of whether they hold nothing but noise.
 *
 * @param noise their spectrum without its tones, on the scale of {@link Frames}. The noise is at most this.
 * @param seconds the longest time for which the sound stays at that level
 * @param swell how many times stronger the recording is than they are, in the band where that is most
 * @param tones how far their tones stand above the rest, in dB of all their power
 * @param melody the same, as a mean over the bands that carry melodies
 */
record Pauses(double[] noise, double seconds, double swell, double tones, double melody) {
    /** A mean over fewer quiet frames is off by more than 1/√6, or 1.5 dB. */
    static final int FEWEST_QUIET_FRAMES = 6;
    /** The share of frames that count as pauses. A judgement: read speech pauses for longer than this. */
    private static final double QUIET_SHARE = 0.12;
    /** How often the frames are ranked. A judgement: the first ranking is by the sound's own spectrum, so one is too few. */
    private static final int PASSES = 3;
    /** This many frames fix each bin to 0.2 dB. */
    private static final int MOST_QUIET_FRAMES = 480;
    /** Frames are ranked with this many to each side, so that the choice does not favour the noise's own dips. */
    private static final int SMOOTHING = 2;
    /** Quiet moments this much stronger than their steady part hold faint speech too. A judgement; pure noise gives 1. */
    private static final double UNSTEADY = 1.5;
    /** A pause goes on while the sound stays within this factor of its level: 3 dB. A judgement. */
    private static final double PAUSE_RANGE = 2;

    /** A held note is quiet sound too. It fills four bins, which cannot move the median of six bins to each side. */
    private static final int MEDIAN_REACH = 6;
    /** Noise is held to this multiple of that median. A judgement: 3 dB leaves room for the estimate's scatter. */
    private static final double MEDIAN_FACTOR = 2;
    /** Peaks below this frequency are taken for rumble, since few notes are so low. */
    static final double LOWEST_NOTE_HERTZ = 50;

    private static final double LOWEST_MELODY_HERTZ = 100;
    private static final double HIGHEST_MELODY_HERTZ = 3000;
    /** Tones show in a few long frames, so no more than this many are examined. */
    private static final int MOST_LONG_FRAMES = 40;

    static Pauses of(BandPowers sound, Envelope envelope) {
        int[] starts = sound.starts();
        int hop = sound.frames().hop();
        double[] levels = Arrays.stream(starts)
                .mapToDouble(start -> envelope.at(start + hop))
                .toArray();
        double[][] powers = Arrays.stream(sound.powers())
                .map(band -> IntStream.range(0, band.length)
                        .mapToDouble(frame -> band[frame] / levels[frame])
                        .toArray())
                .map(band -> Sliding.mean(band, SMOOTHING))
                .toArray(double[][]::new);
        int[] typical = IntStream.range(0, starts.length)
                .filter(frame -> envelope.isTypicalAt(starts[frame] + hop))
                .toArray();
        int count = (int) Math.max(FEWEST_QUIET_FRAMES, Math.round(QUIET_SHARE * typical.length));

        // Frames are ranked against the estimate so far, so that loud rumble does not decide alone which are quiet.
        int[] quiet = typical;
        double[] loudness = levels;
        for (int pass = 0; pass < PASSES; pass++) {
            double[] floor = meansOver(powers, quiet);
            double least = BandPowers.RANGE * Signals.peak(floor) + Double.MIN_NORMAL;
            loudness = weighted(powers, Signals.map(floor, power -> 1 / (power + least)));
            quiet = quietest(typical, loudness, count);
        }
        double[] noise = steadyPart(spectra(sound.frames(), startsOf(quiet, starts), MOST_QUIET_FRAMES, envelope));
        double[] floor = Signals.map(sound.bands().means(noise), power -> power + Double.MIN_NORMAL);
        double[] usual = meansOver(powers, typical);
        double swell = IntStream.range(0, floor.length)
                .mapToDouble(band -> usual[band] / floor[band])
                .max()
                .orElseThrow();

        // A long frame reaches three short ones to each side of the one at its centre.
        Frames longer = sound.frames().longer(SureNoise.LENGTHENING);
        int[] centres = quietest(typical, Sliding.mean(loudness, SMOOTHING), count * 2 / 3);
        double[][] fine = spectra(
                longer,
                Arrays.stream(startsOf(centres, starts))
                        .map(start -> start + hop - longer.hop())
                        .toArray(),
                MOST_LONG_FRAMES,
                envelope);
        double[] withTones = Frames.mean(fine);
        int lowest = Math.min(withTones.length - 1, (int) (LOWEST_NOTE_HERTZ / longer.hertz(1)));
        double[] toneless = withoutTones(withTones, 2 * MEDIAN_REACH);
        System.arraycopy(withTones, 0, toneless, 0, lowest);
        double[] ceiling = Sliding.mean(toneless, SureNoise.LENGTHENING - 1);
        double[] held = withoutTones(noise, MEDIAN_REACH);
        Arrays.setAll(held, bin -> Math.min(held[bin], UNSTEADY * ceiling[bin * SureNoise.LENGTHENING]));
        return new Pauses(
                smoothed(held),
                longestPause(powers, floor, sound.bands())
                        / (double) sound.frames().countIn(1),
                swell,
                Signals.decibels(Arrays.stream(withTones).skip(lowest).sum()
                        / Arrays.stream(toneless).skip(lowest).sum()),
                melody(fine, longer));
    }

    private static double[] meansOver(double[][] powers, int[] frames) {
        return Arrays.stream(powers)
                .mapToDouble(band ->
                        Arrays.stream(frames).mapToDouble(frame -> band[frame]).sum() / frames.length)
                .toArray();
    }

    private static double[] weighted(double[][] powers, double[] weights) {
        double[] sum = new double[powers[0].length];
        for (int band = 0; band < weights.length; band++) {
            Signals.addScaled(sum, weights[band], powers[band]);
        }
        return sum;
    }

    private static int[] quietest(int[] frames, double[] loudness, int count) {
        return Arrays.stream(frames)
                .boxed()
                .sorted(Comparator.comparingDouble(frame -> loudness[frame]))
                .limit(count)
                .mapToInt(Integer::intValue)
                .toArray();
    }

    private static int[] startsOf(int[] frames, int[] starts) {
        return Arrays.stream(frames).map(frame -> starts[frame]).toArray();
    }

    private static double[][] spectra(Frames frames, int[] starts, int most, Envelope envelope) {
        return Arrays.stream(Frames.spread(starts, most))
                .mapToObj(start -> frames.steadiedAt(start, envelope))
                .toArray(double[][]::new);
    }

    private static double[] steadyPart(double[][] spectra) {
        double[] noise = Frames.mean(spectra);
        Arrays.setAll(noise, bin -> Math.min(noise[bin], UNSTEADY * Frames.noiseAmong(Frames.column(spectra, bin))));
        return noise;
    }

    /** In frames. A band counts by the size of its noise, so that faint sounds beside loud rumble do not end a pause. */
    private static int longestPause(double[][] powers, double[] floor, Bands bands) {
        double[] sizes = new double[floor.length];
        Arrays.setAll(sizes, band -> Math.sqrt(floor[band] * bands.width(band)));
        double sum = Arrays.stream(sizes).sum();
        Arrays.setAll(sizes, band -> sizes[band] / sum / floor[band]);
        double[] loudness = weighted(powers, sizes);
        BitSet pausing = new BitSet();
        for (int frame = 0; frame < loudness.length; frame++) {
            pausing.set(frame, loudness[frame] < PAUSE_RANGE && loudness[frame] > 1 / PAUSE_RANGE);
        }
        return Span.runsOf(pausing).stream().mapToInt(Span::length).max().orElse(0);
    }

    /** The reach shrinks near the ends, so that a steep slope is left as it is. */
    private static double[] withoutTones(double[] spectrum, int mostReach) {
        double[] held = new double[spectrum.length];
        Arrays.setAll(held, bin -> {
            int reach = Math.min(mostReach, Math.min(bin, spectrum.length - 1 - bin));
            return Math.min(
                    spectrum[bin],
                    MEDIAN_FACTOR * Signals.quantile(Arrays.copyOfRange(spectrum, bin - reach, bin + reach + 1), 0.5));
        });
        return held;
    }

    /** Each frame is judged alone, since the notes of many would add up to a smooth spectrum. */
    private static double melody(double[][] spectra, Frames frames) {
        Bands bands = SureNoise.bandsOf(frames);
        double[] all = bands.means(Frames.mean(spectra));
        return IntStream.range(0, bands.count())
                .filter(band -> frames.hertz(bands.edges()[band]) > LOWEST_MELODY_HERTZ
                        && frames.hertz(bands.edges()[band]) < HIGHEST_MELODY_HERTZ)
                .mapToDouble(band -> Signals.decibels(all[band]
                        * spectra.length
                        / Arrays.stream(spectra)
                                .mapToDouble(spectrum -> Frames.noiseAmong(bands.part(spectrum, band)))
                                .sum()))
                .average()
                .orElse(0);
    }

    /** Over three bins, with the weights ¼, ½ and ¼. */
    private static double[] smoothed(double[] held) {
        int last = held.length - 1;
        double[] smoothed = new double[held.length];
        Arrays.setAll(
                smoothed, bin -> (held[Math.max(0, bin - 1)] + 2 * held[bin] + held[Math.min(last, bin + 1)]) / 4);
        return smoothed;
    }
}
