package lipsam.restore.damage.gaps;

import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lipsam.restore.damage.box.Staircase;
import lipsam.signal.Audio;
import lipsam.signal.Signals;
import lipsam.signal.Span;

/**
 * Finds dropouts. This class tells those of digital silence from pauses, and from the silence before and after a recording.
 * {@link Pinholes} judges the shortest, and {@link BlurredDropouts} finds those that are not silent.
 */
public final class Dropouts {
    /** A wave that crosses zero may meet it once or twice by chance. */
    static final int FEWEST_SAMPLES = 3;
    /** About as long as those samples last at 8 kHz, so that a higher rate finds no more. */
    private static final double SHORTEST_SECONDS = 0.0003;
    /** A dropout cuts in at once, so the sound is still loud this close to it. Gates and fades usually take longer. */
    private static final double EDGE_SECONDS = 0.001;
    /** What the edge is compared with: two periods of a low voice. */
    private static final double SURROUNDING_SECONDS = 0.02;
    /** An abrupt edge keeps this share of the surrounding RMS. A straight fade over 10 ms keeps 0.07. */
    private static final double ABRUPT_SHARE = 0.15;
    /** The samples on each side that measure the jump into silence: one alone may lie at a crossing. */
    private static final int JUMP_SAMPLES = 2;
    /** Sound within this many steps of its encoding's zero has runs of zeros by chance. Dither spans three. */
    static final double FEWEST_STEPS = 4;
    /**
     * Silence longer than this is a pause, as a noise gate or an editor makes, unless it cuts into loud sound. It is three
     * of the 20 ms packets that calls are usually sent in.
     */
    static final double PAUSE_SECONDS = 0.06;
    /** Loud sound has this share of the recording's RMS: 20 dB down. A judgement, not a fit. */
    private static final double LOUD_SHARE = 0.1;

    /** The briefest runs also come by chance in sound up to this many times louder. By trial on 400 clean clips. */
    private static final double BRIEF_JUMP = 4;

    private Dropouts() {}

    /**
     * All of a channel's dropouts, in order. Two may overlap.
     *
     * @param explained samples of other damage, such as flat tops
     */
    public static List<Span> in(Audio channel, BitSet explained) {
        float[] samples = channel.channels()[0];
        BitSet silent = new BitSet(samples.length);
        double step = Double.POSITIVE_INFINITY;
        double leastChange = Double.POSITIVE_INFINITY;
        for (int i = 0; i < samples.length; i++) {
            double size = Math.abs(samples[i]);
            double change = Math.abs(samples[i] - samples[Math.max(0, i - 1)]);
            if (size == 0) {
                silent.set(i);
            } else if (size < step) {
                step = size;
            }
            if (change > 0 && change < leastChange) {
                leastChange = change;
            }
        }
        double faintest = FEWEST_STEPS * step;
        double loud = LOUD_SHARE * channel.loudness();
        int shortest = Math.max(FEWEST_SAMPLES, channel.framesIn(SHORTEST_SECONDS));
        Gate gate = new Gate(channel);
        Map<Boolean, List<Span>> zeros = Span.runsOf(silent).stream()
                .filter(run -> run.start() > 0 && run.end() < samples.length)
                .collect(Collectors.partitioningBy(run -> run.length() >= shortest));
        Stream<Span> silences = zeros.getOrDefault(true, List.of()).stream()
                .filter(run -> interrupts(channel, run, faintest, loud))
                .filter(run ->
                        !Staircase.surrounds(channel, run, place -> samples[place] == 0 || explained.get(place)));
        List<Span> pinholes = Pinholes.among(zeros.getOrDefault(false, List.of()), channel, faintest);
        List<Span> blurred = new BlurredDropouts(channel, leastChange).beside(explained, gate);
        return Stream.of(silences.filter(run -> !gate.closedOn(run)), pinholes.stream(), blurred.stream())
                .flatMap(gaps -> gaps)
                .sorted(Comparator.comparingInt(Span::start))
                .toList();
    }

    /** Whether, on either side of a stretch, the RMS at its very edge is at least a share of that further off. */
    static boolean isAbrupt(Audio audio, Span run, double level, double share) {
        int edge = edge(audio);
        int surrounding = Math.max(edge, audio.framesIn(SURROUNDING_SECONDS));
        return rms(audio, run.start(), -edge, level) >= share * rms(audio, run.start(), -surrounding, level)
                || rms(audio, run.end(), edge, level) >= share * rms(audio, run.end(), surrounding, level);
    }

    private static boolean interrupts(Audio audio, Span run, double faintest, double loud) {
        double weakerEdge = Math.min(rms(audio, run.start(), -edge(audio), 0), rms(audio, run.end(), edge(audio), 0));
        // A slow wave also lingers at zero, but then its next samples are a single step away.
        double jump = Math.max(rms(audio, run.start(), -JUMP_SAMPLES, 0), rms(audio, run.end(), JUMP_SAMPLES, 0));
        return jump >= (run.length() < 2 * FEWEST_SAMPLES ? BRIEF_JUMP : 1) * faintest
                && weakerEdge >= faintest / 2
                && (run.length() <= audio.framesIn(PAUSE_SECONDS) || weakerEdge >= loud)
                && isAbrupt(audio, run, 0, ABRUPT_SHARE);
    }

    static int edge(Audio audio) {
        return Math.max(FEWEST_SAMPLES, audio.framesIn(EDGE_SECONDS));
    }

    /** About a level, over the samples after a place, or for a negative count before it. */
    static double rms(Audio audio, int place, int count, double level) {
        double[] stretch = audio.read(0, Math.min(place, place + count), Math.max(place, place + count));
        return Signals.rms(Signals.map(stretch, sample -> sample - level));
    }
}
