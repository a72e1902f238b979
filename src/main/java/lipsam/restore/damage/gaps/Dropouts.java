package lipsam.restore.damage.gaps;

import java.util.BitSet;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import lipsam.signal.Audio;
import lipsam.signal.Signals;
import lipsam.signal.Span;

/** Tells dropouts from the other digital silence in a recording: pauses, and the silence before and after it. */
final class Dropouts {
    private static final int FEWEST_SAMPLES = 3;
    private static final double SHORTEST_SECONDS = 0.0003;
    /** A dropout cuts in at once: this long before it or after it, the sound is as loud as further off. */
    private static final double EDGE_SECONDS = 0.001;

    private static final double SURROUNDING_SECONDS = 0.02;
    private static final double ABRUPT_SHARE = 0.15;
    /** Sound within a few steps of its encoding's zero has runs of zeros by chance. */
    private static final double FEWEST_STEPS = 4;
    /** Silence longer than this is a pause, as a noise gate or an editor makes, unless it cuts into loud sound. */
    private static final double PAUSE_SECONDS = 0.06;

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
        double jump = Math.max(before.applyAsDouble(2), after.applyAsDouble(2));
        return abrupt
                && jump >= faintest
                && weakerEdge >= faintest / 2
                && (run.length() <= audio.framesIn(PAUSE_SECONDS) || weakerEdge >= loud);
    }
}
