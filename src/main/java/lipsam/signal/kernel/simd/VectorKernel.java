package lipsam.signal.kernel.simd;

import jdk.incubator.vector.DoubleVector;
import lipsam.signal.kernel.FourierBlock;
import lipsam.signal.kernel.Kernel;

/** The kernel on the widest vectors that the processor has. */
public final class VectorKernel implements Kernel {
    private static final int LANES = DoubleTiles.LANES;

    @Override
    public String description() {
        return Processor.BITS + "-bit vectors" + (Processor.FUSED ? " with fused multiply-add" : "");
    }

    @Override
    public void multiply(int rows, int depth, int columns, Doubles a, Doubles b, Doubles c) {
        DoubleTiles.multiply(rows, depth, columns, a, b, c);
    }

    @Override
    public void multiplyAdd(int rows, int depth, int columns, Floats a, Floats b, Floats c) {
        FloatTiles.multiplyAdd(rows, depth, columns, a, b, c);
    }

    @Override
    public void combine(
            double[] weights, int[] offsets, double[] source, int from, double[] target, int to, int length) {
        for (int i = 0; i < length; i += 2 * LANES) {
            DoubleVector first = DoubleTiles.spread(0);
            DoubleVector second = first;
            for (int term = 0; term < weights.length; term++) {
                DoubleVector weight = DoubleTiles.spread(weights[term]);
                int at = from + offsets[term] + i;
                first = DoubleTiles.madd(weight, DoubleTiles.load(source, at), first);
                second = DoubleTiles.madd(weight, DoubleTiles.load(source, at + LANES), second);
            }
            first.intoArray(target, to + i);
            second.intoArray(target, to + i + LANES);
        }
    }

    @Override
    public FourierBlock newBlock(int length) {
        return new VectorFourierBlock(length);
    }

    @Override
    public void leak(double[] values, int from, int length, double slope) {
        for (int i = from; i < from + length; i += LANES) {
            DoubleVector value = DoubleTiles.load(values, i);
            value.max(value.mul(slope)).intoArray(values, i);
        }
    }
}
