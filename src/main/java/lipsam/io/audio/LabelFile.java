package lipsam.io.audio;

import java.util.ArrayList;
import java.util.List;
import lipsam.core.Numbers;
import lipsam.io.Source;
import lipsam.setting.IntervalsParameter;

/** Reads the label files that Audacity exports: a start and an end in seconds on each line, and then any text. */
public final class LabelFile {
    private static final int MOST_MEGABYTES = 8;

    private LabelFile() {}

    public static List<IntervalsParameter.Stretch> read(Source source) {
        List<String> lines = PlainText.decode(source.readAll(MOST_MEGABYTES, "a label file"))
                .lines()
                .map(String::strip)
                .toList();
        List<IntervalsParameter.Stretch> stretches = new ArrayList<>();
        for (int i = 0; i < lines.size(); i++) {
            // A backslash starts the line that gives the frequencies of the label above.
            if (!lines.get(i).matches("[\\s;,]*|[\\\\#].*")) {
                stretches.add(stretch(source, lines.get(i), i + 1));
            }
        }
        if (stretches.isEmpty()) {
            throw source.refusal("it holds no labels. Mark each gap, and export the labels again.");
        }
        return List.copyOf(stretches);
    }

    private static IntervalsParameter.Stretch stretch(Source source, String line, int number) {
        String[] fields =
                line.replace("\"", "").split(line.matches("[^,]*\\.[^,\\s;]*,.*") ? "[\\s;,]+" : "[\\s;]+", 3);
        double start = Numbers.parse(fields[0]).orElse(Double.NaN);
        double end = fields.length < 2 ? Double.NaN : Numbers.parse(fields[1]).orElse(Double.NaN);
        if (Double.isNaN(start + end)) {
            throw source.refusal(
                    "line " + number + " does not start with two times in seconds, such as 1.25 and 1.27.");
        }
        if (!(start >= 0 && end > start)) {
            throw source.refusal(
                    "the label on line " + number
                            + " must start at 0 s or later, and end after its start. Select the whole gap before labelling it.");
        }
        return new IntervalsParameter.Stretch(start, end);
    }
}
