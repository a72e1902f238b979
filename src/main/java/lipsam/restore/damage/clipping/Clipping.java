package lipsam.restore.damage.clipping;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import lipsam.restore.damage.Histogram;
import lipsam.restore.damage.box.Box;
import lipsam.signal.Audio;
import lipsam.signal.Span;

/**
 * The clipping of one channel. Tops that are exactly flat are found by {@link Plateaus}, and all others by their {@link
 * Ceiling}s.
 *
 * @param levels the sample values at which it was cut, in order
 * @param tilt the filter that had to be undone to find it
 */
record Clipping(Box box, List<Double> levels, Optional<Tilt> tilt) {
    static final Clipping NONE = new Clipping(Box.lost(List.of()), List.of(), Optional.empty());

    /** With less blur than this share of the level, a pile lies in three of its finest bins, and is as good as exact. */
    private static final double EXACT_BLUR = 0.0025;
    /** With less than this there is no tilt worth undoing. */
    private static final double SLIGHT_BLUR = 0.01;
    /** A rough plateau that holds this share of a pile is all there is to it. With less, it misses a resampler's ripples. */
    private static final double EXPLAINED_IF_ROUGH = 0.95;
    /** An exact one holds only half of a pile that was blurred and then clipped again. This lies between that and all. */
    private static final double EXPLAINED_IF_EXACT = 0.7;
    /** A limiter's peaks touch its ceiling with one sample each, or after rounding with two. */
    private static final double LIMITER_STAY = 2;
    /** Clipping as light as that still has this share of tops that rise in a trial, and a limiter has not. By trial. */
    private static final double LIMITER_RISING = 0.1;

    /** Samples that reach a level, on either side, count as clipped. */
    static Clipping at(double level, Audio channel) {
        return of(Plateaus.symmetric(level), channel);
    }

    static Clipping in(Audio channel) {
        List<Side> sides = Side.of(channel);
        Plateaus plateaus = plateaus(sides);
        List<Ceiling> ceilings = Ceiling.of(sides);
        if (!plateaus.levels().isEmpty()) {
            return of(plateaus, channel)
                    .with(
                            ceilings.stream()
                                    .filter(ceiling -> !explains(plateaus, ceiling))
                                    .toList(),
                            Optional.empty());
        }
        Optional<Tilt> tilt = !ceilings.isEmpty() && ceilings.stream().allMatch(ceiling -> blur(ceiling) < SLIGHT_BLUR)
                ? Optional.empty()
                : Tilt.of(channel);
        List<Side> untilted =
                tilt.map(filter -> Side.of(filter.undone(channel))).orElse(List.of());
        List<Ceiling> clearer = Ceiling.ofUntilted(untilted);
        return clearer.isEmpty()
                ? NONE.with(withMirrors(ceilings, sides), Optional.empty())
                : NONE.with(withMirrors(clearer, untilted), tilt);
    }

    Clipping withBox(Box other) {
        return new Clipping(other, levels, tilt);
    }

    /** Of the samples in which the levels were found. */
    Histogram histogram(Audio channel) {
        return Histogram.of(
                tilt.map(filter -> filter.undone(channel)).orElse(channel).channels()[0], levels);
    }

    private static Clipping of(Plateaus plateaus, Audio channel) {
        return new Clipping(plateaus.box(channel.channels()[0]), plateaus.levels(), Optional.empty());
    }

    /** Those that are not the top steps of square waves, nor a limiter's ceiling. */
    private static Plateaus plateaus(List<Side> sides) {
        Plateaus found = Plateaus.in(sides.get(0).channel().channels()[0]);
        return new Plateaus(
                isWhole(sides.get(1), found.lower(), found) ? Double.NEGATIVE_INFINITY : found.lower(),
                isWhole(sides.get(0), found.upper(), found) ? Double.POSITIVE_INFINITY : found.upper());
    }

    private static boolean isWhole(Side side, double level, Plateaus plateaus) {
        if (Double.isInfinite(level)) {
            return true;
        }
        float[] samples = side.channel().channels()[0];
        double height = side.sign() * (level - side.value(0));
        List<Span> runs = side.runs(side.whole(), height);
        Tops tops = Tops.among(side, runs, height);
        boolean brief = runs.stream().mapToInt(Span::length).average().orElse(0) < LIMITER_STAY;
        boolean steps = tops.areSteps(place -> plateaus.holds(samples[place]));
        return steps || (brief && tops.risingShare() < LIMITER_RISING);
    }

    private static boolean explains(Plateaus plateaus, Ceiling ceiling) {
        float[] samples = ceiling.side().channel().channels()[0];
        return ceiling.shareOfPile(place -> samples[place] == plateaus.lower() || samples[place] == plateaus.upper())
                        >= EXPLAINED_IF_EXACT
                || ceiling.shareOfPile(place -> plateaus.holds(samples[place])) >= EXPLAINED_IF_ROUGH;
    }

    /** Most clipping is symmetric, but one side may have too few tops to show a pile. */
    private static List<Ceiling> withMirrors(List<Ceiling> ceilings, List<Side> sides) {
        Stream<Ceiling> mirrors = ceilings.stream()
                .map(ceiling ->
                        new Ceiling(sides.get(1 - sides.indexOf(ceiling.side())), ceiling.stretch(), ceiling.pile()))
                .filter(mirror -> mirror.isKept() && ceilings.stream().noneMatch(mirror::isLike));
        return Stream.concat(ceilings.stream(), mirrors).toList();
    }

    private Clipping with(List<Ceiling> ceilings, Optional<Tilt> undone) {
        BitSet rising = new BitSet();
        BitSet falling = new BitSet();
        for (Ceiling ceiling : ceilings) {
            boolean upper = ceiling.side().sign() > 0;
            ceiling.mark(upper ? rising : falling, upper ? falling : rising);
        }
        boolean blurred = ceilings.stream().anyMatch(ceiling -> blur(ceiling) > EXACT_BLUR);
        return new Clipping(
                box.with(Box.moving(rising, falling, blurred)),
                Stream.concat(levels.stream(), ceilings.stream().map(Ceiling::level))
                        .sorted()
                        .toList(),
                undone);
    }

    private static double blur(Ceiling ceiling) {
        return ceiling.pile().blur() / ceiling.pile().level();
    }
}
