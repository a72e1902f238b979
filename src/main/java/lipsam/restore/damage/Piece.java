package lipsam.restore.damage;

import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import lipsam.signal.Span;

/**
 * A stretch that is solved on its own. Long recordings fit the memory this way, and use every core.
 *
 * @param channel the first of those that are solved together
 * @param channels how many they are
 * @param heard the samples that its data term is made from
 * @param kept those of them that go to the output. Where they overlap the piece before, the two are cross-faded.
 * @param term made only when the piece's turn comes
 */
public record Piece(int channel, int channels, Span heard, Span kept, Supplier<DataTerm> term) {
    /** Samples that take about 100 MB to solve, so that each core can hold a piece. */
    public static final int USUAL_LENGTH = 1 << 19;

    /** A few milliseconds hide the small difference between two solutions. A judgement. */
    private static final int CROSS_FADE = 256;

    /** Of one channel. */
    public Piece(int channel, Span heard, Span kept, Supplier<DataTerm> term) {
        this(channel, 1, heard, kept, term);
    }

    /**
     * Covers a stretch with pieces that keep at most {@code most} samples each, and hear more on both sides.
     *
     * @param frames the length of the channel
     * @param term makes the data term for what a piece hears
     */
    public static List<Piece> covering(
            int channel, Span stretch, int most, int before, int after, int frames, Function<Span, DataTerm> term) {
        return overlapping(stretch, most).stream()
                .map(kept -> {
                    Span heard = kept.widened(before, after, frames);
                    return new Piece(channel, heard, kept, () -> term.apply(heard));
                })
                .toList();
    }

    /** Splits a stretch into parts of at most {@code most} samples, and lets each reach into the next for the cross-fade. */
    public static List<Span> overlapping(Span stretch, int most) {
        return stretch.split(most).stream()
                .map(part -> part.widened(0, CROSS_FADE, stretch.end()))
                .toList();
    }

    public boolean covers(int number) {
        return number >= channel && number < channel + channels;
    }
}
