package lipsam.signal;

import static lipsam.signal.kernel.LaneFourier.LANES;
import static lipsam.signal.kernel.LaneFourier.ROW;

import java.util.Arrays;
import lipsam.core.Cores;
import lipsam.core.Memo;
import lipsam.signal.kernel.Kernel;
import lipsam.signal.kernel.Kernels;
import lipsam.signal.kernel.LaneFourier;

/**
 * The transform of a long signal in two stages, both of which run on vectors.
 *
 * <p>Sample n = r + 8m is element m of strand r, so the signal is a block of eight lanes as it stands. Each strand gets a real
 * transform of length M = N/8. Then each of the M/2 + 1 rows, turned by e^(−2πi·rk/N), gets a complex one of length 8, as a
 * product with a matrix. Element j of the row for k is frequency k + M·j. The rows for 0 and M/2 hold their own mirror images,
 * so they share the first row, which has the frequencies j·M/2. The last bin, N/2, follows the rows.
 */
final class SplitFourier implements Fourier {
    private static final int SHORTEST = 1 << 11;
    /** The values that are turned and multiplied while they are in the first-level cache. */
    private static final int CHUNK = 64 * ROW;

    private static final ThreadLocal<double[]> CHUNKS = ThreadLocal.withInitial(() -> new double[CHUNK]);
    private static final int[] MATRIX_ROWS = Kernel.Rows.evenStarts(ROW, ROW);
    private static final Memo<Integer, SplitFourier> RECENT = new Memo<>(4);

    private final int length;
    private final LaneFourier strands;

    private final int[] binOfRow;

    private final double[] turns;
    /** Takes a row of all real and then all imaginary parts to its transform, as (re, im) for each bin. */
    private final double[] matrix = new double[ROW * ROW];

    private final double[] transposed = new double[ROW * ROW];
    /** Takes the strands' real bins 0 and M/2 to the spectrum's first row and its last bin. */
    private final double[][] outerMatrix = new double[ROW][ROW + 2];

    private SplitFourier(int length) {
        this.length = length;
        strands = Kernels.BEST.newFourier(length / LANES);
        int rows = length / ROW;
        binOfRow = new int[rows];
        turns = new double[length];
        for (int bin = 0; bin < rows; bin++) {
            binOfRow[strands.slot(bin) / ROW] = bin;
            fillTurns(strands.slot(bin), -2 * Math.PI * bin / length);
        }
        for (int r = 0; r < LANES; r++) {
            for (int j = 0; j < LANES; j++) {
                double angle = -2 * Math.PI * (r * j % LANES) / LANES;
                setFactor(r, 2 * j, Math.cos(angle));
                setFactor(r, 2 * j + 1, Math.sin(angle));
                setFactor(LANES + r, 2 * j, -Math.sin(angle));
                setFactor(LANES + r, 2 * j + 1, Math.cos(angle));
            }
            for (int j = 0; j <= LANES; j++) {
                double angle = -Math.PI * r * j / LANES;
                double[] factors = outerMatrix[j % 2 * LANES + r];
                boolean real = j % LANES == 0;
                factors[2 * j] = scale(real ? 0 : j) * Math.cos(angle);
                factors[2 * j + 1] = real ? 0 : scale(j) * Math.sin(angle);
            }
        }
    }

    /** Without vectors, the product costs more than the library's transform of the whole. */
    static boolean suits(int length) {
        if (Kernels.BEST == Kernels.PLAIN || length < SHORTEST || length % (Kernel.ROWS * ROW) != 0) {
            return false;
        }
        int rest = length;
        for (int prime : new int[] {2, 3, 5}) {
            while (rest % prime == 0) {
                rest /= prime;
            }
        }
        return rest == 1;
    }

    static SplitFourier of(int length) {
        return RECENT.get(length, () -> new SplitFourier(length));
    }

    @Override
    public int length() {
        return length;
    }

    @Override
    public double frequency(int bin) {
        int index = index(bin);
        return Math.min(index, length - index) / (double) length;
    }

    @Override
    public void forward(double[] signal, double[] spectrum) {
        Cores.spans(length, Signals.SPAN, (from, to) -> System.arraycopy(signal, from, spectrum, from, to - from));
        strands.forward(spectrum);
        double[] first = Arrays.copyOf(spectrum, ROW);
        Cores.spans(length, Signals.SPAN, (from, to) -> {
            double[] chunk = CHUNKS.get();
            for (int at = from; at < to; at += CHUNK) {
                int end = Math.min(to, at + CHUNK);
                Kernels.BEST.turn(spectrum, at, end, turns, 1);
                System.arraycopy(spectrum, at, chunk, 0, end - at);
                multiply(new Kernel.Doubles(chunk, 0, ROW), at, end, matrix, spectrum);
            }
        });
        double[] outer = new double[ROW + 2];
        for (int from = 0; from < ROW; from++) {
            Signals.addScaled(outer, first[from], outerMatrix[from]);
        }
        System.arraycopy(outer, 0, spectrum, 0, ROW);
        System.arraycopy(outer, ROW, spectrum, length, 2);
    }

    @Override
    public void inverse(double[] spectrum, double[] signal) {
        Cores.spans(length, Signals.SPAN, (from, to) -> {
            for (int at = from; at < to; at += CHUNK) {
                int end = Math.min(to, at + CHUNK);
                multiply(new Kernel.Doubles(spectrum, at, ROW), at, end, transposed, signal);
                Kernels.BEST.turn(signal, at, end, turns, -1);
            }
        });
        double[] outer = Arrays.copyOf(spectrum, ROW + 2);
        System.arraycopy(spectrum, length, outer, ROW, 2);
        // The strands' inverse counts their outer bins half.
        for (int to = 0; to < ROW; to++) {
            signal[to] = 2 * Signals.dot(outerMatrix[to], outer);
        }
        strands.inverse(signal);
    }

    /** The bin's frequency in cycles per signal. Above N/2, the bin holds the conjugate of its mirror image. */
    private int index(int bin) {
        if (bin < LANES) {
            return bin * (length / ROW);
        }
        return bin == length / 2 ? bin : binOfRow[bin / LANES] + length / LANES * (bin % LANES);
    }

    private void fillTurns(int slot, double angle) {
        double stepCos = Math.cos(angle);
        double stepSin = Math.sin(angle);
        turns[slot] = 1;
        for (int at = slot + 1; at < slot + LANES; at++) {
            turns[at] = turns[at - 1] * stepCos - turns[at - 1 + LANES] * stepSin;
            turns[at + LANES] = turns[at - 1] * stepSin + turns[at - 1 + LANES] * stepCos;
        }
    }

    private void setFactor(int from, int to, double factor) {
        matrix[from * ROW + to] = factor * Math.sqrt(2.0 / length);
        transposed[to * ROW + from] = factor * Math.sqrt(2.0 / length);
    }

    private static void multiply(Kernel.Doubles source, int from, int to, double[] factor, double[] target) {
        Kernels.BEST.multiply(
                (to - from) / ROW,
                ROW,
                source,
                new Kernel.Rows(factor, 0, MATRIX_ROWS),
                new Kernel.Doubles(target, from, ROW));
    }
}
