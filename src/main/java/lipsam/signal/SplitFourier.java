package lipsam.signal;

import java.util.Arrays;
import lipsam.core.Cores;
import lipsam.core.Memo;
import lipsam.signal.kernel.FourierBlock;
import lipsam.signal.kernel.Kernel;
import lipsam.signal.kernel.Kernels;

/**
 * The transform of a long signal in two stages, both of which run on vectors and share the cores.
 *
 * <p>Sample n = r + R·m is element m of strand r. Each of the R strands gets a real transform of length M, a power of two.
 * Then each of the M/2 + 1 rows, turned by e^(−2πi·rk/N), gets a complex one of length R. R is small, so that is one product
 * with a matrix. Element j of the row for k is frequency k + M·j.
 */
final class SplitFourier implements Fourier {
    private static final int LANES = FourierBlock.LANES;
    private static final int SHORTEST = 1 << 14;
    /** Every {@link Fourier#fastLength} has a number of strands between these. */
    private static final int FEWEST_STRANDS = 16;

    private static final int MOST_STRANDS = 32;
    private static final int ROWS_PER_PRODUCT = 32;
    private static final int ROWS_PER_SPAN = 256;
    private static final double ROOT_TWO = Math.sqrt(2);
    private static final Memo<Integer, SplitFourier> RECENT = new Memo<>(4);

    private final int length;
    private final int strandLength;
    private final int strands;
    /** The row for k = M/2. The others are in the order of a block's slots. */
    private final int lastRow;

    private final int[] binOfRow;
    /** The turns of each bundle of strands, laid out like its block. */
    private final double[][] cosines;

    private final double[][] sines;
    /** Takes a row of all real and then all imaginary parts to its transform, as (re, im) for each bin. */
    private final double[] matrix;

    private final double[] transposed;

    private SplitFourier(int length) {
        this.length = length;
        strandLength = strandLength(length);
        strands = length / strandLength;
        lastRow = strandLength / 2;
        binOfRow = new int[lastRow + 1];
        binOfRow[lastRow] = lastRow;
        cosines = new double[(strands + LANES - 1) / LANES][lastRow * LANES];
        sines = new double[cosines.length][lastRow * LANES];
        FourierBlock block = Kernels.blockOfThisThread(strandLength);
        for (int bin = 0; bin < lastRow; bin++) {
            binOfRow[block.slot(bin) / LANES] = bin;
            fillTurns(block.slot(bin), -2 * Math.PI * bin / length);
        }
        matrix = new double[4 * strands * strands];
        transposed = new double[matrix.length];
        for (int r = 0; r < strands; r++) {
            for (int j = 0; j < strands; j++) {
                double angle = -2 * Math.PI * (r * j % strands) / strands;
                setFactor(r, 2 * j, Math.cos(angle));
                setFactor(r, 2 * j + 1, Math.sin(angle));
                setFactor(strands + r, 2 * j, -Math.sin(angle));
                setFactor(strands + r, 2 * j + 1, Math.cos(angle));
            }
        }
    }

    /** Without vectors, the product costs more than the library's transform of the whole. */
    static boolean suits(int length) {
        return Kernels.BEST != Kernels.PLAIN && length >= SHORTEST && length / strandLength(length) <= MOST_STRANDS;
    }

    static SplitFourier of(int length) {
        return RECENT.get(length, () -> new SplitFourier(length));
    }

    @Override
    public int length() {
        return length;
    }

    @Override
    public int bins() {
        return (lastRow + 1) * strands;
    }

    @Override
    public double frequency(int bin) {
        int index = binOfRow[bin / strands] + strandLength * (bin % strands);
        return Math.min(index, length - index) / (double) length;
    }

    @Override
    public double scale(int bin) {
        return Math.sqrt((bin < strands || bin >= lastRow * strands ? 1.0 : 2.0) / length);
    }

    @Override
    public void forward(double[] signal, double[] spectrum) {
        Cores.spans(strands, LANES, (first, end) -> {
            FourierBlock block = Kernels.blockOfThisThread(strandLength);
            gather(signal, first, end - first, block);
            block.forward();
            turn(block.even(), block.odd(), cosines[first / LANES], sines[first / LANES], 1);
            scatter(block, first, end - first, spectrum);
            // The block keeps the last bin in the first one's imaginary part. Neither stands for a mirror image.
            for (int r = first, last = 2 * strands * lastRow; r < end; r++) {
                spectrum[last + r] = spectrum[strands + r] * Math.cos(Math.PI * r / strands) / ROOT_TWO;
                spectrum[last + strands + r] = -spectrum[strands + r] * Math.sin(Math.PI * r / strands) / ROOT_TWO;
                spectrum[r] /= ROOT_TWO;
                spectrum[strands + r] = 0;
            }
        });
        multiplyRows(spectrum, matrix);
    }

