package lipsam.restore.damage.echo;

import java.util.Arrays;
import lipsam.signal.Framing;
import lipsam.signal.Stft;

/**
 * The STFT of channels that lie one after another in an array, turned so that each frequency is a signal of its own:
 * [bin][part][frame], where the parts are each channel's real and then its imaginary one.
 */
final class Subbands {
    /** With a window of four hops: 32 ms. A longer one blurs the line between early and late sound. */
    static final double HOP_SECONDS = 0.008;

    private final int rate;
    private final int length;
    private final Framing framing;
    private final Stft stft;

    /** @param length of one channel */
    Subbands(int rate, int length) {
        this.rate = rate;
        this.length = length;
        int hop = Framing.nearestQuick(HOP_SECONDS * rate);
        framing = new Framing(4 * hop, hop);
        // A window of silence at each end keeps the frames from wrapping around.
        stft = new Stft(framing, length + 2 * framing.window());
    }

    int bins() {
        return framing.bins();
    }

    double hertz(int bin) {
        return framing.hertz(bin, rate);
    }

    /** The bin at or below a frequency, or the count of bins if there is none so high. */
    int binOf(double hertz) {
        return (int) Math.min(bins(), hertz / hertz(1));
    }

    double seconds(int frames) {
        return frames * (double) framing.hop() / rate;
    }

    int framesIn(double seconds) {
        return (int) Math.round(seconds / seconds(1));
    }

    /** The frames that do not reach past the end. In later ones the echo is cut off, so they teach nothing. */
    int wholeFrames() {
        return length / framing.hop() + 1;
    }

    /** Of the bins from one up to another. */
    double[][][] analyse(double[] channels, int from, int to) {
        int count = channels.length / length;
        double[][][] bands = new double[to - from][2 * count][stft.frames()];
        double[] padded = new double[length + 2 * framing.window()];
        for (int channel = 0; channel < count; channel++) {
            int part = 2 * channel;
            System.arraycopy(channels, channel * length, padded, framing.window(), length);
            stft.visit(padded, (frame, values) -> {
                for (int bin = from; bin < to; bin++) {
                    bands[bin - from][part][frame] = values[2 * bin];
                    bands[bin - from][part + 1][frame] = values[2 * bin + 1];
                }
            });
        }
        return bands;
    }

    /** @param gains for each bin and frame, the same in all channels */
    void synthesise(double[][][] bands, double[][] gains, double[] channels) {
        double[] padded = new double[length + 2 * framing.window()];
        for (int channel = 0; channel < channels.length / length; channel++) {
            int part = 2 * channel;
            stft.synthesise(
                    (frame, values) -> {
                        for (int bin = 0; bin < bands.length; bin++) {
                            values[2 * bin] = gains[bin][frame] * bands[bin][part][frame];
                            values[2 * bin + 1] = gains[bin][frame] * bands[bin][part + 1][frame];
                        }
                    },
                    padded);
            System.arraycopy(padded, framing.window(), channels, channel * length, length);
        }
    }

    /** Of one band in each frame, as a mean over its channels. */
    static double[] power(double[][] parts) {
        double[] power = new double[parts[0].length];
        double share = 2.0 / parts.length;
        for (double[] part : parts) {
            for (int frame = 0; frame < power.length; frame++) {
                power[frame] += share * part[frame] * part[frame];
            }
        }
        return power;
    }

    static double[][] difference(double[][] a, double[][] b) {
        double[][] difference = Arrays.stream(a).map(double[]::clone).toArray(double[][]::new);
        for (int part = 0; part < a.length; part++) {
            for (int frame = 0; frame < b[part].length; frame++) {
                difference[part][frame] -= b[part][frame];
            }
        }
        return difference;
    }
}
