package lipsam.restore.damage.noise;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import lipsam.signal.Audio;
import lipsam.signal.Framing;
import lipsam.signal.Signals;
import lipsam.signal.Stft;

/**
 * The spectrum of a channel's steady noise, heard in its quietest moments.
 *
 * @param recording the mean power per bin, scaled so that white noise of variance σ² is σ² in every bin
 * @param noise on the same scale
 * @param heardAlone whether the quietest moments seem to hold nothing but noise
 */
record NoiseFloor(double[] recording, double[] noise, boolean heardAlone) {
    /** The share of frames that count as pauses. A judgement: read speech pauses for longer than this. */
    private static final double QUIET_SHARE = 0.12;
    /** How often the frames are ranked. A judgement: the first ranking is by the sound's own spectrum, so one is too few. */
    private static final int PASSES = 3;
    /** A long recording is sampled at this many frames. Their quiet share fixes each bin to 1/√480, or 0.2 dB. */
    private static final int MOST_FRAMES = 4000;
    /** A mean over fewer quiet frames is off by more than 1/√6, or 1.5 dB. */
    private static final int FEWEST_QUIET_FRAMES = 6;
    /** As many again are needed to choose the quiet ones from. */
    private static final int FEWEST_FRAMES = 2 * FEWEST_QUIET_FRAMES;

    /** A held note is quiet sound too. It fills four bins, which cannot move the median of six bins to each side. */
    private static final int MEDIAN_REACH = 6;
    /** Noise is held to this multiple of that median. A judgement: 3 dB leaves room for the estimate's scatter. */
    private static final double MEDIAN_FACTOR = 2;
    /** The weakest bin is taken to be at most 60 dB below the strongest. A judgement, which bounds the equaliser's gain. */
    private static final double RANGE = 1e-6;

    /** A judgement: a shorter sound is unlikely to have a pause. */
    private static final double SHORTEST_SECONDS = 1;
    /** A judgement: noise alone has a smooth spectrum, so it loses next to nothing when its tones are taken out. */
    private static final double LEAST_TONELESS_SHARE = 0.9;
    /** A judgement: moments that are less than 3 dB below the mean are no pauses. */
    private static final double LOUDEST_SHARE = 0.5;
    /** Quiet moments this much stronger than their steady part hold faint speech too. A judgement; pure noise gives 1. */
    private static final double UNSTEADY = 1.5;

    /** Empty if the channel has too few frames with sound in them. */
    static Optional<NoiseFloor> of(Audio audio, int channel) {
        Framing framing = Framing.likePaperAt(audio.rate());
        double[][] frames = powers(audio, channel, framing);
        if (frames.length < FEWEST_FRAMES) {
            return Optional.empty();
        }
        double[] mean = meanOf(Arrays.asList(frames));
        List<double[]> quiet = Arrays.asList(frames);
        // Frames are ranked against the estimate so far, so that loud rumble does not decide alone which are quiet.
        for (int pass = 0; pass < PASSES; pass++) {
            double[] inverse = Signals.map(meanOf(quiet), power -> 1 / (power + Double.MIN_NORMAL));
            quiet = Arrays.stream(frames)
                    .map(frame -> Map.entry(frame, Signals.dot(frame, inverse)))
                    .sorted(Map.Entry.comparingByValue())
                    .limit(Math.max(FEWEST_QUIET_FRAMES, Math.round(QUIET_SHARE * frames.length)))
                    .map(Map.Entry::getKey)
                    .toList();
        }
        double[] quietMean = meanOf(quiet);
        double[] steady = steadyPowerOf(quiet);
        double[] noise = new double[mean.length];
        Arrays.setAll(noise, bin -> Math.min(quietMean[bin], UNSTEADY * steady[bin]));
        double[] toneless = withoutTones(noise);
        boolean heardAlone = audio.seconds() >= SHORTEST_SECONDS
                && Signals.mean(quietMean) <= UNSTEADY * Signals.mean(steady)
                && Signals.mean(toneless) >= LEAST_TONELESS_SHARE * Signals.mean(noise)
                && Signals.mean(noise) <= LOUDEST_SHARE * Signals.mean(mean);
        return Optional.of(new NoiseFloor(mean, smoothed(toneless), heardAlone));
    }