    @Override
    public void inverse(double[] spectrum, double[] signal) {
        multiplyRows(spectrum, transposed);
        Cores.spans(strands, LANES, (first, end) -> {
            for (int r = first, last = 2 * strands * lastRow; r < end; r++) {
                spectrum[r] *= ROOT_TWO;
                spectrum[strands + r] = ROOT_TWO
                        * (spectrum[last + r] * Math.cos(Math.PI * r / strands)
                                - spectrum[last + strands + r] * Math.sin(Math.PI * r / strands));
            }
            FourierBlock block = Kernels.blockOfThisThread(strandLength);
            gather(spectrum, first, end - first, block);
            turn(block.even(), block.odd(), cosines[first / LANES], sines[first / LANES], -1);
            block.inverse();
            scatter(block, first, end - first, signal);
        });
    }

    private static int strandLength(int length) {
        return Math.min(Integer.lowestOneBit(length), Integer.highestOneBit(length / FEWEST_STRANDS));
    }

    /** Spare lanes keep a turn of zero, so whatever they held cannot grow from one transform to the next. */
    private void fillTurns(int slot, double angle) {
        double stepCos = Math.cos(angle);
        double stepSin = Math.sin(angle);
        double cos = 1;
        double sin = 0;
        for (int r = 0; r < strands; r++) {
            cosines[r / LANES][slot + r % LANES] = cos;
            sines[r / LANES][slot + r % LANES] = sin;
            double next = cos * stepCos - sin * stepSin;
            sin = cos * stepSin + sin * stepCos;
            cos = next;
        }
    }

    private void setFactor(int from, int to, double factor) {
        matrix[from * 2 * strands + to] = factor * Math.sqrt(2.0 / length);
        transposed[to * 2 * strands + from] = factor * Math.sqrt(2.0 / length);
    }

    /** Signals and rows alike hold R even or real values, then R odd or imaginary ones, and so on. */
    private void gather(double[] values, int first, int count, FourierBlock block) {
        double[] even = block.even();
        double[] odd = block.odd();
        for (int row = 0, at = first; row < lastRow; row++, at += 2 * strands) {
            System.arraycopy(values, at, even, row * LANES, count);
            System.arraycopy(values, at + strands, odd, row * LANES, count);
        }
    }

    private void scatter(FourierBlock block, int first, int count, double[] values) {
        double[] even = block.even();
        double[] odd = block.odd();
        for (int row = 0, at = first; row < lastRow; row++, at += 2 * strands) {
            System.arraycopy(even, row * LANES, values, at, count);
            System.arraycopy(odd, row * LANES, values, at + strands, count);
        }
    }

    private static void turn(double[] re, double[] im, double[] cos, double[] sin, double direction) {
        for (int i = 0; i < re.length; i++) {
            double x = re[i];
            double y = im[i];
            double sine = direction * sin[i];
            re[i] = x * cos[i] - y * sine;
            im[i] = x * sine + y * cos[i];
        }
    }

    private void multiplyRows(double[] spectrum, double[] factor) {
        int size = 2 * strands;
        Cores.spans(lastRow, ROWS_PER_SPAN, (first, end) -> {
            double[] rows = new double[ROWS_PER_PRODUCT * size];
            for (int row = first; row < end; row += ROWS_PER_PRODUCT) {
                System.arraycopy(spectrum, row * size, rows, 0, rows.length);
                multiply(ROWS_PER_PRODUCT, rows, factor, spectrum, row * size, size);
            }
        });
        // A product needs several rows, so the last one is computed that many times over.
        double[] last = Arrays.copyOfRange(spectrum, lastRow * size, (lastRow + 1) * size);
        multiply(Kernel.ROWS, last, factor, spectrum, lastRow * size, 0);
    }

    /** A product also needs whole tiles of columns, so a last tile overlaps the one before. */
    private void multiply(int count, double[] rows, double[] factor, double[] target, int at, int stride) {
        int size = 2 * strands;
        for (int done = 0; done < size; ) {
            int from = Math.min(done, size - Kernel.DOUBLE_COLUMNS);
            int columns = (size - from) / Kernel.DOUBLE_COLUMNS * Kernel.DOUBLE_COLUMNS;
            Kernels.BEST.multiply(
                    count,
                    size,
                    columns,
                    new Kernel.Doubles(rows, 0, stride),
                    new Kernel.Doubles(factor, from, size),
                    new Kernel.Doubles(target, at + from, stride));
            done = from + columns;
        }
    }
}
