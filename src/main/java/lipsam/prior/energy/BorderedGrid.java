package lipsam.prior.energy;

import static lipsam.signal.kernel.Kernel.ROWS;

import java.util.Arrays;
import lipsam.signal.kernel.Kernel;
import lipsam.signal.kernel.Kernels;

/**
 * A value for each frame and bin, bordered by zeros so that a kernel can be applied without checking for edges. Kernels are
 * applied to a strip of {@link Kernel#ROWS} frames at a time.
 */
public final class BorderedGrid {
    /** The frames before the first and after the last. */
    private final int border;
    /** From one frame to the next. The spare end of one row is the border of the next. */
    private final int stride;

    private final double[] values;

    /**
     * A kernel as a banded matrix, which takes the shifted rows around a strip to that strip.
     *
     * @param shifts how far each of those rows lies from the strip's start
     */
    public record Band(double[] matrix, int[] shifts) {}

    /** With a border as wide as the energy's kernels reach, in whole strips. */
    public BorderedGrid(Energy energy, int frames) {
        border = Kernel.roundUp(energy.frameReach(), ROWS);
        stride = Kernel.roundUp(energy.framing().bins() + energy.binReach(), Kernel.DOUBLE_COLUMNS);
        values = new double[(Kernel.roundUp(frames, ROWS) + 2 * border + 2) * stride];
    }

    /** What lies between one frame's bins and the next one's {@link #start} must stay zero. */
    public double[] values() {
        return values;
    }

    public int start(int frame) {
        return (frame + border + 1) * stride;
    }

    int stride() {
        return stride;
    }

    double[] newStrip() {
        return new double[ROWS * stride];
    }

    /** A strip with these values in every frame, and another between the frames. */
    double[] stripOf(double[] byBin, double between) {
        double[] strip = newStrip();
        Arrays.fill(strip, between);
        for (int row = 0; row < ROWS; row++) {
            System.arraycopy(byBin, 0, strip, row * stride, byBin.length);
        }
        return strip;
    }

    /** How far one of a kernel's taps reaches within {@link #values()}. */
    public int offset(Smoothing kernel, int tap) {
        return (tap % kernel.width() - kernel.frameReach()) * stride + tap / kernel.width() - kernel.binReach();
    }

    /** For every grid of this energy. A direction of −1 gives Wᵀ. */
    public Band band(Smoothing kernel, int direction) {
        double[] taps = kernel.taps();
        int height = taps.length / kernel.width();
        int[] shifts = new int[(kernel.width() + ROWS - 1) * height];
        double[] matrix = new double[ROWS * shifts.length];
        for (int tap = 0; tap < taps.length; tap++) {
            for (int row = 0; row < ROWS; row++) {
                int column = (tap % kernel.width() + row) * height + tap / kernel.width();
                shifts[column] = offset(kernel, tap) + row * stride;
                matrix[row * shifts.length + column] = taps[direction > 0 ? tap : taps.length - 1 - tap];
            }
        }
        return new Band(matrix, shifts);
    }

    /** The strip of the convolution that starts at a frame, a multiple of {@link Kernel#ROWS}. */
    void convolve(Band band, int frame, double[] strip) {
        Kernels.BEST.multiply(
                ROWS,
                stride,
                new Kernel.Doubles(band.matrix, 0, band.shifts.length),
                new Kernel.Rows(values, start(frame), band.shifts),
                new Kernel.Doubles(strip, 0, stride));
    }

    /** The whole convolution, laid out like {@link #values()}. What lies between the frames has no meaning. */
    public double[] convolved(Band band, int frames) {
        double[] result = new double[values.length];
        double[] strip = newStrip();
        for (int frame = 0; frame < frames; frame += ROWS) {
            convolve(band, frame, strip);
            System.arraycopy(strip, 0, result, start(frame), strip.length);
        }
        return result;
    }
}
