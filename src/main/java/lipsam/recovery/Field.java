package lipsam.recovery;

import java.util.Arrays;
import java.util.stream.IntStream;
import lipsam.denoiser.EnergyPrior;
import lipsam.kernel.Kernel;
import lipsam.kernel.Kernels;
import lipsam.signal.Stft;

/** Values over frames and bins, bordered by zeros as far as the prior's kernels reach. */
public final class Field {
    /** The bins, rounded up to whole vectors. */
    public static final int ROW = Kernel.roundUp(Stft.BINS, Kernel.DOUBLE_COLUMNS);

    static final int FRAME_REACH = EnergyPrior.WIDTH / 2;

    /** The spare end of one row is the border of the next. */
    private static final int STRIDE = ROW;

    private static final int[] FORWARD =
            IntStream.range(0, EnergyPrior.TAPS).map(Field::offset).toArray();
    private static final int[] BACKWARD =
            Arrays.stream(FORWARD).map(offset -> -offset).toArray();

    private final double[] values;

    public Field(int frames) {
        values = new double[(frames + 2 * FRAME_REACH + 2) * STRIDE];
    }

    /** Only the {@link Stft#BINS} values from each {@link #start} may be written. */
    public double[] values() {
        return values;
    }

    public static int start(int frame) {
        return (frame + FRAME_REACH + 1) * STRIDE;
    }

    /** How far a kernel's tap reaches within {@link #values()}. */
    public static int offset(int tap) {
        return EnergyPrior.frameOffset(tap) * STRIDE + EnergyPrior.binOffset(tap);
    }

    /** One frame of W ∗ this, into a row of length {@link #ROW}. */
    public void smooth(double[] kernel, int frame, double[] row) {
        Kernels.BEST.combine(kernel, FORWARD, values, start(frame), row, 0, ROW);
    }

    /** One frame of Wᵀ ∗ this. */
    public void spread(double[] kernel, int frame, double[] row) {
        Kernels.BEST.combine(kernel, BACKWARD, values, start(frame), row, 0, ROW);
    }
}
