package lipsam.signal;

import static lipsam.signal.kernel.LaneFourier.LANES;

import lipsam.signal.kernel.Kernels;
import lipsam.signal.kernel.LaneFourier;

/** Tapered frames of a signal, one in each lane of a block. */
final class FrameBlock {
    /** All lanes are moved for this many samples at a time, so that their rows stay in the first-level cache. */
    private static final int CHUNK = 256;

    private static final ThreadLocal<double[]> BLOCKS = ThreadLocal.withInitial(() -> new double[0]);

    private final LaneFourier fourier;
    private final double[] taper;
    private final int hop;
    private final int period;
    private final double[] block;
    private final int[] starts = new int[LANES];

    /** It borrows this thread's block, so it must not outlive the task that made it. */
    FrameBlock(LaneFourier fourier, double[] taper, int hop, int frames) {
        this.fourier = fourier;
        this.taper = taper;
        this.hop = hop;
        period = frames * hop;
        if (BLOCKS.get().length < taper.length * LANES) {
            BLOCKS.set(new double[taper.length * LANES]);
        }
        block = BLOCKS.get();
    }

    /** Fills a lane with each of these frames. A negative frame counts from the end. Spare lanes repeat the first samples. */
    void read(double[] signal, int[] frames) {
        for (int lane = 0; lane < LANES; lane++) {
            starts[lane] = lane < frames.length && isInside(frames[lane], signal) ? frames[lane] * hop : 0;
        }
        Kernels.BEST.readLanes(signal.length < taper.length ? new double[taper.length] : signal, starts, taper, block);
        for (int lane = 0; lane < frames.length; lane++) {
            if (!isInside(frames[lane], signal)) {
                readAroundTheEnd(signal, Math.floorMod(frames[lane] * hop, period), lane);
            }
        }
    }

    /** @param gains as {@link #layOut} leaves them */
    void filter(double[] gains) {
        fourier.filter(block, gains);
    }

    /** Adds each lane to a signal at its frame, but only within a span. Nothing wraps around. */
    void addTo(double[] signal, int[] frames, Span within) {
        for (int first = 0; first < taper.length; first += CHUNK) {
            for (int lane = 0; lane < frames.length; lane++) {
                int start = frames[lane] * hop;
                int from = Math.max(first, within.start() - start);
                int to = Math.min(Math.min(taper.length, first + CHUNK), within.end() - start);
                if (from < to) {
                    Kernels.BEST.addLane(block, lane, taper, from, to, signal, start);
                }
            }
        }
    }

    /** Transforms the lanes, and writes scale·|z|² of each to its row. The two outer bins count half. */
    void writePowers(double scale, double[] grid, int[] rows) {
        fourier.forward(block);
        int last = taper.length / 2;
        for (int bin = 1; bin < last; bin++) {
            for (int lane = 0, at = fourier.slot(bin); lane < LANES && lane < rows.length; lane++, at++) {
                grid[rows[lane] + bin] = scale * (block[at] * block[at] + block[at + LANES] * block[at + LANES]);
            }
        }
        for (int lane = 0; lane < rows.length; lane++) {
            grid[rows[lane]] = scale * block[lane] * block[lane] / 2;
            grid[rows[lane] + last] = scale * block[LANES + lane] * block[LANES + lane] / 2;
        }
    }

    /** Copies the weights of each lane, which start at its row, to where {@link #filter} reads them. */
    void layOut(double[] weights, int[] rows, double[] gains) {
        int last = taper.length / 2;
        for (int bin = 0; bin <= last; bin++) {
            int at = bin < last ? fourier.slot(bin) / 2 : last * LANES;
            for (int lane = 0; lane < LANES && lane < rows.length; lane++) {
                gains[at + lane] = weights[rows[lane] + bin];
            }
        }
    }

    private boolean isInside(int frame, double[] signal) {
        return frame >= 0 && frame * hop + taper.length <= signal.length;
    }

    private void readAroundTheEnd(double[] signal, int start, int lane) {
        for (int n = 0; n < taper.length; n++) {
            int at = start + n < period ? start + n : start + n - period;
            block[n * LANES + lane] = at < signal.length ? taper[n] * signal[at] : 0;
        }
    }
}
