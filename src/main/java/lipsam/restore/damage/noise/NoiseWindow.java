package lipsam.restore.damage.noise;

import java.util.Collections;
import java.util.Map;
import java.util.stream.IntStream;
import lipsam.signal.Signals;

/** Chooses the window in which a sound covers the least of its noise: a short one for speech, a long one for held notes. */
final class NoiseWindow {
    /** The paper's window and its doubles, up to about a quarter of a second. */
    private static final int CHOICES = 4;
    /** A sentence or a phrase of music. A judgement, for speed. */
    private static final double EXAMINED_SECONDS = 4;
    /** A coefficient starts to count at this multiple of the noise, 9 dB, which noise alone seldom reaches. */
    private static final double COVERING = 8;

    private NoiseWindow() {}

    /** @param noise for the bins of these frames, and nowhere zero */
    static int of(Frames frames, double[] noise) {
        Frames stretch = frames.ofLoudest(EXAMINED_SECONDS);
        return Collections.min(
                        IntStream.range(0, CHOICES)
                                .mapToObj(doublings -> stretch.longer(1 << doublings))
                                .map(choice -> Map.entry(choice.window(), covered(choice, noise)))
                                .toList(),
                        Map.Entry.comparingByValue())
                .getKey();
    }

    /** Σ N·log(1 + p/8N), for powers p averaged over three frames. Every window has as many coefficients. */
    private static double covered(Frames frames, double[] noise) {
        double[] floor = Signals.map(
                Signals.evenly(0, noise.length - 1, frames.bins()), position -> Signals.interpolate(noise, position));
        double[] before = new double[floor.length];
        double[] now = before;
        double sum = 0;
        for (int start = -frames.hop(); start < frames.length() + frames.window(); start += frames.hop()) {
            double[] after = frames.powerAt(start);
            for (int bin = 0; bin < floor.length; bin++) {
                sum += floor[bin] * Math.log(1 + (before[bin] + now[bin] + after[bin]) / (3 * COVERING * floor[bin]));
            }
            before = now;
            now = after;
        }
        return sum;
    }
}
