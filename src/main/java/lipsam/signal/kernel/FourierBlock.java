package lipsam.signal.kernel;

/**
 * {@link #LANES} real signals of one length, side by side, so that one vector instruction serves them all. Transforms work
 * in place, and one thread uses a block at a time.
 *
 * <p>Samples 2m and 2m + 1 of a signal lie at {@code m·LANES + lane} in {@link #even()} and {@link #odd()}. The real and
 * imaginary part of a bin lie there at {@code slot(bin) + lane}. The first and the last bin are both real, so the last takes
 * the place of the first one's imaginary part.
 */
public interface FourierBlock {
    int LANES = 8;

    double[] even();

    double[] odd();

    /** For a bin below half the length. */
    int slot(int bin);

    /** Fills each lane with the samples of a signal from that lane's start on, times a taper. */
    default void read(double[] signal, int[] starts, double[] taper) {
        for (int lane = 0; lane < LANES; lane++) {
            for (int n = 0; n < taper.length; n++) {
                set(lane, n, taper[n] * signal[starts[lane] + n]);
            }
        }
    }

    /** signal[start + n] += taper[n]·(sample n of a lane), from an even n up to {@code to}. */
    default void addTo(double[] signal, int start, double[] taper, int lane, int from, int to) {
        for (int n = from; n < to; n++) {
            signal[start + n] += taper[n] * (n % 2 == 0 ? even() : odd())[n / 2 * LANES + lane];
        }
    }

    default void set(int lane, int n, double sample) {
        (n % 2 == 0 ? even() : odd())[n / 2 * LANES + lane] = sample;
    }

    /** From samples to the plain DFT. */
    void forward();

    /** From the plain DFT to the samples times half the length. */
    void inverse();

    /**
     * Like {@link #forward}, a product with real gains, and {@link #inverse}.
     *
     * @param gains laid out like the real parts, and followed by those of the last bin
     */
    void filter(double[] gains);
}
