package lipsam.restore.damage.clipping;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import lipsam.restore.damage.box.Predictor;
import lipsam.restore.damage.box.Staircase;
import lipsam.restore.damage.box.Trial;
import lipsam.signal.Signals;
import lipsam.signal.Span;

/**
 * A sample of the peaks that reach a level, to tell whether they were cut off. A tone and a limiter also pile up their
 * peaks at one height, but those are whole: a trial repair puts them back where they were, or lower.
 */
record Tops(Side side, List<Span> runs, double level) {
    /** With so many, a share is known to within about 0.08. */
    private static final int MOST = 40;
    /** A run is longer than this only under clipping so heavy that no trial could bridge it. It bounds the work too. */
    private static final double LONGEST_SECONDS = 0.01;
    /** See {@link Predictor#fit}: 40 dB down, about a codec's noise. */
    private static final double FLOOR = 1e-4;
    /** A peak rises if it gains this share of the level. Less is within the trial's own error. */
    private static final double RISE = 0.01;

    /** The long runs hold the most damage, so each is picked in proportion to its length. */
    static Tops among(Side side, List<Span> all, double level) {
        int longest = side.channel().framesIn(LONGEST_SECONDS);
        List<Span> usable = all.stream().filter(run -> run.length() <= longest).toList();
        double stride = usable.stream().mapToDouble(Span::length).sum() / MOST;
        List<Span> picked = new ArrayList<>();
        double passed = stride / 2;
        for (Span run : usable) {
            passed += run.length();
            if (passed >= stride) {
                picked.add(run);
                passed %= stride;
            }
        }
        return new Tops(side, picked, level);
    }

    /** The share of them that a trial repair raises. */
    double risingShare() {
        return runs.stream()
                        .filter(run -> side.sign()
                                        * Signals.mean(Trial.of(side.channel(), run, FLOOR)
                                                .change())
                                > RISE * level)
                        .count()
                / Math.max(1.0, runs.size());
    }

    /** Whether most of them are the top steps of a {@link Staircase}. */
    boolean areSteps(IntPredicate clipped) {
        return 2
                        * runs.stream()
                                .filter(run -> Staircase.surrounds(side.channel(), run, clipped))
                                .count()
                > runs.size();
    }
}
