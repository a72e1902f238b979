package lipsam.signal;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import lipsam.core.Cores;
import lipsam.signal.kernel.Kernel;
import lipsam.signal.kernel.LaneFourier;

/** The matrix Gᴴ·diag(w)·G, for applying many times with the same weights. Gx is never stored. */
public final class StftFilter {
    private static final int LANES = LaneFourier.LANES;

    /** Frames that are transformed together, where their weights start, and those weights laid out for the block. */
    private record Batch(int[] frames, int[] rows, double[] gains) {}

    /** The samples that one core writes, and all frames that reach into them. */
    private record Share(Span samples, List<Batch> batches) {}

    private final Stft stft;
    private final List<Share> shares;

    /** @param wanted the frames that count; the others are left out of the sum, and cost nothing */
    public StftFilter(Stft stft, IntPredicate wanted) {
        this.stft = stft;
        int repeated = stft.framing().overlap() - 1;
        // With the frames repeated from the one before, a share fills its batches.
        int size = Kernel.roundUp(Cores.evenShare(stft.frames(), 31 * repeated) + repeated, LANES) - repeated;
        shares = IntStream.iterate(0, first -> first < stft.frames(), first -> first + size)
                .mapToObj(first -> share(first, Math.min(stft.frames(), first + size), wanted))
                .toList();
    }

    /** Copies the weights, which come frame by frame, one for each bin. */
    public StftFilter use(double[] weights) {
        Cores.each(shares.size(), share -> {
            FrameBlock lanes = stft.frameBlock();
            for (Batch batch : shares.get(share).batches) {
                lanes.layOut(weights, batch.rows, batch.gains);
            }
        });
        return this;
    }

    /** The result must be another array than the signal. */
    public void apply(double[] signal, double[] result) {
        Cores.each(shares.size(), number -> {
            Share share = shares.get(number);
            Arrays.fill(result, share.samples.start(), share.samples.end(), 0);
            FrameBlock lanes = stft.frameBlock();
            for (Batch batch : share.batches) {
                lanes.read(signal, batch.frames);
                lanes.filter(batch.gains);
                lanes.addTo(result, batch.frames, share.samples);
            }
        });
    }

    private Share share(int first, int end, IntPredicate wanted) {
        Framing framing = stft.framing();
        int[] frames = IntStream.range(first - framing.overlap() + 1, end)
                .filter(frame -> wanted.test(Math.floorMod(frame, stft.frames())))
                .toArray();
        return new Share(
                new Span(Math.min(stft.length(), first * framing.hop()), Math.min(stft.length(), end * framing.hop())),
                IntStream.iterate(0, from -> from < frames.length, from -> from + LANES)
                        .mapToObj(
                                from -> batch(Arrays.copyOfRange(frames, from, Math.min(frames.length, from + LANES))))
                        .toList());
    }

    private Batch batch(int[] frames) {
        int bins = stft.framing().bins();
        int[] rows = new int[frames.length];
        Arrays.setAll(rows, lane -> Math.floorMod(frames[lane], stft.frames()) * bins);
        return new Batch(frames, rows, new double[bins * LANES]);
    }
}
