package lipsam.prior.network;

import lipsam.signal.Framing;

/**
 * One convolution along time, as PyTorch stores it.
 *
 * @param kernel laid out as [out, in, tap]
 */
public record Layer(int outputs, int inputs, double[] kernel, double[] bias) {
    public static final int TAPS = 3;

    /** Of the paper's network, which training makes. A model file may have any number. */
    public static final int COUNT = 5;

    public static final double LEAK = 0.1;

    private static final int HIDDEN = 128;

    /** In the paper's network, the channels that enter layer {@code position}, and so leave the one before: 129, 128, 128, 128, 128, 129. */
    public static int channels(int position) {
        return position == 0 || position == COUNT ? Framing.PAPER.bins() : HIDDEN;
    }

    public int index(int output, int input, int tap) {
        return (output * inputs + input) * TAPS + tap;
    }
}
