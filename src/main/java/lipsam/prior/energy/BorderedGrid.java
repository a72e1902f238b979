package lipsam.prior.energy;

import java.util.stream.IntStream;
import lipsam.signal.kernel.Kernel;
import lipsam.signal.kernel.Kernels;

/** A value for each frame and bin, bordered by zeros so that a kernel can be applied without checking for edges. */
public final class BorderedGrid {
    private final int frameReach;
    /** From one frame to the next. The spare end of one row is the border of the next. */
    private final int stride;

    private final double[] values;

    /** With a border as wide as the energy's kernels reach. */
    public BorderedGrid(Energy energy, int frames) {
        frameReach = energy.frameReach();
        stride = Kernel.roundUp(energy.framing().bins() + energy.binReach(), Kernel.DOUBLE_COLUMNS);
        values = new double[(frames + 2 * frameReach + 2) * stride];
    }

    /** Only a frame's own bins, from its {@link #start} on, may be written. */
    public double[] values() {
        return values;
    }

    public int start(int frame) {
        return (frame + frameReach + 1) * stride;
    }

    /** Room for one frame's bins, rounded up to whole vectors. */
    public double[] newRow() {
        return new double[stride];
    }

    /** How far each of a kernel's taps reaches within {@link #values()}. A direction of −1 gives those of Wᵀ. */
    public int[] offsets(Smoothing kernel, int direction) {
        return IntStream.range(0, kernel.taps().length)
                .map(tap -> direction
                        * ((tap % kernel.width() - kernel.frameReach()) * stride
                                + tap / kernel.width()
                                - kernel.binReach()))
                .toArray();
    }

    /** One frame of the convolution with a kernel, into a {@link #newRow()}. */
    public void convolve(Smoothing kernel, int[] offsets, int frame, double[] row) {
        Kernels.BEST.combine(kernel.taps(), offsets, values, start(frame), row, 0, stride);
    }
}
