package lipsam.restore.damage.noise;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import lipsam.restore.damage.Sustain;
import lipsam.signal.Audio;
import lipsam.signal.Framing;
import lipsam.signal.Signals;

/**
 * A channel's noise: one spectrum, at a level that may change slowly. Where the noise is heard alone, the spectrum is that
 * of the {@link Pauses}. Elsewhere it is only the {@link SureNoise}.
 *
 * @param recording the mean power per bin, scaled so that white noise of variance σ² is σ² in every bin
 * @param noise on the same scale, at its mean level
 * @param greatestShare the share of the quietest moments, which the noise cannot exceed
 */
record NoiseFloor(
        Frames frames, double[] recording, double[] noise, Envelope envelope, Basis basis, double greatestShare) {
    /** What the estimate rests on. */
    enum Basis {
        /** The noise is heard alone. */
        PAUSES,
        /** It is not, so only what is surely noise counts. */
        SURE_PART,
        /** The same, but the rest of the sound is steady and toneless too. */
        ALL_LIKE_NOISE,
        /** The quietest moments of a sound too short to tell anything else. */
        GUESS
    }

    /** As many frames again as must be quiet are needed to choose those from. */
    private static final int FEWEST_FRAMES = 2 * Pauses.FEWEST_QUIET_FRAMES;
    /** A long recording's spectrum is sampled at this many frames, evenly spread. It sets a scale, and is plotted. */
    private static final int MOST_FRAMES = 250;

    // The rest were chosen on speech and music with added noise, as docs/noise.md describes.
    /** The gaps between drum beats are shorter. */
    private static final double SHORTEST_PAUSE_SECONDS = 0.15;
    /** Drums ring, so a gap with no trace of a tone, under 1 dB, may be as short as one between words. */
    private static final double TONELESS = 1, SHORTEST_TONELESS_PAUSE_SECONDS = 0.07;
    /** A rest in music holds only noise once the room has died away. */
    private static final double SHORTEST_REST_SECONDS = 0.5;
    /** Few voices reach below this frequency. What stays there within 3 dB of its quietest is rumble. */
    private static final double LOWEST_VOICE_HERTZ = 100, STEADY_BASS = 2;
    /** Noise below −25 dB is faint. A decaying sound is easily taken for it, so it needs a longer pause. */
    private static final double FAINT = 3e-3;

    private static final double SHORTEST_FAINT_PAUSE_SECONDS = 0.25;
    /** A sound that nowhere rises 6 dB above its quiet moments has no pauses. */
    private static final double LEAST_SWELL = 4;
    /** The pauses of speech may hold some tones, from voices or engines far off. In dB, as {@link Pauses} has them. */
    private static final double MOST_TONES = 7, MOST_MELODY = 3.5;
    /** A sound with less melody than this, in dB, is itself much like noise. */
    private static final double LEAST_MELODY = 2.5;
    /** Noise rumbles if it has this share of its power below the lowest notes. */
    private static final double RUMBLING = 0.25;
    /** Rumble is taken to be up to this many times its level in the pauses, and its gusts this many times that. */
    private static final double GUSTS = 2;
    /** Among held notes, tones in a pause are the music itself. */
    private static final double MOST_TONES_AMONG_NOTES = 1.5, MOST_MELODY_AMONG_NOTES = 1;

    /** Empty if the channel has too few frames with sound in them. */
    static Optional<NoiseFloor> of(Audio audio, int channel) {
        Frames frames =
                new Frames(audio, channel, Framing.likePaperAt(audio.rate()).window());
        BandPowers sound = BandPowers.of(frames);
        if (sound.starts().length < FEWEST_FRAMES || !(sound.total() > 0)) {
            return Optional.empty();
        }
        double[] sampled = Frames.mean(Arrays.stream(Frames.spread(sound.starts(), MOST_FRAMES))
                .mapToObj(frames::powerAt)
                .toArray(double[][]::new));
        double[] recording = Signals.scaled(sampled, sound.total() / Signals.mean(sampled));
        Envelope envelope = Envelope.of(sound);
        Pauses pauses = Pauses.of(sound, envelope);
        double[] quiet = withinRange(pauses.noise(), sound);
        double greatestShare = Signals.mean(quiet) / sound.total();
        Basis basis = Basis.PAUSES;
        double[] noise = withAllRumble(quiet, recording, frames);
        boolean heldNotes = Sustain.holdsNotes(audio, channel);
        if (!holdOnlyNoise(pauses, greatestShare, heldNotes)) {
            boolean swells = pauses.swell() > LEAST_SWELL;
            boolean likeNoise = !swells && pauses.melody() < LEAST_MELODY && pauses.tones() < MOST_TONES;
            Optional<double[]> sure = SureNoise.of(frames, envelope, swells);
            basis = sure.isEmpty() ? Basis.GUESS : likeNoise ? Basis.ALL_LIKE_NOISE : Basis.SURE_PART;
            noise = sure.orElse(quiet);
            if (!heldNotes && pauses.tones() < MOST_TONES) {
                noise = withSteadyBass(noise, quiet, recording, frames);
            }
            noise = withinRange(noise, sound);
        }
        return Optional.of(new NoiseFloor(frames, recording, noise, envelope, basis, greatestShare));
    }

    /** The STFT window that best parts the sound from this noise. */
    int window() {
        return NoiseWindow.of(frames, noise);
    }

    /** All of the noise, over all of the recording. */
    double share() {
        return Math.min(greatestShare, Signals.mean(noise) / Signals.mean(recording));
    }

    /** False if no band proved any noise. */
    boolean isFound() {
        return share() > 2 * BandPowers.RANGE * BandPowers.RANGE;
    }

    /** The noise without its rumble: white noise at its median level, over all of the recording. */
    double hissShare() {
        return Signals.quantile(noise, 0.5) / Signals.mean(recording);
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

    private static boolean holdOnlyNoise(Pauses pauses, double share, boolean heldNotes) {
        if (heldNotes) {
            return pauses.seconds() >= SHORTEST_REST_SECONDS
                    && pauses.swell() > LEAST_SWELL
                    && pauses.tones() < MOST_TONES_AMONG_NOTES
                    && pauses.melody() < MOST_MELODY_AMONG_NOTES;
        }
        boolean toneless = Math.max(pauses.tones(), pauses.melody()) < TONELESS;
        double shortest = toneless ? SHORTEST_TONELESS_PAUSE_SECONDS : SHORTEST_PAUSE_SECONDS;
        return pauses.seconds() >= (share < FAINT ? SHORTEST_FAINT_PAUSE_SECONDS : shortest)
                && pauses.swell() > LEAST_SWELL
                && pauses.tones() < MOST_TONES
                && pauses.melody() < MOST_MELODY;
    }

    /**
     * Rumble comes in gusts, which the pauses miss. Where it is much of the noise, more of it is assumed below the lowest
     * notes, which costs next to nothing there.
     */
    private static double[] withAllRumble(double[] noise, double[] recording, Frames frames) {
        int bins = (int) Math.min(noise.length, Math.ceil(Pauses.LOWEST_NOTE_HERTZ / frames.hertz(1)));
        double[] raised = noise.clone();
        if (Arrays.stream(noise, 0, bins).sum()
                > RUMBLING * Arrays.stream(noise).sum()) {
            for (int bin = 0; bin < bins; bin++) {
                raised[bin] = Math.max(noise[bin], GUSTS * Math.min(recording[bin], GUSTS * noise[bin]));
            }
        }
        return raised;
    }

    /** Speech need not pause to prove a rumble that lies below it. */
    private static double[] withSteadyBass(double[] sure, double[] quiet, double[] recording, Frames frames) {
        double[] raised = sure.clone();
        for (int bin = 0; bin < sure.length && frames.hertz(bin) < LOWEST_VOICE_HERTZ; bin++) {
            raised[bin] = Math.max(sure[bin], recording[bin] < STEADY_BASS * quiet[bin] ? quiet[bin] : 0);
        }
        return raised;
    }

    /** Raises empty bins, which bounds the equaliser's gain. No noise at all becomes noise 120 dB under the sound. */
    private static double[] withinRange(double[] noise, BandPowers sound) {
        double least = BandPowers.RANGE * Math.max(Signals.peak(noise), BandPowers.RANGE * sound.total());
        return Signals.map(noise, power -> Math.max(least, power));
    }
}
