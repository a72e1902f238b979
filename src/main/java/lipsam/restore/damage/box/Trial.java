package lipsam.restore.damage.box;

import lipsam.signal.Audio;
import lipsam.signal.Signals;
import lipsam.signal.Span;

/**
 * A trial repair of a few suspect samples, by a {@link Predictor} of the sound around them.
 *
 * @param recorded that sound, without its mean
 * @param span the suspect samples in it
 * @param origin where it starts in the channel
 */
public record Trial(double[] recorded, double[] mended, Span span, int origin, Predictor predictor) {
    /** This share of the sound on each side, 12 ms, holds a pulse of even a low voice. */
    public static final double PULSE_SHARE = 0.6;
    /** Added to a power, so that digital silence compares equal to itself. It is below the step of 32 bits. */
    private static final double SILENCE = 1e-20;

    /** A mean square before the suspect samples, and one after them. */
    public record Sides(double before, double after) {
        /** In dB. */
        public double rise() {
            return Signals.decibels(after) - Signals.decibels(before);
        }
    }

    /** With a predictor that is fitted to the sound as it was recorded. See {@link Predictor#fit} for the floor. */
    public static Trial of(Audio channel, Span suspect, double floor) {
        int reach = Math.max(2 * Predictor.ORDER, channel.framesIn(Predictor.REACH_SECONDS));
        int origin = suspect.start() - reach;
        double[] recorded = around(channel, origin, suspect.end() + reach);
        Span span = new Span(reach, reach + suspect.length());
        Predictor predictor = Predictor.fit(recorded, floor);
        return new Trial(recorded, predictor.mended(recorded, span), span, origin, predictor);
    }

    /** A stretch of a channel without its mean. Beyond the ends the sound is mirrored, which makes no jump. */
    public static double[] around(Audio channel, int from, int to) {
        float[] samples = channel.channels()[0];
        int last = samples.length - 1;
        double[] stretch = new double[to - from];
        double sum = 0;
        for (int i = from; i < to; i++) {
            stretch[i - from] = samples[i >= 0 && i <= last ? i : Math.max(0, last - Math.abs(last - Math.abs(i)))];
            sum += stretch[i - from];
        }
        double mean = sum / stretch.length;
        for (int i = 0; i < stretch.length; i++) {
            stretch[i] -= mean;
        }
        return stretch;
    }

    /** Again, with a predictor that is fitted to the mended sound, and so has not learned the damage. */
    public Trial refitted(double floor) {
        Predictor better = Predictor.fit(mended, floor);
        return new Trial(recorded, better.mended(recorded, span), span, origin, better);
    }

    /** With only those of the samples that are {@link Predictor#worthMending}. The anchor is counted in the channel. */
    public Trial narrowed(int anchor, double price) {
        Span worth = predictor.worthMending(recorded, span, anchor - origin, price);
        return new Trial(recorded, predictor.mended(recorded, worth), worth, origin, predictor);
    }

    /** The suspect samples, counted in the channel. */
    public Span place() {
        return new Span(origin + span.start(), origin + span.end());
    }

    /** What the repair adds to each suspect sample. */
    public double[] change() {
        double[] change = new double[span.length()];
        for (int i = 0; i < change.length; i++) {
            change[i] = mended[span.start() + i] - recorded[span.start() + i];
        }
        return change;
    }

    /** How much the repair lowers the sum of the squared errors. */
    public double gain() {
        double[] padded = new double[span.length() + 2 * Predictor.ORDER];
        System.arraycopy(change(), 0, padded, Predictor.ORDER, span.length());
        double[] errors = predictor.errors(padded, 0, padded.length);
        return Signals.dot(errors, errors);
    }

    /** The gain for each mended sample, in dB over the power of the errors that are left. Undamaged samples give about 0. */
    public double contrast(Sides errors) {
        return Signals.decibels(2 * gain() / span.length()) - Signals.decibels(errors.before() + errors.after());
    }

    public double contrast() {
        return contrast(errorPower(PULSE_SHARE));
    }

    /** Of the errors that the mended sound still has, over a share of each side. Those in the span count as after it. */
    public Sides errorPower(double share) {
        int reach = reach(share);
        return sides(predictor.errors(mended, span.start() - reach, span.end() + reach), reach, span.start());
    }

    public Sides soundPower(double share) {
        return sides(mended, reach(share), span.end());
    }

    /** Of the change from each sample to the next. */
    public Sides movement(double share) {
        double[] changes = new double[mended.length];
        for (int i = span.start() - reach(share); i <= span.end() + reach(share); i++) {
            changes[i] = mended[i] - mended[i - 1];
        }
        return sides(changes, reach(share), span.end() + 1);
    }

    private Sides sides(double[] x, int reach, int afterFrom) {
        int from = span.start() - reach;
        int length = span.end() + reach - afterFrom;
        return new Sides(
                Signals.dot(x, from, x, from, reach) / reach + SILENCE,
                Signals.dot(x, afterFrom, x, afterFrom, length) / length + SILENCE);
    }

    private int reach(double share) {
        return (int) Math.ceil(share * Math.min(span.start(), recorded.length - span.end()));
    }
}
