package lipsam.restore.damage.clipping;

import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import lipsam.signal.Audio;

/**
 * A Butterworth high-pass filter that came after the clipping, as most recorders have one. It tilts the flat tops and moves
 * them up and down, which smears their pile. Undoing it only serves to find the clipped samples: the repair leaves it in.
 *
 * @param order 1 or 2
 */
record Tilt(int order, double hertz) {
    /** The corners that are tried reach from a converter's DC blocker to a microphone's low cut. */
    private static final double LOWEST_HERTZ = 5;

    private static final double HIGHEST_HERTZ = 170;
    /** Half an octave from one to the next, and then thirds of that around the best. */
    private static final double STEP = Math.sqrt(2);
    /** An exact inverse would drift without end, so a corner at this share is left. Chosen by trial on coded clips. */
    private static final double LEFT = 0.1;
    /** A bound on the work. The loudest stretch has the most clipping. */
    private static final double EXAMINED_SECONDS = 3;
    /** The piles must become this many times stronger. The best of so many tries gains a little by chance. */
    private static final double CLEARER = 1.25;

    /** The filter whose undoing gives the strongest piles, if they are clearly stronger than without. */
    static Optional<Tilt> of(Audio channel) {
        int length = Math.min(channel.frames(), channel.framesIn(EXAMINED_SECONDS));
        int start = channel.loudestStretch(0, length);
        Audio excerpt = channel.excerpt(start, start + length);
        Tilt coarse = best(
                DoubleStream.iterate(LOWEST_HERTZ, hertz -> hertz < HIGHEST_HERTZ, hertz -> STEP * hertz)
                        .boxed()
                        .flatMap(hertz -> Stream.of(new Tilt(1, hertz), new Tilt(2, hertz))),
                excerpt);
        Tilt fine = best(
                Stream.of(1 / Math.cbrt(STEP), 1.0, Math.cbrt(STEP))
                        .map(factor -> new Tilt(coarse.order, factor * coarse.hertz)),
                excerpt);
        return Optional.of(fine).filter(tilt -> strength(tilt.undone(excerpt)) > CLEARER * strength(excerpt));
    }

    /** The channel, without its mean, as it was before the filter. */
    Audio undone(Audio channel) {
        double[] zeros = denominator(hertz / channel.rate());
        double[] poles = denominator(LEFT * hertz / channel.rate());
        double b0 = zeros[0] / poles[0], b1 = zeros[1] / poles[0], b2 = zeros[2] / poles[0];
        double a1 = poles[1] / poles[0], a2 = poles[2] / poles[0];
        double mean = channel.mean(0);
        return channel.map(samples -> {
            float[] undone = new float[samples.length];
            double first = 0;
            double second = 0;
            for (int i = 0; i < samples.length; i++) {
                double in = samples[i] - mean;
                double out = b0 * in + first;
                first = b1 * in + second - a1 * out;
                second = b2 * in - a2 * out;
                undone[i] = (float) out;
            }
            return undone;
        });
    }

    /** The filter is (1 − z⁻¹)^order over this polynomial in z⁻¹, by the bilinear transform. */
    private double[] denominator(double cyclesPerSample) {
        double k = Math.tan(Math.PI * cyclesPerSample);
        return order == 1
                ? new double[] {1 + k, k - 1, 0}
                : new double[] {1 + Math.sqrt(2) * k + k * k, 2 * (k * k - 1), 1 - Math.sqrt(2) * k + k * k};
    }

    private static Tilt best(Stream<Tilt> tilts, Audio excerpt) {
        return tilts.map(tilt -> Map.entry(tilt, strength(tilt.undone(excerpt))))
                .max(Map.Entry.comparingByValue())
                .orElseThrow()
                .getKey();
    }

    private static double strength(Audio channel) {
        return Side.of(channel).stream()
                .flatMap(side -> Pile.in(side, side.whole()).stream())
                .mapToDouble(Pile::strength)
                .sum();
    }
}
