package lipsam.signal;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/** The samples from {@code start} up to, and not including, {@code end}. */
public record Span(int start, int end) {
    /** The unbroken runs of set bits. */
    public static List<Span> runsOf(BitSet bits) {
        List<Span> runs = new ArrayList<>();
        for (int start = bits.nextSetBit(0); start >= 0; ) {
            int end = bits.nextClearBit(start);
            runs.add(new Span(start, end));
            start = bits.nextSetBit(end);
        }
        return runs;
    }

    public int length() {
        return end - start;
    }

    /** Longer by a margin at each end, but within the first {@code limit} samples. */
    public Span widened(int before, int after, int limit) {
        return new Span(Math.max(0, start - before), (int) Math.min(limit, (long) end + after));
    }

    /** The fewest equal parts that are no longer than {@code most}. */
    public List<Span> split(int most) {
        int parts = Math.max(1, (length() + most - 1) / most);
        return IntStream.range(0, parts)
                .mapToObj(i -> new Span(
                        start + (int) ((long) length() * i / parts), start + (int) (length() * (i + 1L) / parts)))
                .toList();
    }
}