    /** All of the noise, over all of the recording. */
    double share() {
        return Signals.mean(noise) / Signals.mean(recording);
    }

    double geometricMean() {
        return Math.exp(Signals.mean(Signals.map(noise, Math::log)));
    }

    /** The gain, over cycles per sample, that turns this noise into white noise of the same geometric mean. */
    DoubleUnaryOperator equaliser() {
        double mean = geometricMean();
        double[] gains = Signals.map(noise, power -> Math.sqrt(mean / power));
        return frequency -> Signals.interpolate(gains, 2 * frequency * (gains.length - 1));
    }

    /** The power of the recording after {@link #equaliser}. */
    double equalisedPower() {
        return geometricMean()
                * IntStream.range(0, noise.length)
                        .mapToDouble(bin -> recording[bin] / noise[bin])
                        .average()
                        .orElseThrow();
    }

    /** Frames that hold digital silence are left out, since the noise was cut out of them too. */
    private static double[][] powers(Audio audio, int channel, Framing framing) {
        int available = Math.max(0, (audio.frames() - framing.window()) / framing.hop() + 1);
        int used = Math.min(available, MOST_FRAMES);
        Stft stft = new Stft(framing, framing.window());
        double offset = audio.mean(channel);
        double[] values = new double[2 * framing.bins()];
        List<double[]> frames = new ArrayList<>();
        for (int i = 0; i < used; i++) {
            int start = (int) ((long) i * available / used) * framing.hop();
            double[] samples = audio.read(channel, start, start + framing.window());
            if (Arrays.stream(samples).filter(sample -> sample == 0).count() < samples.length / 2) {
                stft.analyseFrame(Signals.map(samples, sample -> sample - offset), 0, values);
                double[] power = new double[framing.bins()];
                // The outer bins stand for half as much of the spectrum as the others.
                Arrays.setAll(power, bin -> (bin % (power.length - 1) == 0 ? 2 : 1) * Stft.power(values, bin));
                frames.add(power);
            }
        }
        return frames.toArray(double[][]::new);
    }

    private static double[] meanOf(List<double[]> frames) {
        double[] mean = new double[frames.get(0).length];
        frames.forEach(frame -> Signals.addScaled(mean, 1.0 / frames.size(), frame));
        return mean;
    }

    /** In steady noise a bin's power is exponentially distributed, with a median of ln 2 times its mean. Brief sounds hardly move that. */
    private static double[] steadyPowerOf(List<double[]> frames) {
        double[] steady = new double[frames.get(0).length];
        Arrays.setAll(
                steady,
                bin -> Signals.quantile(
                                frames.stream().mapToDouble(frame -> frame[bin]).toArray(), 0.5)
                        / Math.log(2));
        return steady;
    }

    private static double[] withoutTones(double[] noise) {
        int last = noise.length - 1;
        double[] held = new double[noise.length];
        Arrays.setAll(held, bin -> {
            int reach = Math.min(MEDIAN_REACH, Math.min(bin, last - bin));
            return Math.min(
                    noise[bin],
                    MEDIAN_FACTOR * Signals.quantile(Arrays.copyOfRange(noise, bin - reach, bin + reach + 1), 0.5));
        });
        return held;
    }

    /** Over three bins, with the weights ¼, ½ and ¼. */
    private static double[] smoothed(double[] held) {
        int last = held.length - 1;
        double least = RANGE * Signals.peak(held) + Double.MIN_NORMAL;
        double[] smoothed = new double[held.length];
        Arrays.setAll(
                smoothed,
                bin -> Math.max(
                        least, (held[Math.max(0, bin - 1)] + 2 * held[bin] + held[Math.min(last, bin + 1)]) / 4));
        return smoothed;
    }
}
