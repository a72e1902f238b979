package lipsam.signal.kernel;

import lipsam.core.Memo;
import org.jtransforms.fft.DoubleFFT_1D;
import org.visnow.jlargearrays.ConcurrencyUtils;

/** JTransforms plans, which are costly to make and safe to share. */
public final class Plans {
    private static final int LONGEST_KEPT = 1 << 18;
    private static final Memo<Integer, DoubleFFT_1D> KEPT = new Memo<>(12);

    static {
        // The cores are shared at a higher level, and the library's own pool would delay the exit.
        ConcurrencyUtils.setNumberOfThreads(1);
    }

    private Plans() {}

    public static DoubleFFT_1D of(int length) {
        return length > LONGEST_KEPT ? new DoubleFFT_1D(length) : KEPT.get(length, () -> new DoubleFFT_1D(length));
    }
}
