package lipsam.io.audio;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import lipsam.core.InputException;

/** The lines above a text file's numbers: a title, comments, the names of the columns, or what REW writes. */
record TextHeader(List<String> lines) {
    /** The start of a date or a time of day is no value. */
    private static final String NUMBER = "(?<value>(?>\\d{1,9}(?:[.,]\\d{1,30})?(?:e[+-]?\\d{1,2})?))(?![-/:.]\\d)";

    private static final String UNIT = "(?:[ _]?[(\\[]?(?:k?hz|[muµμ]?s|seconds)[)\\]]?)?";
    private static final Pattern FREQUENCY = Pattern.compile("(?i)\\W*(freq\\w*|f|hz)(\\W.*)?");

    /** How a header gives a named value. In each pattern, NAME stands for the name. */
    private enum Form {
        /** REW's "48000 // Sample rate". */
        FIELD("^\\s*" + NUMBER + "\\s*//\\s*(?:NAME)" + UNIT),
        /** "Sample rate: 48 kHz" or "fs;48000", with nothing else on the line. */
        LINE("^\\W*(?:NAME)" + UNIT + "[\\s\":=,;]+" + NUMBER + UNIT + "\\W*$"),
        /** The same among other words, where it may be part of a title. */
        MENTION("(?<!\\p{L})(?<!bit )(?:NAME)" + UNIT + "[\\s\":=,;]+" + NUMBER + UNIT);

        private final String pattern;

        Form(String pattern) {
            this.pattern = pattern;
        }
    }

    OptionalInt statedRate() {
        OptionalInt field = rate(Form.FIELD);
        return field.isPresent() ? field : rate(Form.LINE);
    }

    /** A rate in free text, which counts only where the file gives no other. */
    OptionalInt mentionedRate() {
        return rate(Form.MENTION);
    }

    /** How many samples REW says will follow; 0 in other files. */
    long length() {
        return find(Form.FIELD, "response length")
                .map(found -> value(found).longValue())
                .orElse(0L);
    }

    String lastLine() {
        return lines.isEmpty() ? "" : lines.get(lines.size() - 1);
    }

    /** From the last line if that has a cell for each column, and otherwise by number. */
    List<String> columnNames(TextLayout layout, int columns) {
        // A unit belongs to the name before it, even where spaces part the columns.
        String heading = lastLine().replaceFirst("^\\s*[#%*]+", "").replaceAll(" +(?=[(\\[])", "");
        List<String> names = layout.cells(heading);
        if (columns > 1 && FREQUENCY.matcher(heading).matches() && names.size() >= columns) {
            throw new InputException(
                    "it lists frequencies, so it is a frequency response. Export the impulse response instead.");
        }
        return IntStream.range(0, columns)
                .mapToObj(i -> names.size() == columns && !names.get(i).isEmpty() ? names.get(i) : "column " + (i + 1))
                .toList();
    }

    private OptionalInt rate(Form form) {
        Optional<Matcher> rate = find(form, StatedRate.RATE_NAME);
        if (rate.isPresent()) {
            double value = value(rate.get()).doubleValue();
            boolean kilohertz = rate.get().group().toLowerCase(Locale.ROOT).contains("khz");
            // No sound is sampled at 44.1 Hz, so "44,100" has a separator of thousands.
            boolean grouped = rate.get().group("value").matches("\\d{1,3}[.,]\\d{3}");
            return StatedRate.rounded(kilohertz || grouped ? 1000 * value : value, 0);
        }
        return find(form, StatedRate.INTERVAL_NAME)
                .map(found -> {
                    double interval = value(found).doubleValue();
                    return StatedRate.rounded(
                            1 / (interval * StatedRate.secondsPer(found.group())),
                            value(found).ulp().doubleValue() / 2 / interval);
                })
                .orElse(OptionalInt.empty());
    }

    private Optional<Matcher> find(Form form, String name) {
        Pattern pattern = Pattern.compile(form.pattern.replace("NAME", name), Pattern.CASE_INSENSITIVE);
        return lines.stream().map(pattern::matcher).filter(Matcher::find).findFirst();
    }

    private static BigDecimal value(Matcher statement) {
        return new BigDecimal(statement.group("value").replace(',', '.'));
    }
}
