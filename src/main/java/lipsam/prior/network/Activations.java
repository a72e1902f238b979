package lipsam.prior.network;

import lipsam.signal.kernel.Kernel;

/** Channels over time, frame by frame, with zero frames on both sides for the convolutions to read. */
public final class Activations {

    private final int frames;
    private final int stride;
    private final double[] values;

    /** @param stride from one frame to the next */
    Activations(int frames, int stride) {
        this.stride = stride;
        this.frames = frames;
        values = new double[(Kernel.roundUp(frames, WinogradLayer.FRAME_MULTIPLE) + 2) * stride];
    }

    public int frames() {
        return frames;
    }

    public double[] values() {
        return values;
    }

    /** Where a frame's first channel lies in {@link #values()}. */
    public int start(int frame) {
        return (frame + 1) * stride;
    }
}
