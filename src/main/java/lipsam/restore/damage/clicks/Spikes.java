package lipsam.restore.damage.clicks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import lipsam.core.Cancellation;
import lipsam.core.Cores;
import lipsam.restore.damage.box.Predictor;
import lipsam.restore.damage.box.Trial;
import lipsam.signal.Audio;
import lipsam.signal.Signals;
import lipsam.signal.Span;

/** Finds the samples of a channel that are far harder to predict than any nearby. Every click starts with one. */
final class Spikes {
    /** See {@link Predictor#fit}: 60 dB down, so that faint clicks in smooth sound still stand out. */
    static final double FLOOR = 1e-6;
    /** About a period of a low voice, so that each block of it has a pulse, and no pulse stands out. */
    private static final double BLOCK_SECONDS = 0.01;
    /** Speech and notes change little in 50 ms. */
    private static final int BLOCKS_PER_FIT = 5;
    /** The blocks on each side that give the usual peak: about as far as a fit reaches. */
    private static final int NEARBY_BLOCKS = 3;
    /** Below the median, since in dense crackle every other block has a click. */
    private static final double USUAL_QUANTILE = 1.0 / 3;
    /** A spike is this many times the usual peak. The peaks of Gaussian noise stay well within that of one another. */
    private static final double CONTRAST = 2;

    private Spikes() {}

    /** Each from its first such sample, and no longer than {@code longest}. */
    static List<Span> in(Audio channel, int longest) {
        int block = Math.max(Predictor.ORDER, channel.framesIn(BLOCK_SECONDS));
        float[] errors = new float[channel.frames()];
        double[] peaks = new double[(errors.length + block - 1) / block];
        Cores.spans(errors.length, BLOCKS_PER_FIT * block, (start, end) -> {
            Cancellation.check();
            double[] stretch = Trial.around(channel, start - block, end + block);
            double[] found = Predictor.fit(stretch, FLOOR).errors(stretch, block, block + end - start);
            for (int i = start; i < end; i++) {
                errors[i] = (float) Math.abs(found[block + i - start]);
            }
            for (int from = start; from < end; from += block) {
                float peak = 0;
                for (int i = from; i < Math.min(end, from + block); i++) {
                    peak = errors[i] > peak ? errors[i] : peak;
                }
                peaks[from / block] = peak;
            }
        });
        List<Span> spikes = new ArrayList<>();
        int next = Predictor.ORDER;
        for (int number = 0; number < peaks.length; number++) {
            double[] nearby = Arrays.copyOfRange(
                    peaks, Math.max(0, number - NEARBY_BLOCKS), Math.min(peaks.length, number + NEARBY_BLOCKS + 1));
            double limit = CONTRAST * Signals.quantile(nearby, USUAL_QUANTILE);
            int end = Math.min(errors.length - longest, (number + 1) * block);
            for (int i = Math.max(next, number * block); i < end && peaks[number] > limit; i++) {
                if (errors[i] > limit) {
                    spikes.add(new Span(i, i + longest));
                    next = i + longest;
                    i = next - 1;
                }
            }
        }
        return spikes;
    }
}
