package lipsam.restore.damage.gaps;

import java.util.BitSet;
import lipsam.restore.damage.box.Trial;
import lipsam.signal.Audio;
import lipsam.signal.Signals;
import lipsam.signal.Span;

/**
 * A noise gate, if a channel went through one. Its long closures give it away, and tell how faint the sound was when it
 * closed. Its short ones look just like dropouts, but come only in sound that is as faint.
 *
 * @param threshold the RMS below which silence is taken for a closure; zero with no gate
 */
record Gate(Audio channel, double threshold) {
    /** A closure is found to this many seconds, a quarter of the time over which its level is measured. */
    private static final double BLOCK_SECONDS = 0.005;
    /** A gate follows the sound over about this long: two periods of a low voice. */
    private static final double LEVEL_SECONDS = 0.02;
    /** Closed, it leaves less than this share of the channel's RMS: 54 dB down, just above dither under quiet speech. */
    private static final double CLOSED = 0.002;
    /** No gate is set to close on sound above this share of the RMS. Silence after that is a long dropout. */
    private static final double HIGHEST_SETTING = 0.4;
    /** A short closure follows sound of up to this many times the usual level. Chosen by trial on gated speech and drums. */
    private static final double MARGIN = 3;

    static Gate of(Audio channel) {
        double loudness = channel.loudness();
        float[] samples = channel.channels()[0];
        int block = Math.max(2, channel.framesIn(BLOCK_SECONDS));
        int blocks = samples.length / block;
        BitSet closed = new BitSet(blocks);
        for (int number = 0; number < blocks; number++) {
            closed.set(number, isLevel(samples, number * block, block, CLOSED * loudness));
        }
        double[] closings = Span.runsOf(closed).stream()
                .filter(run -> run.start() > 0 && run.end() < blocks)
                .filter(run -> run.length() * block > channel.framesIn(Dropouts.PAUSE_SECONDS))
                .mapToDouble(run -> levelBefore(channel, run.start() * block))
                .toArray();
        double usual = closings.length == 0 ? 0 : Signals.quantile(closings, 0.5);
        return new Gate(channel, usual < HIGHEST_SETTING * loudness ? MARGIN * usual : 0);
    }

    boolean closedOn(Span silence) {
        return levelBefore(channel, silence.start()) < threshold;
    }

    private static boolean isLevel(float[] samples, int start, int length, double tolerance) {
        double sum = 0;
        for (int i = start + 1; i < start + length && sum <= length * tolerance * tolerance; i++) {
            sum += (samples[i] - samples[start]) * (samples[i] - samples[start]);
        }
        return sum <= length * tolerance * tolerance;
    }

    private static double levelBefore(Audio channel, int place) {
        return Signals.rms(Trial.around(channel, place - Math.max(2, channel.framesIn(LEVEL_SECONDS)), place));
    }
}
