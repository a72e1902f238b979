package lipsam.restore.damage.box;

import java.util.Map;
import java.util.stream.IntStream;
import lipsam.core.Cores;
import lipsam.signal.Audio;
import lipsam.signal.Framing;
import lipsam.signal.Signals;
import lipsam.signal.Stft;

/** Chooses the STFT window in which a sound is sparsest: a short one for speech, a long one for held notes. */
public final class WindowChoice {
    private static final double SHORTEST_SECONDS = 0.02;
    private static final double LONGEST_SECONDS = 0.26;
    private static final double EXAMINED_SECONDS = 8;
    private static final int SHORTEST = 16;

    private WindowChoice() {}

    /** Among the powers of two, the one with the least mean log(1 + p/mean p), for powers p smoothed over three frames. */
    public static int of(Audio audio) {

        int channel = audio.loudestChannel();
        int length = Math.min(audio.frames(), audio.framesIn(EXAMINED_SECONDS));
        int start = audio.loudestStretch(channel, length);
        double[] stretch = Signals.withoutMean(audio.read(channel, start, start + length));
        int shortest = Math.max(SHORTEST, 2 * Integer.highestOneBit(audio.framesIn(SHORTEST_SECONDS) - 1));
        int longest = Math.max(shortest, Math.min(audio.framesIn(LONGEST_SECONDS), length / 2));
        return IntStream.iterate(shortest, window -> window <= longest, window -> 2 * window)
                .mapToObj(window -> Map.entry(window, density(stretch, window)))
                .min(Map.Entry.comparingByValue())
                .orElseThrow()
                .getKey();
    }

    private static double density(double[] signal, int window) {
        double[][] powers = new Stft(new Framing(window, window / 4), signal.length).powers(signal);
        int bins = powers[0].length;
        double mean = Signals.dot(signal, signal) / powers.length / bins + Double.MIN_NORMAL;
        double[] sums = new double[powers.length];
        Cores.each(powers.length, frame -> {
            double[] before = powers[Math.max(0, frame - 1)];
            double[] after = powers[Math.min(powers.length - 1, frame + 1)];
            for (int bin = 0; bin < bins; bin++) {
                sums[frame] += Math.log(1 + (before[bin] + 2 * powers[frame][bin] + after[bin]) / (4 * mean));
            }
        });
        return Signals.mean(sums) / bins;
    }
}
