package lipsam.io.audio;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import lipsam.core.Numbers;
import lipsam.io.Source;
import lipsam.setting.IntervalsParameter;

/** Reads the label files that Audacity exports: a start and an end in seconds on each line, and then any text. */
public final class LabelFile {
    private static final int MOST_MEGABYTES = 8;

    /** A first label with a slip in it must not pass for a title, which would drop a gap. */
    private static final String LIKE_A_TIME = "[+-]?\\d*[.,]\\d+[^.]*";

    private LabelFile() {}

    /** Skips a title, and labels that mark a point, and says so in a note. */
    public static List<IntervalsParameter.Stretch> read(Source source, Consumer<String> notes) {
        List<String> lines = PlainText.decode(source.readAll(MOST_MEGABYTES, "a label file"))
                .lines()
                .map(String::strip)
                .toList();
        List<IntervalsParameter.Stretch> stretches = new ArrayList<>();
        List<Integer> titles = new ArrayList<>();
        List<Integer> points = new ArrayList<>();
        for (int number = 1; number <= lines.size(); number++) {
            String line = lines.get(number - 1);
            // A backslash starts the line that gives the frequencies of the label above.
            if (line.matches("[\\s;,]*|[\\\\#].*")) {
                continue;
            }
            String[] fields =
                    line.replace("\"", "").split(line.matches("[^,]*\\.[^,\\s;]*,.*") ? "[\\s;,]+" : "[\\s;]+", 3);
            double start = Numbers.parse(fields[0]).orElse(Double.NaN);
            double end =
                    fields.length < 2 ? Double.NaN : Numbers.parse(fields[1]).orElse(Double.NaN);
            if (start >= 0 && end > start) {
                stretches.add(new IntervalsParameter.Stretch(start, end));
            } else if (start == end) {
                points.add(number);
            } else if (!Double.isNaN(start + end)) {
                throw source.refusal(
                        "the label on line " + number
                                + " must start at 0 s or later, and end after its start. Select the whole gap before labelling it.");
            } else if (stretches.isEmpty() && points.isEmpty() && !fields[0].matches(LIKE_A_TIME)) {
                titles.add(number);
            } else {
                throw source.refusal(
                        "line " + number + " does not start with two times in seconds, such as 1.25 and 1.27.");
            }
        }
        if (stretches.isEmpty()) {
            throw source.refusal(
                    points.isEmpty()
                            ? "it holds no labels, which start with two times in seconds. Mark each gap, and export the labels again."
                            : "its labels mark only points. Select the whole gap before labelling it.");
        }
        if (!titles.isEmpty()) {
            notes.accept(source + ": skipped the title on " + named(titles) + ".");
        }
        if (!points.isEmpty()) {
            notes.accept(source + ": skipped " + named(points) + ", since a label at one point marks no stretch.");
        }
        return List.copyOf(stretches);
    }

    private static String named(List<Integer> lines) {
        return "line " + lines.get(0) + (lines.size() == 1 ? "" : " and " + (lines.size() - 1) + " more");
    }
}
