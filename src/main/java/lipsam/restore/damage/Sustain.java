package lipsam.restore.damage;

import java.util.Arrays;
import java.util.stream.IntStream;
import lipsam.signal.Audio;
import lipsam.signal.Framing;
import lipsam.signal.Signals;
import lipsam.signal.Sliding;
import lipsam.signal.Stft;

/** Tells held notes from speech: a fifth of a second later their partials are still in place, and a voice's have moved. */
public final class Sustain {
    /** A few sentences or phrases. A judgement, for speed. */
    private static final double EXAMINED_SECONDS = 8;
    /** About a syllable. */
    private static final double LAG_SECONDS = 0.2;
    /** The partials of voices and melodies lie between these, and rumble below. */
    private static final double LOWEST_HERTZ = 120, HIGHEST_HERTZ = 3200;
    /** Speech reached 0.35 in noise and in rooms, and tonal music lay between 0.4 and 1. docs/noise.md names the clips. */
    private static final double LEAST_LIKENESS = 0.4;

    /** @param partials the spectrum's size, less its mean nearby */
    private record Frame(double[] partials, double power) {}

    private Sustain() {}

    public static boolean holdsNotes(Audio audio, int channel) {
        return likeness(audio, channel) > LEAST_LIKENESS;
    }

    /** The mean correlation of the partials across the lag, in the louder half of the frames. It is 0 for a very short sound. */
    static double likeness(Audio audio, int channel) {
        int length = Math.min(audio.frames(), audio.framesIn(EXAMINED_SECONDS));
        int start = audio.loudestStretch(channel, length);
        // Twice the paper's window parts the partials of a low voice.
        int window = 2 * Framing.likePaperAt(audio.rate()).window();
        Framing framing = new Framing(window, window / 2);
        double binHertz = framing.hertz(1, audio.rate());
        int highest = (int) Math.min(framing.bins(), HIGHEST_HERTZ / binHertz);
        int lowest = (int) Math.min(highest, LOWEST_HERTZ / binHertz);
        Frame[] frames = Arrays.stream(new Stft(framing, length)
                        .powers(Signals.withoutMean(audio.read(channel, start, start + length))))
                .map(power -> frame(Signals.map(Arrays.copyOfRange(power, lowest, highest), Math::sqrt), lowest))
                .toArray(Frame[]::new);
        int lag = Math.round(audio.framesIn(LAG_SECONDS) / (float) framing.hop());
        double[] weaker = IntStream.range(lag, frames.length)
                .mapToDouble(frame -> Math.min(frames[frame - lag].power, frames[frame].power))
                .toArray();
        double median = weaker.length == 0 ? 0 : Signals.quantile(weaker, 0.5);
        return IntStream.range(0, weaker.length)
                .filter(pair -> weaker[pair] >= median && weaker[pair] > 0)
                .mapToDouble(pair -> Signals.dot(frames[pair].partials, frames[pair + lag].partials))
                .average()
                .orElse(0);
    }

    private static Frame frame(double[] sizes, int reach) {
        double[] partials = sizes.clone();
        Signals.addScaled(partials, -1, Sliding.mean(sizes, reach));
        return new Frame(
                Signals.scaled(partials, 1 / (Signals.norm(partials) + Float.MIN_NORMAL)), Signals.dot(sizes, sizes));
    }
}
