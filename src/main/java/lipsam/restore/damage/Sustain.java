package lipsam.restore.damage;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import lipsam.signal.Audio;
import lipsam.signal.Framing;
import lipsam.signal.Signals;
import lipsam.signal.Sliding;
import lipsam.signal.Stft;

/**
 * Tells music's notes from speech by two signs, of which one is enough. Slow notes are still in place a moment later, and
 * quick ones at least lie on a scale of semitones. A voice's pitch glides.
 */
public final class Sustain {
    /** A few sentences or phrases. A judgement, for speed. */
    private static final double EXAMINED_SECONDS = 8;
    /** Four times the paper's window, about 130 ms, places a partial to a small part of a semitone. */
    private static final int LENGTHENING = 4;
    /** About a syllable. */
    private static final double LAG_SECONDS = 0.2;
    /** The strong partials of voices and melodies lie between these, and rumble below. */
    private static final double LOWEST_HERTZ = 200, HIGHEST_HERTZ = 2000;
    /** A partial is measured against the mean within this distance, which takes in its neighbours. */
    private static final double NEARBY_HERTZ = 120;

    // Speech reached 0.5 and 0.26, in noise and in halls. All tonal music passed one of these. docs/noise.md names the
    // clips.
    private static final double LEAST_LIKENESS = 0.6;
    private static final double LEAST_TUNING = 0.3;

    /** The size of each bin in the range, as [frame][bin]. */
    private final double[][] sizes;

    private final double binHertz;
    private final int lowest;
    private final int lag;

    Sustain(Audio audio, int channel) {
        int length = Math.min(audio.frames(), audio.framesIn(EXAMINED_SECONDS));
        int start = audio.loudestStretch(channel, length);
        int window = LENGTHENING * Framing.likePaperAt(audio.rate()).window();
        Framing framing = new Framing(window, window / 4);
        binHertz = framing.hertz(1, audio.rate());
        int highest = (int) Math.min(framing.bins(), HIGHEST_HERTZ / binHertz);
        lowest = (int) Math.min(highest, LOWEST_HERTZ / binHertz);
        lag = Math.max(1, Math.round(audio.framesIn(LAG_SECONDS) / (float) framing.hop()));
        Stft stft = new Stft(framing, length);
        sizes = new double[stft.frames()][highest - lowest];
        stft.visit(
                Signals.withoutMean(audio.read(channel, start, start + length)),
                (frame, values) -> Arrays.setAll(sizes[frame], bin -> Math.sqrt(Stft.power(values, lowest + bin))));
    }

    public static boolean holdsNotes(Audio audio, int channel) {
        Sustain sustain = new Sustain(audio, channel);
        return sustain.likeness() > LEAST_LIKENESS || sustain.tuning() > LEAST_TUNING;
    }

    /** The mean correlation of the partials across the lag, in the louder half of the frames. It is 0 for a very short sound. */
    double likeness() {
        double[][] partials = Arrays.stream(sizes).map(this::partials).toArray(double[][]::new);
        return louderHalf(
                        sizes.length - lag,
                        frame -> Math.min(Signals.norm(sizes[frame]), Signals.norm(sizes[frame + lag])))
                .mapToDouble(frame -> Signals.dot(partials[frame], partials[frame + lag]))
                .average()
                .orElse(0);
    }

    /** From 0 if the peaks lie anywhere, to 1 if all are whole semitones apart. Each votes with its share of its frame. */
    double tuning() {
        int[] frames =
                louderHalf(sizes.length, frame -> Signals.norm(sizes[frame])).toArray();
        double cosines = 0;
        double sines = 0;
        for (int frame : frames) {
            double[] size = sizes[frame];
            int[] peaks = IntStream.range(1, size.length - 1)
                    .filter(bin -> size[bin] > size[bin - 1] && size[bin] > size[bin + 1])
                    .toArray();
            double power = Arrays.stream(peaks)
                    .mapToDouble(bin -> size[bin] * size[bin])
                    .sum();
            for (int bin : peaks) {
                // Under a Hann window, this ratio of three bins is a tone's distance from the middle one.
                double offset = 2 * (size[bin + 1] - size[bin - 1]) / (size[bin - 1] + 2 * size[bin] + size[bin + 1]);
                double angle = 2 * Math.PI * 12 * Math.log(lowest + bin + offset) / Math.log(2);
                cosines += size[bin] * size[bin] / power * Math.cos(angle);
                sines += size[bin] * size[bin] / power * Math.sin(angle);
            }
        }
        return Math.hypot(cosines, sines) / Math.max(1, frames.length);
    }

    /** A frame less its mean nearby, scaled to a norm of 1. */
    private double[] partials(double[] size) {
        double[] partials = size.clone();
        Signals.addScaled(partials, -1, Sliding.mean(size, (int) (NEARBY_HERTZ / binHertz)));
        return Signals.scaled(partials, 1 / (Signals.norm(partials) + Float.MIN_NORMAL));
    }

    private static IntStream louderHalf(int frames, IntToDoubleFunction loudness) {
        double[] values = IntStream.range(0, frames).mapToDouble(loudness).toArray();
        double median = values.length == 0 ? 0 : Signals.quantile(values, 0.5);
        return IntStream.range(0, frames).filter(frame -> values[frame] >= median && values[frame] > 0);
    }
}
