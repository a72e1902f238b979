package lipsam.restore.damage.gaps;

import java.util.BitSet;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import lipsam.signal.Audio;
import lipsam.signal.Signals;
import lipsam.signal.Span;

/** Tells dropouts from the other digital silence in a recording: pauses, and the silence before and after it. */
final class Dropouts {
    /** A wave that crosses zero may meet it once or twice by chance. */
    private static final int FEWEST_SAMPLES = 3;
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
    private static final double FEWEST_STEPS = 4;
    /**
     * Silence longer than this is a pause, as a noise gate or an editor makes, unless it cuts into loud sound. It is three
     * of the 20 ms packets that calls are usually sent in.
     */
    private static final double PAUSE_SECONDS = 0.06;
    /** Loud sound has this share of the recording's RMS: 20 dB down. A judgement, not a fit. */
    private static final double LOUD_SHARE = 0.1;

    private Dropouts() {}

    static List<Span> in(Audio audio, int channel) {
        float[] samples = audio.channels()[channel];
        BitSet silent = new BitSet(samples.length);
        double step = Double.POSITIVE_INFINITY;
        for (int i = 0; i < samples.length; i++) {
            if (samples[i] == 0) {
                silent.set(i);
            } else {
                step = Math.min(step, Math.abs(samples[i]));
            }
        }
        double faintest = FEWEST_STEPS * step;
        double loud = LOUD_SHARE * audio.channel(channel).loudness();
        int shortest = Math.max(FEWEST_SAMPLES, audio.framesIn(SHORTEST_SECONDS));
        return Span.runsOf(silent).stream()
                .filter(run -> run.length() >= shortest && run.start() > 0 && run.end() < samples.length)
                .filter(run -> interrupts(audio, channel, run, faintest, loud))
                .toList();
    }

    private static boolean interrupts(Audio audio, int channel, Span run, double faintest, double loud) {
        int edge = Math.max(FEWEST_SAMPLES, audio.framesIn(EDGE_SECONDS));
        int surrounding = Math.max(edge, audio.framesIn(SURROUNDING_SECONDS));
        IntToDoubleFunction before = length -> Signals.rms(audio.read(channel, run.start() - length, run.start()));
        IntToDoubleFunction after = length -> Signals.rms(audio.read(channel, run.end(), run.end() + length));
        double weakerEdge = Math.min(before.applyAsDouble(edge), after.applyAsDouble(edge));
        boolean abrupt = before.applyAsDouble(edge) >= ABRUPT_SHARE * before.applyAsDouble(surrounding)
                || after.applyAsDouble(edge) >= ABRUPT_SHARE * after.applyAsDouble(surrounding);
        // A slow wave also lingers at zero, but then its next samples are a single step away.
        double jump = Math.max(before.applyAsDouble(JUMP_SAMPLES), after.applyAsDouble(JUMP_SAMPLES));
        return abrupt
                && jump >= faintest
                && weakerEdge >= faintest / 2
                && (run.length() <= audio.framesIn(PAUSE_SECONDS) || weakerEdge >= loud);
    }
}
