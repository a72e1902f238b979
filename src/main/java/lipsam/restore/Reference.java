package lipsam.restore;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import lipsam.restore.damage.Damage;
import lipsam.signal.Audio;
import lipsam.signal.Lag;
import lipsam.signal.Resampler;
import lipsam.signal.Signals;
import lipsam.signal.Span;

/**
 * The clean sound, lined up with a result. Scores cover the samples that both have.
 *
 * @param start the sample of {@code clean} at which the excerpt would begin if there were no lag
 * @param lag how many samples later a sound comes in the reference than in the result
 * @param heard what is done to a result before its SI-SNR is taken
 * @param exact whether it is the very sound that was damaged, at the same level, as in a simulation
 */
public record Reference(Audio clean, int start, int lag, boolean exact, UnaryOperator<Audio> heard) {
    /** As long as the longest impulse response, which is the most that a room can delay a sound. */
    private static final double MOST_LAG_SECONDS = 10;

    /** Of a long result, the loudest stretch of this many samples is lined up. */
    private static final int MOST_COMPARED = 1 << 18;

    /** For a simulation, whose observation may go on after the clean sound has ended. */
    static Reference exact(Audio clean, int frames) {
        return new Reference(
                frames == clean.frames() ? clean : clean.map(samples -> Arrays.copyOf(samples, frames)),
                0,
                0,
                true,
                UnaryOperator.identity());
    }

    static Reference unaligned(Audio clean, int start) {
        return new Reference(clean, start, 0, false, UnaryOperator.identity());
    }

    /** All of a clean sound, at the rate of a signal and lined up with it. */
    public static Reference of(Audio clean, Audio signal) {
        return unaligned(Resampler.convert(clean, signal.rate()), 0).realignedWith(signal);
    }

    /** For results that aim at another sound, from which this one follows. */
    public Reference after(UnaryOperator<Audio> change) {
        return new Reference(clean, start, lag, exact, change);
    }

    /** With the lag at which it best explains a signal. */
    public Reference realignedWith(Audio signal) {
        return alignedWith(heard.apply(signal), UnaryOperator.identity());
    }

    /** @param prepare applied to the stretch of the signal that is compared */
    Reference alignedWith(Audio signal, UnaryOperator<double[]> prepare) {
        int channel = signal.loudestChannel();
        int most = signal.framesIn(MOST_LAG_SECONDS);
        // Only a stretch that the reference can reach is of use.
        Audio reachable = signal.excerpt(0, Math.max(1, Math.min(signal.frames(), clean.frames() - start + most)));
        int length = Math.min(reachable.frames(), MOST_COMPARED);
        int from = reachable
                .excerpt(0, Math.max(length, reachable.frames() - most))
                .loudestStretch(channel, length);
        Span searched = new Span(start + from, start + from + length).widened(most, most, clean.frames());
        if (searched.length() <= 0) {
            return this;
        }
        int shift = Lag.between(
                prepare.apply(Signals.withoutMean(signal.read(channel, from, from + length))),
                Signals.withoutMean(clean.read(cleanChannel(channel), searched.start(), searched.end())));
        return new Reference(clean, start, searched.start() + shift - start - from, exact, heard);
    }

    /** The samples of a result of this length that have a counterpart. */
    public Span commonPart(int frames) {
        int from = Math.min(frames, Math.max(0, -start - lag));
        return new Span(from, Math.max(from, Math.min(frames, clean.frames() - start - lag)));
    }

    /** Lined up with a result of this length, and silent where it has no samples. */
    public Audio excerpt(int frames) {
        if (start + lag == 0 && frames == clean.frames()) {
            return clean;
        }
        Span common = commonPart(frames);
        return clean.map(samples -> {
            float[] part = new float[frames];
            if (common.length() > 0) {
                System.arraycopy(samples, common.start() + start + lag, part, common.start(), common.length());
            }
            return part;
        });
    }

    /** The counterpart of a stretch of a result's channel. */
    public double[] read(int channel, int from, int to) {
        return clean.read(cleanChannel(channel), from + start + lag, to + start + lag);
    }

    /** The gain that brings it closest to a signal. */
    public double gainTowards(Audio signal) {
        Sums sums = sums(signal, 0, everything(signal));
        return sums.product / sums.clean;
    }

    /** The gain that brings it closest to the good samples of a recording, which may have been turned down. */
    public double gainTowards(Damage damage) {
        Sums all = sums(damage.observed(), 0, everything(damage.observed()));
        Sums damaged = sums(damage.observed(), 0, damagedSpans(damage));
        return all.clean > damaged.clean ? (all.product - damaged.product) / (all.clean - damaged.clean) : 1;
    }

    /** A reference with fewer channels serves the others with its last. */
    public int cleanChannel(int channel) {
        return Math.min(channel, clean.channelCount() - 1);
    }

    /** 10·log₁₀(‖βs‖²/‖x − βs‖²) over all channels, at the best gain β. The mean is not removed. */
    public double siSnr(Audio signal) {
        Audio result = heard.apply(signal);
        Sums sums = sums(result, 0, everything(result));
        double gain = sums.product / sums.clean;
        return Signals.decibels(gain * gain * sums.clean / sums(result, gain, everything(result)).error);
    }

    /** How far the error on the damaged samples has fallen, in dB. */
    double sdrGain(Audio result, Damage damage) {
        double gain = gainTowards(damage);
        IntFunction<List<Span>> damaged = damagedSpans(damage);
        return Signals.decibels(sums(damage.observed(), gain, damaged).error / sums(result, gain, damaged).error);
    }

    private static IntFunction<List<Span>> everything(Audio signal) {
        return channel -> List.of(new Span(0, signal.frames()));
    }

    private static IntFunction<List<Span>> damagedSpans(Damage damage) {
        return channel ->
                damage.details().damagedSamples(channel).map(Span::runsOf).orElse(List.of());
    }

    /** ‖s‖², ⟨x, s⟩ and ‖x − gain·s‖². */
    private record Sums(double clean, double product, double error) {}

    private Sums sums(Audio signal, double gain, IntFunction<List<Span>> spans) {
        Span common = commonPart(signal.frames());
        int offset = start + lag;
        double energy = 0;
        double product = 0;
        double error = 0;
        for (int channel = 0; channel < signal.channelCount(); channel++) {
            float[] x = signal.channels()[channel];
            float[] s = clean.channels()[cleanChannel(channel)];
            for (Span span : spans.apply(channel)) {
                for (int i = Math.max(span.start(), common.start()); i < Math.min(span.end(), common.end()); i++) {
                    double wanted = s[i + offset];
                    double difference = x[i] - gain * wanted;
                    energy += wanted * wanted;
                    product += x[i] * wanted;
                    error += difference * difference;
                }
            }
        }
        return new Sums(energy, product, error);
    }
}
