package lipsam.restore.damage.box;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import lipsam.core.Cores;
import lipsam.core.Memo;
import lipsam.core.Numbers;
import lipsam.restore.damage.Conditions;
import lipsam.restore.damage.Damage;
import lipsam.restore.damage.Histogram;
import lipsam.restore.damage.Piece;
import lipsam.signal.Audio;
import lipsam.signal.Framing;
import lipsam.signal.Span;

/** The boxes of all channels of a recording, cut into pieces around the damage. */
public final class Boxes {
    /** A piece hears this many windows on each side of its damage, which covers the frames that the prior looks at. */
    private static final int WINDOWS_HEARD = 3;
    /** A network's output depends on a tenth of a second to each side. */
    private static final double LEAST_HEARD_SECONDS = 0.1;

    /** Samples that a piece keeps: 11 s at 48 kHz, for which the margins are a small share and the memory is tens of MB. */
    private static final int MOST_PER_PIECE = 1 << 19;

    private Boxes() {}

    public static double damagedShare(Audio observed, List<Box> boxes) {
        return boxes.stream().mapToDouble(box -> box.damaged().cardinality()).sum()
                / observed.frames()
                / observed.channelCount();
    }

    /** What a finder says of each channel, with a core for each. */
    public static <T> List<T> ofEachChannel(Audio audio, IntFunction<T> finder) {
        List<T> found = new ArrayList<>(Collections.nCopies(audio.channelCount(), null));
        Cores.each(found.size(), channel -> found.set(channel, finder.apply(channel)));
        return List.copyOf(found);
    }

    /** Such as "2.4 %". */
    public static String percent(double share) {
        return Numbers.significant(100 * share, 2) + " %";
    }

    /** With no damage, the window is chosen only if a report asks for it. */
    public static Damage damage(Audio observed, Marks marks) {
        List<Box> boxes = marks.boxes();
        double share = damagedShare(observed, boxes);
        int window = share > 0
                ? marks.window().getAsInt()
                : Framing.likePaperAt(observed.rate()).window();
        int margin = Math.max(WINDOWS_HEARD * window, observed.framesIn(LEAST_HEARD_SECONDS));
        Memo<Integer, Box> sharedBoxes = new Memo<>(boxes.size());
        List<Piece> pieces = new ArrayList<>();
        for (int number = 0; number < boxes.size(); number++) {
            int channel = number;
            Box box = boxes.get(channel);
            Supplier<Box> shared = () -> sharedBoxes.get(
                    channel, () -> box.with(Box.lost(marks.distrusted().apply(channel))));
            for (Span cluster : clusters(box.damaged(), 2 * margin)) {
                pieces.addAll(Piece.covering(
                        channel,
                        cluster,
                        MOST_PER_PIECE,
                        margin,
                        margin,
                        observed.frames(),
                        span -> new BoxTerm(observed, channel, shared.get(), box.damaged(), span, window)));
            }
        }
        double heard =
                pieces.stream().mapToDouble(piece -> piece.heard().length()).sum();
        return new Damage(
                observed,
                Conditions.unknownCurvature(Conditions.Fit.EXACT, observed.rate(), heard / observed.rate(), 0)
                        .withWindow(window)
                        .withDensity(density(boxes, window)),
                List.copyOf(pieces),
                marks.summary(),
                () -> Map.of(
                        "damaged_share",
                        share,
                        "window",
                        share > 0 ? window : marks.window().getAsInt()),
                new Damage.Details() {
                    @Override
                    public Optional<BitSet> damagedSamples(int channel) {
                        return Optional.of(boxes.get(channel).damaged());
                    }

                    @Override
                    public List<Double> levels(int channel) {
                        return marks.details().levels(channel);
                    }

                    @Override
                    public Optional<Histogram> histogram(int channel) {
                        return marks.details().histogram(channel);
                    }
                });
    }

    /** The damaged share of each window's length of samples, averaged with the damage in it as the weight. */
    private static double density(List<Box> boxes, int window) {
        double sum = 0;
        double squares = 0;
        for (Box box : boxes) {
            for (int start = 0; start < box.damaged().length(); start += window) {
                double count = box.damaged().get(start, start + window).cardinality();
                sum += count;
                squares += count * count;
            }
        }
        return squares / Math.max(1, sum) / window;
    }

    /** Stretches from one damaged sample to another, with at least {@code distance} good samples between two stretches. */
    private static List<Span> clusters(BitSet damaged, int distance) {
        List<Span> clusters = new ArrayList<>();
        for (int start = damaged.nextSetBit(0); start >= 0; ) {
            int end = damaged.nextClearBit(start);
            int next = damaged.nextSetBit(end);
            while (next >= 0 && next - end < distance) {
                end = damaged.nextClearBit(next);
                next = damaged.nextSetBit(end);
            }
            clusters.add(new Span(start, end));
            start = next;
        }
        return clusters;
    }
}
