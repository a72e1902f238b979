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
    static final double FLOOR = 1e-6;
    private static final double BLOCK_SECONDS = 0.01;
    private static final int BLOCKS_PER_FIT = 5;
    private static final int NEARBY_BLOCKS = 3;
    private static final double USUAL_QUANTILE = 1.0 / 3;
    private static final double CONTRAST = 2.5;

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
