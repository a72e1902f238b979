package lipsam.restore.damage.box;

import java.util.Collections;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import lipsam.core.Cores;
import lipsam.signal.Audio;
import lipsam.signal.Framing;
import lipsam.signal.Signals;
import lipsam.signal.Stft;

/** Chooses the STFT window in which a sound is sparsest: a short one for speech, a long one for held notes. */
public final class WindowChoice {
    /** Two periods of a low voice, at 100 Hz: the least that tells its harmonics apart. */
    private static final double SHORTEST_SECONDS = 0.02;
    /** Just admits 4096 samples at 16 kHz, and the 8192 that are customary for declipping music at 44.1 kHz. */
    private static final double LONGEST_SECONDS = 0.26;
    /** A bound on the work, which still holds thirty of the longest windows. */
    private static final double EXAMINED_SECONDS = 8;
    /** In samples, whatever the rate, as in {@link Framing#likePaperAt}. */
    private static final int SHORTEST = 16;
    /** Frames that cover each sample, as in the energy that the window is chosen for. */
    private static final int OVERLAP = 4;
    /** Just admits 64 ms, the longest window in which speech is sparsest. */
    private static final double LONGEST_SPEECH_SECONDS = 0.07;
    /** A density up to this many times the least is nearly as sparse. Chosen by trial on clipped speech. */
    private static final double NEARLY = 1.12;

    private WindowChoice() {}

    /** Among the powers of two, the one with the least mean log(1 + p/mean p), for powers p smoothed over three frames. */
    public static int forGaps(Audio audio) {
        return sparsest(densities(audio));
    }

    /** Clipped peaks are brief, and the pitch of speech glides. There, half the window does better if it is nearly as sparse. */
    public static int forClipping(Audio audio) {
        Map<Integer, Double> densities = densities(audio);
        int best = sparsest(densities);
        double limit = NEARLY * Collections.min(densities.values());
        return best <= audio.framesIn(LONGEST_SPEECH_SECONDS)
                        && densities.getOrDefault(best / 2, Double.POSITIVE_INFINITY) < limit
                ? best / 2
                : best;
    }

    private static int sparsest(Map<Integer, Double> densities) {
        return Collections.min(densities.entrySet(), Map.Entry.comparingByValue())
                .getKey();
    }

    private static Map<Integer, Double> densities(Audio audio) {
        int channel = audio.loudestChannel();
        int length = Math.min(audio.frames(), audio.framesIn(EXAMINED_SECONDS));
        int start = audio.loudestStretch(channel, length);
        double[] stretch = Signals.withoutMean(audio.read(channel, start, start + length));
        int shortest = Math.max(SHORTEST, 2 * Integer.highestOneBit(audio.framesIn(SHORTEST_SECONDS) - 1));
        int longest = Math.max(shortest, Math.min(audio.framesIn(LONGEST_SECONDS), length / 2));
        return IntStream.iterate(shortest, window -> window <= longest, window -> 2 * window)
                .boxed()
                .collect(Collectors.toMap(window -> window, window -> density(stretch, window)));
    }

    private static double density(double[] signal, int window) {
        double[][] powers = new Stft(new Framing(window, window / OVERLAP), signal.length).powers(signal);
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
