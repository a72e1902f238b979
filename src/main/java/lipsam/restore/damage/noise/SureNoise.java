package lipsam.restore.damage.noise;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import lipsam.core.Cores;
import lipsam.signal.Signals;

/**
 * The noise that is surely there, for sound that never pauses. A band proves its noise if it holds no tones, and rests at
 * one level with no more scatter than Gaussian noise has. Other bands get no more than the proven ones suggest.
 */
final class SureNoise {
    /** Frames are this many times as long as the paper's, about 130 ms, so that there are bins between the notes. */
    static final int LENGTHENING = 4;
    /** Six times the width of a tone's peak, so that a band's median is not the tone. */
    private static final int NARROWEST = 24;
    /** A moment is the mean of this many frames. */
    private static final int FRAMES_PER_MOMENT = 3;
    /** This many fix a share of the time to 6 %. */
    private static final int MOST_MOMENTS = 64;
    /** Fewer moments would lie close together by chance. A judgement. */
    private static final int FEWEST_MOMENTS = 6;

    /** The floor is sought around this quantile, which lies 1.3 standard deviations under the mean of pure noise. */
    private static final double LOW = 0.1;
    /** So pure noise lies within these many standard deviations below and above that quantile, 95 % of the time. */
    private static final double BELOW = 2, ABOVE = 3;
    /** Under a Hann window at half overlap, this many coefficients count as one independent one. Measured on noise. */
    private static final double DEPENDENCE = 1.6;
    /** Real noise is never quite steady: it may wander by this share too. A judgement. */
    private static final double WANDERING = 0.03;

    // These three were chosen on music with added noise, as docs/noise.md describes.
    private static final double LEAST_RESTING = 0.45;
    /** A band with tones has less than this share of its power between them. */
    private static final double LEAST_TONELESS = 0.75;
    /** The skirt of a low note falls faster than this power of the frequency, and noise seldom does. */
    private static final double STEEPEST = 1.6;

    /** Towards the bass, noise may rise by this power of the frequency: as pink noise does, and a little more. */
    private static final double RISE = 1.1;
    /** Even a telephone passes this frequency. A steady sound that stays below it may be a drone, and proves nothing. */
    private static final double TREBLE_HERTZ = 2000;
    /** A treble band 30 dB under a lower one was emptied by a codec or resampler, and says nothing of it. A judgement. */
    private static final double EMPTIED = 1e-3;

    /** @param clean whether the band rests at this level, with no tones */
    private record Floor(double power, boolean clean) {}

    private SureNoise() {}

    static Bands bandsOf(Frames longFrames) {
        return Bands.of(longFrames.bins(), NARROWEST);
    }

    /**
     * The spectrum for the bins of these frames. It is zero if no band proves any noise, and empty if the sound is too short.
     *
     * @param mayRise false allows only white noise
     */
    static Optional<double[]> of(Frames frames, Envelope envelope, boolean mayRise) {
        Frames longer = frames.longer(LENGTHENING);
        Bands bands = bandsOf(longer);
        Floor[] floors = floors(longer, bands, envelope);
        if (floors.length == 0) {
            return Optional.empty();
        }
        int[] proven = IntStream.range(0, floors.length)
                .filter(band -> floors[band].clean && isLevel(floors, bands, band))
                .toArray();
        double[] spectrum = new double[frames.bins()];
        int treble = (int) (TREBLE_HERTZ / longer.hertz(1));
        if (proven.length == 0 || bands.centre(proven[proven.length - 1]) < treble) {
            return Optional.of(spectrum);
        }
        double[] powers = Arrays.stream(floors).mapToDouble(Floor::power).toArray();
        int nearest = proven[proven.length - 1];
        for (int band = nearest; band >= 0; band--) {
            if (Arrays.binarySearch(proven, band) < 0) {
                powers[band] = Math.min(powers[band], powers[nearest]);
                continue;
            }
            if (powers[nearest] > EMPTIED * powers[band] || bands.centre(band) < treble) {
                double rise = mayRise ? Math.pow(bands.centre(nearest) / bands.centre(band), RISE) : 1;
                powers[band] = Math.min(powers[band], rise * powers[nearest]);
            }
            nearest = band;
        }
        for (int top = proven[proven.length - 1], band = top + 1; band < powers.length; band++) {
            powers[band] = Math.min(powers[band], powers[top]);
        }
        double[] logarithms = Signals.map(powers, power -> Math.log(power + Double.MIN_NORMAL));
        Arrays.setAll(spectrum, bin -> Math.exp(Signals.interpolate(logarithms, bands.position(bin * LENGTHENING))));
        return Optional.of(spectrum);
    }

    /** None if the sound is too short. */
    private static Floor[] floors(Frames frames, Bands bands, Envelope envelope) {
        int[] all = frames.starts();
        int[] starts = Frames.spread(
                IntStream.rangeClosed(0, all.length - FRAMES_PER_MOMENT)
                        .map(frame -> all[frame])
                        .filter(start -> envelope.isTypicalAt(start + frames.window()))
                        .toArray(),
                MOST_MOMENTS);
        if (starts.length < FEWEST_MOMENTS) {
            return new Floor[0];
        }
        double[][] between = new double[bands.count()][starts.length];
        double[][] whole = new double[bands.count()][starts.length];
        Cores.each(starts.length, moment -> {
            for (int frame = 0; frame < FRAMES_PER_MOMENT; frame++) {
                double[] power = frames.steadiedAt(starts[moment] + frame * frames.hop(), envelope);
                for (int band = 0; band < bands.count(); band++) {
                    double[] part = bands.part(power, band);
                    between[band][moment] += Frames.noiseAmong(part) / FRAMES_PER_MOMENT;
                    whole[band][moment] += Signals.mean(part) / FRAMES_PER_MOMENT;
                }
            }
        });
        return IntStream.range(0, bands.count())
                .mapToObj(band -> floor(between[band], whole[band], bands.width(band)))
                .toArray(Floor[]::new);
    }

    private static Floor floor(double[] between, double[] whole, int bins) {
        // The median of n exponential values has the relative standard deviation 1/(ln 2·√n).
        double scatter = Math.sqrt(DEPENDENCE / (FRAMES_PER_MOMENT * bins)) / Math.log(2) + WANDERING;
        double low = Signals.quantile(between, LOW);
        int[] resting = IntStream.range(0, between.length)
                .filter(moment -> between[moment] >= low * Math.exp(-BELOW * scatter)
                        && between[moment] <= low * Math.exp(ABOVE * scatter))
                .toArray();
        double power =
                Arrays.stream(resting).mapToDouble(moment -> between[moment]).sum();
        double withTones =
                Arrays.stream(resting).mapToDouble(moment -> whole[moment]).sum();
        return new Floor(
                power / resting.length,
                resting.length >= LEAST_RESTING * between.length && power > LEAST_TONELESS * withTones);
    }

    /** Whether a band's floor is much like that of one of its neighbours. */
    private static boolean isLevel(Floor[] floors, Bands bands, int band) {
        return IntStream.of(band - 1, band + 1)
                .filter(other -> other >= 0 && other < floors.length)
                .anyMatch(other -> Math.abs(Math.log(floors[other].power / floors[band].power))
                        < STEEPEST * Math.abs(Math.log(bands.centre(other) / bands.centre(band))));
    }
}
