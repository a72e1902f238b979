package lipsam.signal.kernel.simd;

import static lipsam.signal.kernel.LaneFourier.LANES;
import static lipsam.signal.kernel.simd.Vectors.STEP;

import lipsam.signal.kernel.Kernel;
import lipsam.signal.kernel.Kernels;
import lipsam.signal.kernel.LaneFourier;

/** The kernel on the widest vectors that the processor has. */
public final class VectorKernel implements Kernel {
    @Override
    public String description() {
        return Processor.BITS + "-bit vectors" + (Processor.FUSED ? " with fused multiply-add" : "");
    }

    @Override
    public void multiply(int rows, int columns, Doubles a, Rows b, Doubles c) {
        DoubleTiles.multiply(rows, columns, a, b, c);
    }

    @Override
    public void multiplyAdd(int rows, int depth, int columns, Floats a, Floats b, Floats c) {
        FloatTiles.multiplyAdd(rows, depth, columns, a, b, c);
    }

    @Override
    public void mixInputs(int columns, Doubles frames, Doubles points) {
        WinogradMixes.inputs(columns, frames, points);
    }

    @Override
    public void mixOutputs(int columns, Doubles points, Doubles frames, double slope) {
        WinogradMixes.outputs(columns, points, frames, slope);
    }

    @Override
    public LaneFourier newFourier(int length) {
        return new VectorLaneFourier(length);
    }

    @Override
    public void readLanes(double[] signal, int[] starts, double[] taper, double[] block) {
        for (int lane = 0; lane < LANES; lane += STEP) {
            Transposition.intoLanes(signal, starts, taper, block, lane);
        }
    }

    @Override
    public void addLane(double[] block, int lane, double[] taper, int from, int to, double[] signal, int start) {
        int whole = to - (to - from) % LANES;
        for (int place = 0; place < LANES; place += STEP) {
            Transposition.addFromLane(block, lane, taper, from, whole, signal, start, place);
        }
        Kernels.PLAIN.addLane(block, lane, taper, whole, to, signal, start);
    }

    @Override
    public void turn(double[] block, int from, int to, double[] turns, double direction) {
        Butterflies.turn(block, from / 2, to / 2, turns, 0, -1, direction);
    }
}
