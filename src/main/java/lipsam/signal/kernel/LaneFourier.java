package lipsam.signal.kernel;

/**
 * The Fourier transform of {@link #LANES} real signals of one length, side by side, so that one vector instruction serves
 * them all. It works in place on a block of length·LANES values, and is safe to share between threads.
 *
 * <p>Sample n of a signal lies at {@code n·LANES + lane}. The real part of a bin lies at {@code slot(bin) + lane}, and its
 * imaginary part LANES further on. The first and the last bin are both real, so the last takes the place of the first one's
 * imaginary part.
 */
public interface LaneFourier {
    int LANES = 8;
    /** The values of one bin in all lanes. */
    int ROW = 2 * LANES;

    /** For a bin below half the length. */
    int slot(int bin);

    /** From samples to the plain DFT. */
    void forward(double[] block);

    /** From the plain DFT to the samples times half the length. */
    void inverse(double[] block);

    /**
     * Like {@link #forward}, a product with real gains, and {@link #inverse}.
     *
     * @param gains a bin's at {@code slot(bin)/2 + lane}, followed by those of the last bin
     */
    void filter(double[] block, double[] gains);
}
