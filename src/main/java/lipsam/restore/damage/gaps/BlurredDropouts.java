package lipsam.restore.damage.gaps;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import lipsam.core.Cancellation;
import lipsam.restore.damage.box.Predictor;
import lipsam.restore.damage.box.Staircase;
import lipsam.restore.damage.box.Suspect;
import lipsam.restore.damage.box.Trial;
import lipsam.signal.Audio;
import lipsam.signal.Signals;
import lipsam.signal.Span;

/**
 * Finds dropouts that are not digital silence: those that hold a value, and those that were dithered, resampled, filtered or
 * coded afterwards. Each {@link Lulls lull} is weighed by four signs, in dB.
 *
 * <p>The weights and the standard are rounded from a logistic regression, of dropouts in twelve clips after six such
 * treatments against the lulls of 400 clean clips of speech and music.
 */
final class BlurredDropouts {
    private static final double LENGTH_WEIGHT = 1.3;
    private static final double CENTRE_WEIGHT = 0.6;
    private static final double TRIAL_WEIGHT = 2;
    private static final Suspect.Standard STANDARD = new Suspect.Standard(88, 71, 66);
    /** Lost packets are equally long. A lull as long as the dropouts around it needs only this much evidence. */
    private static final double LIKE_THE_OTHERS = 52;
    /** Equally long, up to this share: what blurred edges leave open. */
    private static final double LENGTH_TOLERANCE = 0.2;
    /** With less evidence before its trial, a lull gets none. That spares most of them. */
    private static final double WORTH_A_TRIAL = 42;
    /** A trial's cost grows with the square of the length, and a predictor does not reach across more than this anyway. */
    private static final double LONGEST_TRIAL_SECONDS = 0.025;
    /** No sign counts for more than this, in dB. Beyond it, only rounding differs. */
    private static final double DEEPEST = 60;
    /** Nor does being closer to the channel's mean than this, which a short recording does not fix any better. */
    private static final double MOST_CENTRED = 40;
    /** See {@link Predictor#fit}: 50 dB down. */
    private static final double FLOOR = 1e-5;

    private final Audio channel;
    private final double mean;
    private final double step;

    /** @param step of the channel's encoding */
    BlurredDropouts(Audio channel, double step) {
        this.channel = channel;
        this.step = step;
        mean = channel.mean(0);
    }

    /** @param explained samples of other damage, in which no lull is looked at */
    List<Span> beside(BitSet explained, Gate gate) {
        List<Suspect> suspects = new ArrayList<>();
        Map<Span, Double> trials = new HashMap<>();
        for (Lulls.Lull lull : new Lulls(channel).all()) {
            Span span = lull.span();
            double evidence = shapeOf(lull);
            if (evidence < WORTH_A_TRIAL
                    || span.length() > channel.framesIn(Dropouts.PAUSE_SECONDS)
                    || 2 * explained.get(span.start(), span.end()).cardinality() > span.length()
                    || gate.closedOn(span)
                    || Staircase.surrounds(channel, span, place -> false)) {
                continue;
            }
            Cancellation.check();
            new Edges(channel, lull, step)
                    .lost()
                    .ifPresent(lost -> suspects.add(
                            new Suspect(lost, evidence + TRIAL_WEIGHT * trials.computeIfAbsent(lost, this::trial))));
        }
        List<Suspect> found = STANDARD.met(strongest(suspects), channel.rate());
        return strongest(Stream.concat(found.stream(), like(found, suspects)).toList()).stream()
                .map(Suspect::span)
                .toList();
    }

    /** How deep, how long and how close to the mean a lull is. Clean sound passes its mean at its greatest speed. */
    private double shapeOf(Lulls.Lull lull) {
        double depth = Signals.decibels(lull.sides() / (lull.power() + step * step));
        double length = Signals.decibels(1000.0 * lull.span().length() / channel.rate());
        double centred = Signals.decibels(lull.sides() / Math.pow(lull.level() - mean, 2));
        return Math.min(DEEPEST, depth)
                + LENGTH_WEIGHT * length
                + CENTRE_WEIGHT * Math.max(0, Math.min(MOST_CENTRED, centred));
    }

    /** How much better the sound can be predicted once these samples are mended, for each of them. */
    private double trial(Span lost) {
        if (lost.length() > channel.framesIn(LONGEST_TRIAL_SECONDS)) {
            return 0;
        }
        Trial trial = Trial.of(channel, lost, FLOOR);
        return trial.contrast() > 0 ? Math.max(0, trial.refitted(FLOOR).contrast()) : 0;
    }

    /** The suspects that are as long as most of those found, and stand among them. */
    private Stream<Suspect> like(List<Suspect> found, List<Suspect> suspects) {
        if (found.isEmpty()) {
            return Stream.empty();
        }
        double usual = Signals.quantile(
                found.stream().mapToDouble(gap -> gap.span().length()).toArray(), 0.5);
        List<Suspect> alike = Stream.concat(
                        found.stream().map(gap -> new Suspect(gap.span(), STANDARD.alone())),
                        suspects.stream()
                                .map(other ->
                                        new Suspect(other.span(), Math.min(other.evidence(), STANDARD.inCompany()))))
                .filter(gap -> Math.abs(gap.span().length() - usual) <= LENGTH_TOLERANCE * usual)
                .toList();
        return new Suspect.Standard(STANDARD.alone(), STANDARD.alone(), LIKE_THE_OTHERS)
                .met(alike, channel.rate()).stream();
    }

    /** Of suspects that overlap, only the one with the most evidence. */
    private static List<Suspect> strongest(List<Suspect> suspects) {
        BitSet taken = new BitSet();
        List<Suspect> strongest = new ArrayList<>();
        for (Suspect suspect : suspects.stream()
                .sorted(Comparator.comparingDouble(Suspect::evidence).reversed())
                .toList()) {
            if (taken.get(suspect.span().start(), suspect.span().end()).isEmpty()) {
                taken.set(suspect.span().start(), suspect.span().end());
                strongest.add(suspect);
            }
        }
        return strongest;
    }
}
