package lipsam.restore.damage.box;

import java.util.function.IntPredicate;
import lipsam.signal.Audio;
import lipsam.signal.Span;

/** Tells sound that is made of level steps, such as square waves, whose flat parts are neither dropouts nor clipping. */
public final class Staircase {
    /** In a staircase, at most this share of the samples change by more than the mean change. It is half of Gaussian noise's 42 %. */
    private static final double MOVING_SHARE = 0.22;

    private Staircase() {}

    /**
     * Whether the sound on both sides of a span is one.
     *
     * @param ignored places that are flat because of the damage in question
     */
    public static boolean surrounds(Audio channel, Span span, IntPredicate ignored) {
        int reach = channel.framesIn(Predictor.REACH_SECONDS);
        float[] samples = channel.channels()[0];
        return isOne(samples, span.start() - reach, span.start(), ignored)
                && isOne(samples, span.end() + 1, span.end() + reach, ignored);
    }

    private static boolean isOne(float[] samples, int from, int to, IntPredicate ignored) {
        double[] changes = new double[Math.max(0, to - from)];
        int count = 0;
        double sum = 0;
        for (int i = Math.max(1, from); i < Math.min(to, samples.length); i++) {
            if (!ignored.test(i)) {
                changes[count] = Math.abs(samples[i] - samples[i - 1]);
                sum += changes[count++];
            }
        }
        int moving = 0;
        for (int i = 0; i < count; i++) {
            moving += changes[i] * count > sum ? 1 : 0;
        }
        return moving <= MOVING_SHARE * count;
    }
}
