package lipsam.restore.damage.gaps;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.DoubleToIntFunction;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import lipsam.core.Numbers;
import lipsam.restore.damage.Damage;
import lipsam.restore.damage.Excerpt;
import lipsam.restore.damage.Remarks;
import lipsam.restore.damage.SceneSettings;
import lipsam.restore.damage.box.Box;
import lipsam.restore.damage.box.BoxKind;
import lipsam.restore.damage.box.Boxes;
import lipsam.restore.damage.box.Marks;
import lipsam.restore.damage.box.WindowChoice;
import lipsam.setting.IntervalsParameter;
import lipsam.setting.NumberParameter;
import lipsam.setting.Settings;
import lipsam.signal.Audio;
import lipsam.signal.Span;

/** Stretches of samples were lost. */
public enum GapDamage implements BoxKind {
    GAPS;

    public static final NumberParameter COUNT = NumberParameter.of(
                    "restore.gap-count",
                    "Gaps",
                    8,
                    1,
                    40,
                    NumberParameter.Scale.WHOLE,
                    "How many gaps are cut, evenly spaced.")
            .allowing(0, 10_000);
    public static final NumberParameter LENGTH = NumberParameter.of(
                    "restore.gap-length",
                    "Gap length",
                    10,
                    1,
                    100,
                    NumberParameter.Scale.LOGARITHMIC,
                    "The length of each evenly spaced gap.")
            .allowing(0.1, 10_000)
            .in("ms");
    public static final IntervalsParameter MARKED = new IntervalsParameter(
            "restore.gaps",
            "Marked gaps",
            "Drag across the waveform to mark a gap. Marked gaps replace those that are found or evenly spaced.");

    /** Beyond this length, about twice the longest window, a gap would stay all but silent. */
    private static final double LONGEST_SECONDS = 0.5;
    /** A call that loses more than this share is hardly worth keeping, so such gaps are in doubt. A judgement. */
    private static final double MOST_LIKELY_SHARE = 0.15;

    @Override
    public String label() {
        return "Gaps";
    }

    @Override
    public String help() {
        return "Dropouts: short stretches in which the samples were lost.";
    }

    @Override
    public String latex() {
        return "F_0:\\ x_t=y_t\\ \\text{outside the gaps}";
    }

    @Override
    public List<Control> controls() {
        Predicate<Settings> even =
                now -> SceneSettings.isSimulated(now) && now.get(MARKED).isEmpty();
        return List.of(Control.common(COUNT, even), Control.common(LENGTH, even), Control.common(MARKED, now -> true));
    }

    @Override
    public Damage simulate(Excerpt clean, Settings settings, Remarks remarks) {
        Audio sound = clean.audio();
        List<Span> gaps =
                settings.get(MARKED).isEmpty() ? evenlySpaced(sound, settings) : marked(clean, settings, remarks);
        Audio cut = sound.copy();
        for (float[] samples : cut.channels()) {
            gaps.forEach(gap -> Arrays.fill(samples, gap.start(), gap.end(), 0));
        }
        return Boxes.damage(cut, marks(cut, clean.startTime(), channel -> gaps, remarks));
    }

    @Override
    public Damage find(Excerpt recording, Settings settings, Remarks remarks) {
        Audio observed = recording.audio();
        List<Span> marked = marked(recording, settings, remarks);
        boolean searches = settings.get(MARKED).isEmpty();
        Marks marks = marks(
                observed,
                recording.startTime(),
                channel -> searches ? Dropouts.in(observed.channel(channel), new BitSet()) : marked,
                remarks);
        double share = Boxes.damagedShare(observed, marks.boxes());
        if (searches && share > MOST_LIKELY_SHARE) {
            remarks.warn(
                    "The gaps make up " + Boxes.percent(share)
                            + " of the sound. So much silence may be part of it, as between beeps or short notes: listen before you keep the result.");
        }
        return Boxes.damage(observed, marks);
    }

    private static List<Span> evenlySpaced(Audio sound, Settings settings) {
        int count = settings.whole(COUNT);
        int length = Math.max(1, sound.framesIn(settings.get(LENGTH) / 1000));
        return IntStream.rangeClosed(1, count)
                .mapToObj(i -> (int) ((long) sound.frames() * i / (count + 1)))
                .map(centre -> new Span(centre, centre).widened(length / 2, length - length / 2, sound.frames()))
                .toList();
    }

    /** Marks are in seconds of the file, and spans in samples of the excerpt. */
    private static List<Span> marked(Excerpt excerpt, Settings settings, Remarks remarks) {
        Audio whole = excerpt.whole();
        if (settings.get(MARKED).stream().anyMatch(mark -> mark.start() >= whole.seconds())) {
            remarks.warn("A marked gap starts after the end of the sound, and is left out.");
        }
        Span within = excerpt.span();
        DoubleToIntFunction place = time -> Math.max(
                0, Math.min(within.length(), whole.framesIn(Math.min(time, whole.seconds())) - within.start()));
        return settings.get(MARKED).stream()
                .map(mark -> new Span(place.applyAsInt(mark.start()), place.applyAsInt(mark.end())))
                .filter(gap -> gap.length() > 0)
                .toList();
    }

    private static Marks marks(Audio observed, double startTime, IntFunction<List<Span>> finder, Remarks remarks) {
        List<Box> boxes = new ArrayList<>();
        Set<Span> all = new TreeSet<>(Comparator.comparingInt(Span::start).thenComparingInt(Span::end));
        for (List<Span> found : Boxes.ofEachChannel(observed, finder)) {
            List<Span> gaps = Span.runsOf(Box.lost(found).damaged());
            all.addAll(gaps);
            boxes.add(Box.lost(gaps.stream()
                    .filter(gap -> gap.length() <= observed.framesIn(LONGEST_SECONDS))
                    .toList()));
        }
        if (all.isEmpty()) {
            return new Marks(
                    boxes,
                    "No dropouts were found, so the sound is unchanged. If you can hear some, mark them yourself.",
                    () -> WindowChoice.forGaps(observed));
        }
        int window = WindowChoice.forGaps(observed);
        // A frame that lies wholly inside a gap has nothing to go by.
        List<Span> tooLong = all.stream().filter(gap -> gap.length() > window).toList();
        tooLong.stream()
                .max(Comparator.comparingInt(Span::length))
                .ifPresent(longest -> remarks.warn(Numbers.format(
                        "%s too long to fill: the longest lasts %.0f ms, from %.2f s on. In this sound, gaps of over %.0f ms stay silent in the middle, and those of over %.0f ms are left as they are.",
                        tooLong.size() == 1 ? "One gap is" : tooLong.size() + " gaps are",
                        1000.0 * longest.length() / observed.rate(),
                        startTime + longest.start() / (double) observed.rate(),
                        1000.0 * window / observed.rate(),
                        1000 * LONGEST_SECONDS)));
        return new Marks(boxes, summary(all, observed.rate()), () -> window);
    }

    private static String summary(Collection<Span> gaps, int rate) {
        String longest = Numbers.significant(
                1000.0 * gaps.stream().mapToInt(Span::length).max().orElseThrow() / rate, 3);
        return gaps.size() == 1
                ? "There is one gap, of " + longest + " ms."
                : "There are " + gaps.size() + " gaps, of up to " + longest + " ms.";
    }
}
