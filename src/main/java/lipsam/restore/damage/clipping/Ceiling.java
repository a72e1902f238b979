package lipsam.restore.damage.clipping;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import lipsam.core.Cancellation;
import lipsam.signal.Span;

/**
 * A height at which one side of a channel was clipped, for a stretch of time.
 *
 * <p>The numbers that cite a trial were chosen on twelve clips that were clipped and then handled in fifteen ways, against 400
 * clean, limited and synthetic ones.
 */
record Ceiling(Side side, Span stretch, Pile pile) {
    /** For the channel's highest peaks, by trial. Clean and limited sound had under 0.3 of its tops rise. */
    private static final Standard AT_THE_TOP = new Standard(1.05, 0.5, 0.33);
    /** Further down there are many stretches to try, and some hold one steady note. By trial. */
    private static final Standard FURTHER_DOWN = new Standard(2, 0.65, 0.55);
    /** From this strength on, a pile is no accident, and only a tone or a limiter remains to be ruled out. By trial. */
    private static final double STRONG = 3;
    /** Of fewer tops, half may rise by chance. */
    private static final int FEWEST_TOPS = 8;
    /** The most blur, as a share of the level. Coarse MP3 gave 0.13, and a sine has 0.17. */
    private static final double MOST_BLUR = 0.15;
    /** The search goes on where the sound stays below this share of the last top. It passes no pile by. */
    private static final double STEP_DOWN = 0.9;
    /** And while the top is this share of the channel's. A change of gain by more than 20 dB is another recording. */
    private static final double LOWEST_TOP = 0.1;
    /** A shorter stretch may be one note or one vowel, whose peaks are all alike. */
    private static final double SHORTEST_SECONDS = 0.5;

    /** The weakest pile that counts, and the share of its tops that must rise: under that pile, and under a strong one. */
    private record Standard(double weakest, double risingIfWeak, double risingIfStrong) {
        double risingUnder(Pile pile) {
            double sureness = Math.min(1, (pile.strength() - weakest) / (STRONG - weakest));
            return risingIfWeak + sureness * (risingIfStrong - risingIfWeak);
        }
    }

    /** The whole side is searched first, and then the parts of it that stay lower, and so on down. */
    static List<Ceiling> of(Side side) {
        List<Ceiling> found = new ArrayList<>();
        search(side, side.whole(), side.top(side.whole()), found);
        return found;
    }

    private static void search(Side side, Span stretch, double highest, List<Ceiling> found) {
        Cancellation.check();
        double top = side.top(stretch);
        if (top <= LOWEST_TOP * highest) {
            return;
        }
        Optional<Ceiling> ceiling = Pile.in(side, stretch)
                .map(pile -> new Ceiling(side, stretch, pile))
                .filter(here -> here.cutsPeaksOff(top == highest ? AT_THE_TOP : FURTHER_DOWN));
        ceiling.ifPresent(found::add);
        double next = Math.min(
                STEP_DOWN * top, ceiling.map(here -> here.pile.threshold()).orElse(top));
        for (Span lower : side.below(stretch, next)) {
            if (lower.length() >= side.channel().framesIn(SHORTEST_SECONDS)) {
                search(side, lower, highest, found);
            }
        }
    }

    private boolean cutsPeaksOff(Standard standard) {
        if (pile.strength() < standard.weakest() || pile.blur() > MOST_BLUR * pile.level()) {
            return false;
        }
        Tops tops = Tops.among(side, side.runs(stretch, pile.level() - 2 * pile.blur()), pile.level());
        boolean steps = tops.areSteps(place -> Math.abs(side.height(place)) >= pile.threshold());
        return tops.runs().size() >= FEWEST_TOPS && tops.risingShare() >= standard.risingUnder(pile) && !steps;
    }

    /** The sample value at which it cut. */
    double level() {
        return side.value(pile.level());
    }

    /** Whether the sound stays under it. */
    boolean isKept() {
        return side.top(stretch) <= pile.crest();
    }

    /** Whether another has about the same height, on the same side and at the same time. */
    boolean isLike(Ceiling other) {
        return side.equals(other.side)
                && stretch.start() < other.stretch.end()
                && other.stretch.start() < stretch.end()
                && other.pile.level() <= pile.roof();
    }

    /** The share of the samples in its pile that pass a test. */
    double shareOfPile(IntPredicate test) {
        return side.runs(stretch, pile.level() - pile.blur()).stream()
                .flatMapToInt(run -> IntStream.range(run.start(), run.end()))
                .map(place -> test.test(place) ? 1 : 0)
                .average()
                .orElse(1);
    }

    /**
     * Marks its samples as free to move outwards. A stray, one or two samples that stand above the ceiling, is free to
     * move inwards as well.
     */
    void mark(BitSet outwards, BitSet inwards) {
        for (Span run : side.runs(stretch, pile.threshold())) {
            outwards.set(run.start(), run.end());
            if (run.length() == 1 && side.height(run.start()) > pile.crest()) {
                inwards.set(run.start());
            }
        }
        side.runs(stretch, pile.roof()).stream()
                .filter(run -> run.length() <= 2)
                .forEach(run -> inwards.set(run.start(), run.end()));
    }
}
