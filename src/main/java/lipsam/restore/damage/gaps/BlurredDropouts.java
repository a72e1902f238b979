package lipsam.restore.damage.gaps;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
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
    private static final Suspect.Standard STANDARD = new Suspect.Standard(88, 76, 66);
    /** Lost packets are equally long. A lull as long as the dropouts around it needs only this much evidence. */
    private static final double LIKE_THE_OTHERS = 52;
    /** Equally long, up to this share: what blurred edges leave open. */
    private static final double LENGTH_TOLERANCE = 0.2;
    /** With less evidence before its trial, a lull gets none. That spares nineteen in twenty. */
    private static final double WORTH_A_TRIAL = 42;
    /** A trial's cost grows with the square of the length, and a predictor does not reach across more than this anyway. */
    private static final double LONGEST_TRIAL_SECONDS = 0.025;
    /** No sign counts for more than this, in dB. Beyond it, only rounding differs. */
    private static final double DEEPEST = 60;
    /** Nor does being closer to the channel's mean than this, which a short recording does not fix any better. */
    private static final double MOST_CENTRED = 40;
    /** See {@link Predictor#fit}: 50 dB down. */
    private static final double FLOOR = 1e-5;
    /** A lull within this share of the range from the top or bottom of the sound around it may be a clipped peak. */
    private static final double TOP_SHARE = 0.1;

    /** A jump is at least this share of the RMS beside it. A resampler's ringing starts far lower. */
    private static final double JUMP_SHARE = 0.03;
    /** An abrupt edge keeps this share of the surrounding RMS. It is more than for silence, as a lull takes in a fade's foot. */
    private static final double ABRUPT_SHARE = 0.3;

    /** A jump is this many times the changes after it. A judgement. */
    private static final double SUDDEN = 4;

    /** A resampler rings for about this long before an edge: eight samples at 8 kHz. */
    private static final double RINGING_SECONDS = 0.001;

    private final Audio channel;
    private final double mean;
    private final double step;
    private final Lulls lulls;

    /** @param step of the channel's encoding */
    BlurredDropouts(Audio channel, double step) {
        this.channel = channel;
        this.step = step;
        mean = channel.mean(0);
        lulls = new Lulls(channel);
    }

    /** @param explained samples of other damage, in which no lull is looked at */
    List<Span> beside(BitSet explained, Gate gate) {
        List<Suspect> suspects = new ArrayList<>();
        List<Suspect> tops = new ArrayList<>();
        for (Lulls.Lull lull : lulls.all()) {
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
            lostIn(lull).ifPresent(lost -> {
                Suspect suspect = new Suspect(lost, evidence + TRIAL_WEIGHT * trial(lost));
                (isTop(lull) && !endsWithJump(lost) ? tops : suspects).add(suspect);
            });
        }
        List<Suspect> found = STANDARD.met(strongest(suspects), channel.rate());
        suspects.addAll(tops);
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
        return lost.length() > channel.framesIn(LONGEST_TRIAL_SECONDS)
                ? 0
                : Math.max(0, Trial.of(channel, lost, FLOOR).refitted(FLOOR).contrast());
    }

    /**
     * The samples that were lost in a lull. A held value ends with a jump, and its edges are exact. Otherwise the blur
     * reaches a little into the sound. Empty for digital silence with exact edges, and for a fade.
     */
    private Optional<Span> lostIn(Lulls.Lull lull) {
        float[] samples = channel.channels()[0];
        Span span = lull.span();
        int start = (span.start() + span.end()) / 2;
        int end = start;
        float held = samples[start];
        while (start > 1 && samples[start - 1] == held) {
            start--;
        }
        while (end < samples.length - 1 && samples[end] == held) {
            end++;
        }
        boolean isHeld = end - start > 2;
        double jump = Math.max(Math.abs(samples[start - 1] - held), Math.abs(samples[end] - held));
        if (isHeld
                && jump > Math.max(JUMP_SHARE * Math.sqrt(lull.sides()), Dropouts.FEWEST_STEPS * step)
                && 3 * (end - start) > span.length()) {
            return held == 0 ? Optional.empty() : Optional.of(new Span(start, end));
        }
        Span lost = span.widened(lulls.block(), lulls.block(), samples.length);
        int ringing = channel.framesIn(RINGING_SECONDS);
        Span silence = 2 * (end - start) > span.length()
                ? new Span(start, end).widened(ringing, ringing, samples.length)
                : lost;
        return Dropouts.isAbrupt(channel, silence, lull.level(), ABRUPT_SHARE) ? Optional.of(lost) : Optional.empty();
    }

    /** A clipped peak comes down as fast as it goes on, but a held value is followed by a jump. */
    private boolean endsWithJump(Span lost) {
        double[] end = channel.read(0, lost.end() - 2, lost.end() + 3);
        return end[0] == end[1]
                && Math.abs(end[2] - end[1]) > SUDDEN * Math.max(Math.abs(end[3] - end[2]), Math.abs(end[4] - end[3]));
    }

    private boolean isTop(Lulls.Lull lull) {
        int reach = channel.framesIn(Predictor.REACH_SECONDS);
        Span around = lull.span().widened(reach, reach, channel.frames());
        var values =
                Arrays.stream(channel.read(0, around.start(), around.end())).summaryStatistics();
        return Math.min(values.getMax() - lull.level(), lull.level() - values.getMin())
                < TOP_SHARE * (values.getMax() - values.getMin());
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
