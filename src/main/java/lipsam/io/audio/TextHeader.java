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
    private static final String NUMBER = "(?<value>\\d{1,9}(?:[.,]\\d{1,30})?(?:e[+-]?\\d{1,2})?)";
    private static final String UNIT = "(?:[ _]?[(\\[]?(?:k?hz|[muµμ]?s|seconds)[)\\]]?)?";
    private static final List<Pattern> RATES = statements(StatedRate.RATE_NAME);
    private static final List<Pattern> INTERVALS = statements(StatedRate.INTERVAL_NAME);
    private static final List<Pattern> LENGTHS = statements("response length");
    private static final Pattern FREQUENCY = Pattern.compile("(?i)\\W*(freq\\w*|f|hz)(\\W.*)?");

    /** "Sample rate: 48 kHz" and "fs;48000", or REW's "48000 // Sample rate". */
    private static List<Pattern> statements(String name) {
        return List.of(
                Pattern.compile("(?i)(?<!\\p{L})(?<!bit )(?:" + name + ")" + UNIT + "[\\s\":=,;]+" + NUMBER + UNIT),
                Pattern.compile("(?i)^\\s*" + NUMBER + "\\s*//\\s*(?:" + name + ")" + UNIT));
    }

    OptionalInt rate() {
        Optional<Matcher> rate = find(RATES);
        if (rate.isPresent()) {
            double value = value(rate.get()).doubleValue();
            boolean kilohertz = rate.get().group().toLowerCase(Locale.ROOT).contains("khz");
            // No sound is sampled at 44.1 Hz, so "44,100" has a separator of thousands.
            boolean grouped = rate.get().group("value").matches("\\d{1,3}[.,]\\d{3}");
            return StatedRate.rounded(kilohertz || grouped ? 1000 * value : value, 0);
        }
        return find(INTERVALS)
                .map(found -> {
                    double interval = value(found).doubleValue();
                    return StatedRate.rounded(
                            1 / (interval * StatedRate.secondsPer(found.group())),
                            value(found).ulp().doubleValue() / 2 / interval);
                })
                .orElse(OptionalInt.empty());
    }

    /** How many samples REW says will follow; 0 in other files. */
    long length() {
        return find(LENGTHS).map(found -> value(found).longValue()).orElse(0L);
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

    private Optional<Matcher> find(List<Pattern> patterns) {
        return lines.stream()
                .flatMap(line -> patterns.stream().map(pattern -> pattern.matcher(line)))
                .filter(Matcher::find)
                .findFirst();
    }

    private static BigDecimal value(Matcher statement) {
        return new BigDecimal(statement.group("value").replace(',', '.'));
    }
}
