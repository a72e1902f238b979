package lipsam.signal;

import lipsam.signal.kernel.FourierBlock;
import lipsam.signal.kernel.Kernels;

/** Moves tapered frames between a signal and the lanes of a {@link FourierBlock}. */
final class FrameBlock {
    private static final int LANES = FourierBlock.LANES;
    /** All lanes are moved for this many samples at a time, so that their rows stay in the first-level cache. */
    private static final int CHUNK = 256;

    private final FourierBlock block;
    private final double[] taper;
    private final int hop;
    private final int period;

    /** It borrows this thread's block, so it must not outlive the task that made it. */
    FrameBlock(Framing framing, double[] taper, int frames) {
        block = Kernels.blockOfThisThread(framing.window());
        this.taper = taper;
        hop = framing.hop();
        period = frames * hop;
    }

    FourierBlock block() {
        return block;
    }

    /** Fills a lane with each of these frames. A negative frame counts from the end. Spare lanes repeat the first samples. */
    void read(double[] signal, int[] frames) {
        int[] starts = new int[LANES];
        for (int lane = 0; lane < frames.length; lane++) {
            starts[lane] = isInside(frames[lane], signal) ? frames[lane] * hop : 0;
        }
        block.read(signal.length < taper.length ? new double[taper.length] : signal, starts, taper);
        for (int lane = 0; lane < frames.length; lane++) {
            if (!isInside(frames[lane], signal)) {
                readAroundTheEnd(signal, Math.floorMod(frames[lane] * hop, period), lane);
            }
        }
    }

    /** Adds each lane to a signal at its frame, but only within a span that starts at a whole hop. Nothing wraps around. */
    void addTo(double[] signal, int[] frames, Span within) {
        for (int first = 0; first < taper.length; first += CHUNK) {
            for (int lane = 0; lane < frames.length; lane++) {
                int start = frames[lane] * hop;
                int from = Math.max(first, within.start() - start);
                int to = Math.min(Math.min(taper.length, first + CHUNK), within.end() - start);
                if (from < to) {
                    block.addTo(signal, start, taper, lane, from, to);
                }
            }
        }
    }

    /** After a forward transform, writes scale·|z|² of each lane to its row. The two outer bins count half. */
    void writePowers(double scale, double[] grid, int[] rows) {
        double[] re = block.even();
        double[] im = block.odd();
        int last = taper.length / 2;
        for (int bin = 1; bin < last; bin++) {
            for (int lane = 0, at = block.slot(bin); lane < rows.length; lane++, at++) {
                grid[rows[lane] + bin] = scale * (re[at] * re[at] + im[at] * im[at]);
            }
        }
        for (int lane = 0; lane < rows.length; lane++) {
            grid[rows[lane]] = scale * re[lane] * re[lane] / 2;
            grid[rows[lane] + last] = scale * im[lane] * im[lane] / 2;
        }
    }

    /** Copies the weights of each lane, which start at its row, to where {@link FourierBlock#filter} reads them. */
    void layOut(double[] weights, int[] rows, double[] gains) {
        int last = taper.length / 2;
        for (int bin = 0; bin <= last; bin++) {
            int at = bin < last ? block.slot(bin) : last * LANES;
            for (int lane = 0; lane < rows.length; lane++) {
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
            block.set(lane, n, at < signal.length ? taper[n] * signal[at] : 0);
        }
    }
}
