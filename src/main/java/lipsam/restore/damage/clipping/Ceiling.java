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
    private static final Standard AT_THE_TOP = new Standard(new Limits(1.1, 0.5, 0.075), new Limits(3, 0.33, 0.15));
    /** Of the many tilts that are tried, one may heap up clean peaks a little. Real tilts gave piles from 1.8 on. */
    private static final Standard UNTILTED = new Standard(new Limits(1.8, 0.55, 0.11), new Limits(10, 0.4, 0.15));
    /** Further down there are many stretches to try, and some hold one steady note. By trial. */
    private static final Standard FURTHER_DOWN = new Standard(new Limits(2, 0.65, 0.06), new Limits(10, 0.4, 0.075));
    /** Clipping below peaks that are whole is rarer still, so it needs a pile twice as strong. */
    private static final Standard UNDER_WHOLE_PEAKS =
            new Standard(new Limits(4, 0.65, 0.06), new Limits(10, 0.5, 0.075));
    /** A trial takes the samples from this many blurs below the level: enough to free a whole top, and little more. */
    private static final double TRIED_BLURS = 2;
    /** Half a period at 20 Hz. A pile that is mostly of longer stays is a drifting offset. */
    private static final double LONGEST_TOP_SECONDS = 0.025;
    /** Of fewer tops, half may rise by chance. */
    private static final int FEWEST_TOPS = 8;
    /** In samples. Anything longer above a ceiling is a peak that it did not cut. */
    private static final int LONGEST_STRAY = 2;
    /** The search goes on where the sound stays below this share of the last top. It passes no pile by. */
    private static final double STEP_DOWN = 0.9;
    /** And while the top is this share of the channel's. A change of gain by more than 20 dB is another recording. */
    private static final double LOWEST_TOP = 0.1;
    /** A shorter stretch may be one note or one vowel, whose peaks are all alike. */
    private static final double SHORTEST_SECONDS = 0.5;

    /** What a pile of some strength must show: the least share of its tops that rise, and the most blur for its level. */
    private record Limits(double strength, double rising, double blur) {}

    /** A weaker pile does not count. From a strong one on, only a tone or a limiter remains to be ruled out. */
    private record Standard(Limits weak, Limits strong) {
        Limits at(double strength) {
            double sureness = Math.min(1, (strength - weak.strength) / (strong.strength - weak.strength));
            return new Limits(
                    strength,
                    weak.rising + sureness * (strong.rising - weak.rising),
                    weak.blur + sureness * (strong.blur - weak.blur));
        }
    }

    /** Each whole side is searched first, and then the parts of it that stay lower, and so on down. */
    static List<Ceiling> of(List<Side> sides) {
        return all(sides, AT_THE_TOP);
    }

    static List<Ceiling> ofUntilted(List<Side> sides) {
        return all(sides, UNTILTED);
    }

    private static List<Ceiling> all(List<Side> sides, Standard atTheTop) {
        List<Ceiling> found = new ArrayList<>();
        sides.forEach(side -> search(side, side.whole(), side.top(side.whole()), atTheTop, found));
        return found;
    }

    private static void search(Side side, Span stretch, double highest, Standard atTheTop, List<Ceiling> found) {
        Cancellation.check();
        double top = side.top(stretch);
        if (top <= LOWEST_TOP * highest) {
            return;
        }
        Optional<Ceiling> ceiling = Pile.in(side, stretch)
                .map(pile -> new Ceiling(side, stretch, pile))
                .filter(here -> here.cutsPeaksOff(
                        top == highest ? atTheTop : found.isEmpty() ? UNDER_WHOLE_PEAKS : FURTHER_DOWN));
        ceiling.ifPresent(found::add);
        double next = Math.min(
                STEP_DOWN * top, ceiling.map(here -> here.pile.threshold()).orElse(top));
        for (Span lower : side.below(stretch, next)) {
            if (lower.length() >= side.channel().framesIn(SHORTEST_SECONDS)) {
                search(side, lower, highest, atTheTop, found);
            }
        }
    }

    private boolean cutsPeaksOff(Standard standard) {
        Limits limits = standard.at(pile.strength());
        if (pile.strength() < standard.weak.strength || pile.blur() > limits.blur * pile.level()) {
            return false;
        }
        List<Span> runs = side.runs(stretch, pile.level() - TRIED_BLURS * pile.blur());
        int longest = side.channel().framesIn(LONGEST_TOP_SECONDS);
        if (runs.stream()
                        .mapToInt(run -> run.length() > longest ? run.length() : -run.length())
                        .sum()
                > 0) {
            return false;
        }
        Tops tops = Tops.among(side, runs, pile.level());
        boolean steps = tops.areSteps(place -> Math.abs(side.height(place)) >= pile.threshold());
        return tops.runs().size() >= FEWEST_TOPS && tops.risingShare() >= limits.rising && !steps;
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
                .filter(run -> run.length() <= LONGEST_STRAY)
                .forEach(run -> inwards.set(run.start(), run.end()));
    }
}
