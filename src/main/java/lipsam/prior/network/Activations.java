package lipsam.prior.network;

import lipsam.signal.Framing;
import lipsam.signal.kernel.Kernel;

/** Channels over time, frame by frame, with zero frames on both sides for the convolutions to read. */
public final class Activations {
    /** 129 channels, rounded up to whole vectors. */
    static final int STRIDE = Kernel.roundUp(Framing.PAPER.bins(), Kernel.DOUBLE_COLUMNS);

    private final int frames;
    private final double[] values;

    public Activations(int frames) {
        this.frames = frames;
        values = new double[(Kernel.roundUp(frames, WinogradLayer.FRAME_MULTIPLE) + 2) * STRIDE];
    }

    public int frames() {
        return frames;
    }

    public double[] values() {
        return values;
    }

    /** Where a frame's first channel lies in {@link #values()}. */
    public static int start(int frame) {
        return (frame + 1) * STRIDE;
    }
}
