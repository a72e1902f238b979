package lipsam.restore.damage.gaps;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import lipsam.signal.Audio;
import lipsam.signal.Signals;
import lipsam.signal.Span;

/**
 * A noise gate, if a channel went through one. Its short closures look just like dropouts. But dropouts strike anywhere, and
 * a gate closes only on the faintest sound that it lets through.
 */
final class Gate {
    /** Levels are measured in blocks of this length, which is about the least that a gate stays closed. */
    private static final double BLOCK_SECONDS = 0.005;
    /** Closed, it leaves less than this share of the channel's RMS: 54 dB down, just above dither under quiet speech. */
    private static final double CLOSED = 0.002;
    /** No gate is set to close on sound above this share of the RMS. A judgement. */
    private static final double HIGHEST_SETTING = 0.4;
    /** A gate's usual closure follows a block that is among this share of the faintest. A dropout's is at one half. By trial. */
    private static final double FAINTEST_SHARE = 0.35;
    /** Of so many dropouts, some nearly always cut into loud sound. With a pause among them, fewer will do. */
    private static final int FEWEST_CLOSURES = 7;
    /** This share of a gate's closures follow sound below the channel's RMS. The rest allows for a drum that stops dead. */
    private static final double NEARLY_ALL = 0.95;
    /** Any closure follows sound of up to this many times the usual level. Chosen by trial on gated speech and drums. */
    private static final double MARGIN = 5;

    private final int block;
    /** The standard deviation of each block. */
    private final double[] levels;
    /** Zero with no gate. */
    private final double threshold;

    Gate(Audio channel) {
        block = Math.max(2, channel.framesIn(BLOCK_SECONDS));
        levels = new double[channel.frames() / block];
        Arrays.setAll(levels, number -> deviation(channel.channels()[0], number * block));
        double loudness = channel.loudness();
        BitSet closed = new BitSet(levels.length);
        IntStream.range(0, levels.length)
                .filter(number -> levels[number] <= CLOSED * loudness)
                .forEach(closed::set);
        List<Span> closures = Span.runsOf(closed).stream()
                .filter(run -> run.start() > 1 && run.end() < levels.length)
                .toList();
        boolean pauses =
                closures.stream().anyMatch(run -> run.length() * block > channel.framesIn(Dropouts.PAUSE_SECONDS));
        double[] before =
                closures.stream().mapToDouble(run -> levelBefore(run.start())).toArray();
        boolean faint = (pauses || before.length >= FEWEST_CLOSURES) && Signals.quantile(before, NEARLY_ALL) < loudness;
        double usual = faint ? Signals.quantile(before, 0.5) : 0;
        long fainter = Arrays.stream(levels)
                .filter(level -> level > CLOSED * loudness && level < usual)
                .count();
        // A quiet room's pauses are closed too, but hardly fainter than what comes before them.
        boolean shuts = faint
                && usual
                        > MARGIN
                                * Signals.quantile(
                                        closed.stream()
                                                .mapToDouble(number -> levels[number])
                                                .toArray(),
                                        0.5);
        boolean gated = shuts
                && usual < HIGHEST_SETTING * loudness
                && fainter <= FAINTEST_SHARE * (levels.length - closed.cardinality());
        threshold = gated ? Math.min(loudness, MARGIN * usual) : 0;
    }

    boolean closedOn(Span silence) {
        return threshold > 0 && levelBefore(Math.min(levels.length, silence.start() / block + 1)) < threshold;
    }

    /** The block next to a closure may be mostly closed itself, so the one before it counts too. */
    private double levelBefore(int number) {
        return Math.max(levels[Math.max(0, number - 1)], levels[Math.max(0, number - 2)]);
    }

    private double deviation(float[] samples, int start) {
        double sum = 0;
        double squares = 0;
        for (int i = start; i < start + block; i++) {
            double distance = samples[i] - samples[start];
            sum += distance;
            squares += distance * distance;
        }
        return Math.sqrt(Math.max(0, squares - sum * sum / block) / block);
    }
}
