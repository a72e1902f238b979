package lipsam.restore.damage.gaps;

import java.util.Optional;
import java.util.stream.IntStream;
import lipsam.restore.damage.box.Predictor;
import lipsam.signal.Audio;
import lipsam.signal.Span;

/**
 * Reads from a lull's edges which samples were lost in it, unless it is a fade or a clipped peak.
 *
 * @param step of the channel's encoding
 */
record Edges(Audio channel, Lulls.Lull lull, double step) {
    /** A blurred edge reaches this far into the sound: a few samples at the lowest rates. */
    private static final double BLUR_SECONDS = 0.00025;
    /** A held value fills at least this share of its lull. The rest is sound that happens to lie near that value. */
    private static final double HELD_SHARE = 1.0 / 3;
    /** A jump is at least this share of the RMS beside it. A resampler's ringing starts far lower. */
    private static final double JUMP_SHARE = 0.03;
    /** A sudden edge has this many times the RMS just inside it. A fade's foot rises by under 2 in a millisecond. */
    private static final double SUDDEN = 3;
    /** An abrupt edge keeps this share of the surrounding RMS. It is more than for silence, as a lull takes in a fade's foot. */
    private static final double ABRUPT_SHARE = 0.42;
    /** A lull with this share of its sides' power, 40 dB down, has only dither in it. No codec is as quiet. */
    private static final double DITHER_SHARE = 1e-4;
    /** A lull within this share of the range from the top or bottom of the sound around it may be a clipped peak. */
    private static final double TOP_SHARE = 0.1;
    /** A clipped peak seldom comes without another this close by. A judgement. */
    private static final double NEARBY_SECONDS = 1;

    /** Empty for a fade, for a clipped peak, and for digital silence with exact edges, which {@link Dropouts} judges. */
    Optional<Span> lost() {
        Span held = held();
        if (isAtTheTop() && (held.length() < Dropouts.FEWEST_SAMPLES || recurs(held))) {
            return Optional.empty();
        }
        double jump =
                Math.max(distance(held.start() - 1, sample(held.start())), distance(held.end(), sample(held.start())));
        if (held.length()
                        >= Math.max(
                                Dropouts.FEWEST_SAMPLES,
                                HELD_SHARE * lull.span().length())
                && jump > Math.max(JUMP_SHARE * Math.sqrt(lull.sides()), Dropouts.FEWEST_STEPS * step)) {
            return sample(held.start()) == 0 ? Optional.empty() : Optional.of(held);
        }
        Span lost = lull.span()
                .widened(blurAt(lull.span().start(), 1), blurAt(lull.span().end() - 1, -1), channel.frames());
        return isSudden(lost) && Dropouts.isAbrupt(channel, lost, lull.level(), ABRUPT_SHARE)
                ? Optional.of(lost)
                : Optional.empty();
    }

    private boolean isAtTheTop() {
        int reach = channel.framesIn(Predictor.REACH_SECONDS);
        Span around = lull.span().widened(reach, reach, channel.frames());
        float least = Float.POSITIVE_INFINITY;
        float greatest = Float.NEGATIVE_INFINITY;
        for (int place = around.start(); place < around.end(); place++) {
            least = Math.min(least, sample(place));
            greatest = Math.max(greatest, sample(place));
        }
        return Math.min(greatest - lull.level(), lull.level() - least) < TOP_SHARE * (greatest - least);
    }

    /** The run of equal samples at the lull's middle. */
    private Span held() {
        int middle = (lull.span().start() + lull.span().end()) / 2;
        int start = middle;
        int end = middle;
        while (start > 0 && sample(start - 1) == sample(middle)) {
            start--;
        }
        while (end < channel.frames() && sample(end) == sample(middle)) {
            end++;
        }
        return new Span(start, end);
    }

    /** Whether the sound stays at the same value again nearby, as it does when it is clipped. */
    private boolean recurs(Span held) {
        int reach = channel.framesIn(NEARBY_SECONDS);
        float value = sample(held.start());
        return IntStream.concat(
                        IntStream.range(held.start() - reach, held.start() - 1),
                        IntStream.range(held.end(), held.end() + reach))
                .anyMatch(place -> sample(place) == value && sample(place + 1) == value);
    }

    /** In samples. There is none if the lull holds nothing but dither, right up to its outermost sample. */
    private int blurAt(int outermost, int inwards) {
        double rim = Math.max(distance(outermost, lull.level()), distance(outermost + inwards, lull.level()));
        boolean sharp = lull.power() < DITHER_SHARE * lull.sides() && rim <= SUDDEN * Math.sqrt(lull.power());
        return sharp ? 0 : blur();
    }

    /** Whether, on either side, the sound just outside is far louder than that just inside. */
    private boolean isSudden(Span lost) {
        Span inner = lull.span().widened(-blur(), -blur(), channel.frames());
        int count = Math.min(Dropouts.edge(channel), inner.length() / 2);
        return count <= 0
                || rms(lost.start(), -Dropouts.edge(channel)) > SUDDEN * rms(inner.start(), count)
                || rms(lost.end(), Dropouts.edge(channel)) > SUDDEN * rms(inner.end(), -count);
    }

    private int blur() {
        return Math.max(2, channel.framesIn(BLUR_SECONDS));
    }

    private double rms(int place, int count) {
        return Dropouts.rms(channel, place, count, lull.level());
    }

    private double distance(int place, double value) {
        return Math.abs(sample(place) - value);
    }

    private float sample(int place) {
        return channel.channels()[0][Math.max(0, Math.min(channel.frames() - 1, place))];
    }
}
