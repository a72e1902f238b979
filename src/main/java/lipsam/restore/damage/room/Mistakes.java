package lipsam.restore.damage.room;

import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import lipsam.signal.Framing;
import lipsam.signal.Signals;
import lipsam.signal.Stft;

/** Recognises files that were given as a room, or as a recording, by mistake. */
final class Mistakes {
    /** A judgement: shorter than a syllable, and longer than the gaps between a room's early echoes. */
    private static final double BLOCK_SECONDS = 0.03;

    /** Blocks this far below the loudest are not listened to: 30 dB. */
    private static final double AUDIBLE_SHARE = 1e-3;
    /** An echo may stand out of a decay, but not by 10 dB for long. */
    private static final double SWELL = 10;

    /** About a tenth of a second, which a syllable lasts and an echo does not. */
    private static final int FEWEST_SWELLING_BLOCKS = 3;

    /** Even in a cathedral, half of the energy has arrived this long after the direct sound. */
    private static final double LATEST_HALF_SECONDS = 0.6;
    /** A room is loudest within this time of its first sound. */
    private static final double LATEST_PEAK_SECONDS = 0.2;

    /** A judgement: ten moves the same way come by chance once in 500 times. */
    private static final int FEWEST_SWEEP_FRAMES = 10;

    /** A judgement: noise may send one move in ten of a sweep the wrong way. */
    private static final double SWEEP_SHARE = 0.9;

    private Mistakes() {}

    /** A warning if the "room" is not shaped like an impulse response. */
    static Optional<String> in(Room room, Supplier<double[]> recording) {
        if (isSweep(room.taps(), room.rate())) {
            return Optional.of("The impulse response looks like a sweep, which is what is played to measure a room. "
                    + "Turn its recording into an impulse response first, with the room command.");
        }
        if (diesAway(room.taps(), room.rate())) {
            return Optional.empty();
        }
        return Optional.of(
                diesAway(recording.get(), room.rate())
                        ? "The recording looks like an impulse response, and the impulse response like a recording. They are probably swapped."
                        : "The impulse response does not die away as a room's does: it looks like speech or other sound. Check that it is the right file.");
    }

    /** Whether a sound starts at its loudest, and then falls without swelling again. */
    private static boolean diesAway(double[] sound, int rate) {
        int block = (int) Math.max(1, BLOCK_SECONDS * rate);
        int onset = Trimming.onset(sound);
        double[] powers = IntStream.iterate(onset, start -> start < sound.length, start -> start + block)
                .mapToDouble(start -> Signals.dot(sound, start, sound, start, Math.min(block, sound.length - start)))
                .toArray();
        double loudest = Signals.peak(powers);
        // A measurement's steady floor is no part of the decay.
        double floor = Signals.quantile(powers, 0.25);
        double[] above = Signals.map(powers, power -> power < loudest / 10 ? Math.max(0, power - 2 * floor) : power);
        double half = Arrays.stream(above).sum() / 2;
        double least = Double.POSITIVE_INFINITY;
        double sum = 0;
        int swelling = 0;
        for (int i = 0; i < powers.length; i++) {
            double time = i * BLOCK_SECONDS;
            if ((powers[i] == loudest && time > LATEST_PEAK_SECONDS) || (sum < half && time > LATEST_HALF_SECONDS)) {
                return false;
            }
            swelling += powers[i] > SWELL * least && powers[i] > AUDIBLE_SHARE * loudest && above[i] > 0 ? 1 : 0;
            least = Math.min(least, powers[i]);
            sum += above[i];
        }
        return swelling < FEWEST_SWELLING_BLOCKS;
    }

    /** Whether the strongest frequency of the loud frames moves steadily one way, over at least three octaves. */
    private static boolean isSweep(double[] sound, int rate) {
        double[][] frames = new Stft(Framing.likePaperAt(rate), sound.length).powers(sound);
        double loudest = Arrays.stream(frames).mapToDouble(Signals::peak).max().orElseThrow();
        int[] pitches = Arrays.stream(frames)
                .filter(frame -> Signals.peak(frame) > loudest / 100)
                .mapToInt(frame -> IntStream.range(0, frame.length)
                        .reduce((best, bin) -> frame[bin] > frame[best] ? bin : best)
                        .orElseThrow())
                .toArray();
        if (pitches.length < FEWEST_SWEEP_FRAMES) {
            return false;
        }
        long rises = IntStream.range(1, pitches.length)
                .filter(i -> pitches[i] > pitches[i - 1])
                .count();
        long falls = IntStream.range(1, pitches.length)
                .filter(i -> pitches[i] < pitches[i - 1])
                .count();
        IntSummaryStatistics range = Arrays.stream(pitches).summaryStatistics();
        return Math.max(rises, falls) >= Math.max(FEWEST_SWEEP_FRAMES, SWEEP_SHARE * (rises + falls))
                && range.getMax() >= 8 * range.getMin();
    }
}
