package lipsam.signal;

import lipsam.core.Cores;
import lipsam.signal.kernel.Plans;
import org.jtransforms.fft.DoubleFFT_1D;

/**
 * The transform of a long signal as many short ones, which stay in the cache and share the cores.
 *
 * <p>Sample n = r + R·m is element m of strand r. Each of the R strands gets a real transform of length M; then each of
 * the M/2 + 1 rows, turned by e^(−2πi·rk/N), gets a complex one of length R. Element j of row k is frequency k + M·j.
 */
final class SplitFourier implements Fourier {
    private static final int STRAND = 2048;
    private static final int SHORTEST = 1 << 17;
    /** Neighbouring strands share cache lines, so they are gathered together. */
    private static final int BUNDLE = 16;

    private static final ThreadLocal<double[][]> SAMPLES = ThreadLocal.withInitial(() -> new double[BUNDLE][STRAND]);
    private static final ThreadLocal<double[][]> SPECTRA =
            ThreadLocal.withInitial(() -> new double[BUNDLE][STRAND + 2]);

    private final int length;
    private final int strands;
    private final Fourier strandTransform = new WholeFourier(STRAND);
    private final DoubleFFT_1D rowPlan;
    /** (cos, sin) of −2π·i/N, and of −2π·i·M/N: any turn is a product of one from each. */
    private final double[] fineTurns;

    private final double[] coarseTurns;

    SplitFourier(int length) {
        this.length = length;
        strands = length / STRAND;
        rowPlan = Plans.of(strands);
        fineTurns = turns(STRAND, length);
        coarseTurns = turns(strands, strands);
    }

    static boolean suits(int length) {
        return length >= SHORTEST && length % STRAND == 0;
    }

    @Override
    public int length() {
        return length;
    }

    @Override
    public int bins() {
        return strandTransform.bins() * strands;
    }

    @Override
    public double frequency(int bin) {
        int index = bin / strands + STRAND * (bin % strands);
        return Math.min(index, length - index) / (double) length;
    }

    @Override
    public double scale(int bin) {
        return strandTransform.scale(bin / strands) / Math.sqrt(strands);
    }

    @Override
    public void forward(double[] signal, double[] spectrum) {
        Cores.spans(strands, BUNDLE, (first, end) -> {
            double[][] samples = SAMPLES.get();
            double[][] spectra = SPECTRA.get();
            for (int m = 0; m < STRAND; m++) {
                for (int r = 0; r < end - first; r++) {
                    samples[r][m] = signal[m * strands + first + r];
                }
            }
            for (int r = 0; r < end - first; r++) {
                strandTransform.forward(samples[r], spectra[r]);
            }
            for (int k = 0; k <= STRAND / 2; k++) {
                for (int r = 0, at = 2 * (k * strands + first); r < end - first; r++, at += 2) {
                    spectrum[at] = spectra[r][2 * k];
                    spectrum[at + 1] = spectra[r][2 * k + 1];
                }
            }
        });
        Cores.each(strandTransform.bins(), row -> {
            turn(spectrum, row, 1);
            rowPlan.complexForward(spectrum, 2 * row * strands);
        });
    }

    @Override
    public void inverse(double[] spectrum, double[] signal) {
        Cores.each(strandTransform.bins(), row -> {
            rowPlan.complexInverse(spectrum, 2 * row * strands, false);
            turn(spectrum, row, -1);
        });
        Cores.spans(strands, BUNDLE, (first, end) -> {
            double[][] samples = SAMPLES.get();
            double[][] spectra = SPECTRA.get();
            for (int k = 0; k <= STRAND / 2; k++) {
                for (int r = 0, at = 2 * (k * strands + first); r < end - first; r++, at += 2) {
                    spectra[r][2 * k] = spectrum[at];
                    spectra[r][2 * k + 1] = spectrum[at + 1];
                }
            }
            for (int r = 0; r < end - first; r++) {
                strandTransform.inverse(spectra[r], samples[r]);
            }
            for (int m = 0; m < STRAND; m++) {
                for (int r = 0; r < end - first; r++) {
                    signal[m * strands + first + r] = samples[r][m];
                }
            }
        });
    }

    /** Also divides by √R, which makes the row's transform an isometry. */
    private void turn(double[] spectrum, int row, int direction) {
        double gain = 1 / Math.sqrt(strands);
        for (int r = 0, at = 2 * row * strands; r < strands; r++, at += 2) {
            int fine = 2 * (r * row % STRAND);
            int coarse = 2 * (r * row / STRAND);
            double cos = gain * (fineTurns[fine] * coarseTurns[coarse] - fineTurns[fine + 1] * coarseTurns[coarse + 1]);
            double sin = gain
                    * direction
                    * (fineTurns[fine] * coarseTurns[coarse + 1] + fineTurns[fine + 1] * coarseTurns[coarse]);
            double re = spectrum[at];
            spectrum[at] = re * cos - spectrum[at + 1] * sin;
            spectrum[at + 1] = re * sin + spectrum[at + 1] * cos;
        }
    }

    private static double[] turns(int count, int period) {
        double[] turns = new double[2 * count];
        for (int i = 0; i < count; i++) {
            turns[2 * i] = Math.cos(2 * Math.PI * i / period);
            turns[2 * i + 1] = -Math.sin(2 * Math.PI * i / period);
        }
        return turns;
    }
}
