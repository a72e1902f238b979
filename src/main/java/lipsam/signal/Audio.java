package lipsam.signal;

import java.util.Arrays;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * Sound with its rate. Single precision holds every sample of a 24-bit file exactly, in half the memory.
 *
 * @param channels equally long, and not to be changed
 */
public record Audio(int rate, float[][] channels) {
    /** Ten minutes of 48 kHz stereo, counted over all channels. */
    public static final long MOST_SAMPLES = 600L * 48_000 * 2;

    public static Audio mono(int rate, double[] samples) {
        return new Audio(rate, new float[][] {Signals.narrow(samples)});
    }

    public int frames() {
        return channels[0].length;
    }

    public int channelCount() {
        return channels.length;
    }

    public double seconds() {
        return frames() / (double) rate;
    }

    public int framesIn(double seconds) {
        return (int) Math.round(seconds * rate);
    }

    public double[] read(int channel) {
        return read(channel, 0, frames());
    }

    /** A copy in double precision. What lies beyond either end is silence. */
    public double[] read(int channel, int from, int to) {
        double[] part = new double[to - from];
        for (int i = Math.max(0, from); i < Math.min(to, frames()); i++) {
            part[i - from] = channels[channel][i];
        }
        return part;
    }

    /** Shares the samples if it is all of them. */
    public Audio excerpt(int from, int to) {
        return from == 0 && to == frames() ? this : map(samples -> Arrays.copyOfRange(samples, from, to));
    }

    public Audio channel(int channel) {
        return new Audio(rate, new float[][] {channels[channel]});
    }

    /** The gain of at most 1 that keeps every sample within full scale. */
    public double gainToFit() {
        return Math.min(1, 1 / peak());
    }

    public Audio copy() {
        return map(float[]::clone);
    }

    public Audio map(UnaryOperator<float[]> change) {
        return new Audio(rate, Arrays.stream(channels).map(change).toArray(float[][]::new));
    }

    public double peak() {
        float peak = 0;
        for (float[] samples : channels) {
            for (float sample : samples) {
                peak = Math.max(peak, Math.abs(sample));
            }
        }
        return peak;
    }

    /** The mean over time of one channel. */
    public double mean(int channel) {
        double sum = 0;
        for (float sample : channels[channel]) {
            sum += sample;
        }
        return sum / frames();
    }

    /** The RMS over all channels, each without its mean. */
    public double loudness() {
        double sum = 0;
        for (int channel = 0; channel < channelCount(); channel++) {
            double mean = mean(channel);
            for (float sample : channels[channel]) {
                sum += (sample - mean) * (sample - mean);
            }
        }
        return Math.sqrt(sum / frames() / channelCount());
    }

    /** Where the stretch of this length with the most energy starts in a channel, to a quarter of the length. */
    public int loudestStretch(int channel, int length) {
        return IntStream.iterate(0, start -> start + length <= frames(), start -> start + Math.max(1, length / 4))
                .mapToObj(start -> Map.entry(start, Signals.norm(read(channel, start, start + length))))
                .max(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey)
                .orElse(0);
    }

    public int loudestChannel() {
        return IntStream.range(0, channelCount())
                .mapToObj(channel -> Map.entry(channel, channel(channel).loudness()))
                .max(Map.Entry.comparingByValue())
                .orElseThrow()
                .getKey();
    }
}
