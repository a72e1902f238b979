package lipsam.io.audio;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import lipsam.core.Cancellation;
import lipsam.core.InputException;
import lipsam.core.Numbers;

/** Columns of numbers under an optional header, which covers CSV files and REW's exports. */
final class TextDecoder {
    private static final int MOST_LINES = 4_000_000;
    private static final int SAMPLED_ROWS = 2000;
    private static final String SPREADSHEET_ERROR = "#(N/A|[A-Z/0]+[!?])";
    private static final Pattern COMMENT = Pattern.compile("\\s*(?!" + SPREADSHEET_ERROR + ")([#%*]|//)");
    private static final Pattern EMPTY = Pattern.compile("[\\s,;|\"]*");
    private static final Pattern PARTS = Pattern.compile("[\\s,;|\"]+");
    private static final Pattern NOT_FINITE = Pattern.compile("(?i)[+-]?(nan|inf|infinity)");

    /** A decimal number, perhaps with a slip after it, or what a spreadsheet writes for a missing one. */
    private static final Pattern LIKE_A_SAMPLE =
            Pattern.compile("(?i)[+-]?\\p{Nd}*[.,．]\\p{Nd}\\S*|0|n/?a|null|" + SPREADSHEET_ERROR);

    private final List<String> lines;
    /** The lines that hold samples, counted from 0. */
    private final int[] rows;

    private final TextHeader header;
    private final TextLayout layout;

    private TextDecoder(String text) {
        lines = text.lines().limit(MOST_LINES + 1).toList();
        if (lines.size() > MOST_LINES) {
            throw new InputException("it has more than " + MOST_LINES + " lines, the limit for text. Save it as WAV.");
        }
        int first = IntStream.range(0, lines.size())
                .filter(this::startsTheNumbers)
                .findFirst()
                .orElseThrow(
                        () -> new InputException("it is not audio in a known format, but text, and no line holds only"
                                + " numbers. If it is a table of samples, delete the columns of words."));
        rows = IntStream.range(first, lines.size())
                .filter(i ->
                        !isEmpty(lines.get(i)) && !COMMENT.matcher(lines.get(i)).lookingAt())
                .toArray();
        header = new TextHeader(
                lines.subList(0, first).stream().filter(line -> !isEmpty(line)).toList());
        // Spread over the file, since a response may start with a second of plain zeros.
        layout = TextLayout.of(
                IntStream.iterate(0, i -> i < rows.length, i -> i + 1 + rows.length / SAMPLED_ROWS)
                        .mapToObj(i -> lines.get(rows[i]))
                        .filter(TextDecoder::isAllNumbers)
                        .toList(),
                header.lastLine());
    }

    static void decode(ByteReader in, AudioSink sink) throws IOException {
        new TextDecoder(PlainText.decode(NumberFile.readRest(in))).sendTo(sink);
    }

    private void sendTo(AudioSink sink) {
        NumberFile file = new NumberFile();
        List<String> firstRow = layout.cells(lines.get(rows[0]));
        // A table need not start in a sheet's first column.
        int margin = (int) firstRow.stream().takeWhile(String::isEmpty).count();
        int columns = firstRow.size() - margin;
        requireNoRowInHeader(firstRow.size());
        file.reserve((long) rows.length * columns);
        double[] values = values(margin, columns);
        if (columns > Math.max(rows.length, 8)) {
            file.add(NamedSamples.split("row", new int[] {rows.length, columns}, true, false, i -> values[i]));
        } else {
            NumberFile.requireFewChannels(columns);
            List<String> names = header.columnNames(layout, firstRow.size());
            for (int column = 0; column < columns; column++) {
                int offset = column;
                double[] series = new double[rows.length];
                Arrays.setAll(series, n -> values[n * columns + offset]);
                requireNoCountAbove(series);
                file.add(List.of(new NamedSamples(names.get(margin + column), series)));
            }
        }
        file.state(header.statedRate());
        file.mention(header.mentionedRate());
        file.sendTo(sink, header.lines().stream().anyMatch(line -> line.contains("by REW")) ? "REW text" : "Text");
        if (rows.length < header.length()) {
            sink.warn(Refusals.CUT_OFF);
        }
    }

    private double[] values(int margin, int columns) {
        double[] values = new double[rows.length * columns];
        for (int n = 0; n < rows.length; n++) {
            Cancellation.check();
            int line = rows[n] + 1;
            List<String> cells = layout.cells(lines.get(rows[n]));
            if (cells.size() != margin + columns
                    || !String.join("", cells.subList(0, margin)).isEmpty()) {
                throw new InputException("line " + line + ", " + quote(lines.get(rows[n]))
                        + ", has other columns than line " + (rows[0] + 1) + ", " + quote(lines.get(rows[0]))
                        + ". Give every line the same columns.");
            }
            for (int column = 0; column < columns; column++) {
                String cell = cells.get(margin + column);
                values[n * columns + column] = Numbers.parse(cell).orElseThrow(() -> notANumber(line, cell));
            }
        }
        return values;
    }

    /** A first row with a slip in it must not pass for a header, which would drop a sample. */
    private void requireNoRowInHeader(int columns) {
        List<String> cells = layout.cells(header.lastLine());
        if (cells.size() == columns
                && cells.stream().anyMatch(LIKE_A_SAMPLE.asMatchPredicate())
                && !COMMENT.matcher(header.lastLine()).lookingAt()
                && new TextHeader(List.of(header.lastLine())).mentionedRate().isEmpty()
                && !isColumnNumbers(cells)) {
            throw notANumber(
                    lines.subList(0, rows[0]).lastIndexOf(header.lastLine()) + 1,
                    cells.stream()
                            .filter(cell -> Numbers.parse(cell).isEmpty())
                            .findFirst()
                            .orElse(header.lastLine()));
        }
    }

    /** Some programs put the rate or the length first, with no label. As a sample it would drown the response. */
    private void requireNoCountAbove(double[] series) {
        double peak = Arrays.stream(series).skip(1).map(Math::abs).max().orElse(0);
        if (series[0] >= 1000 && series[0] == Math.rint(series[0]) && peak > 0 && peak < series[0] / 100) {
            String value = Numbers.significant(series[0], 9);
            throw new InputException("line " + (rows[0] + 1) + " holds " + value
                    + ", which is far above every sample. If it is the rate, write 'rate: " + value
                    + "'. Otherwise delete it.");
        }
    }

    /** Unless told otherwise, pandas heads its columns 0, 1, 2 and so on, above numbers that all have a point. */
    private boolean startsTheNumbers(int index) {
        String line = lines.get(index);
        if (!isAllNumbers(line)) {
            return false;
        }
        List<String> cells = new TextLayout(',').cells(line);
        boolean fromPandas = index == 0 && lines.size() > 2 && cells.size() > 1 && isColumnNumbers(cells);
        if (!fromPandas) {
            return true;
        }
        // "0,1" may also be the time 0 with the sample 1, and then the times go on evenly.
        double[] next = lines.subList(1, 3).stream()
                .mapToDouble(row -> Numbers.parse(row.split(",", -1)[0]).orElse(Double.NaN))
                .toArray();
        boolean timed = !cells.get(0).isEmpty() && next[0] > 0 && Math.abs(next[1] / next[0] - 2) < 0.1;
        return timed || !lines.get(1).contains(".");
    }

    private static boolean isColumnNumbers(List<String> cells) {
        int margin = cells.get(0).isEmpty() ? 1 : 0;
        return IntStream.range(margin, cells.size()).allMatch(i -> cells.get(i).equals(Integer.toString(i - margin)));
    }

    /** True whatever the layout, since a comma parts one decimal number into two that are numbers too. */
    private static boolean isAllNumbers(String line) {
        return !isEmpty(line)
                && PARTS.splitAsStream(line)
                        .allMatch(part -> part.isEmpty()
                                || Numbers.parse(part).isPresent()
                                || NOT_FINITE.matcher(part).matches());
    }

    private static boolean isEmpty(String line) {
        return EMPTY.matcher(line).matches();
    }

    private static InputException notANumber(int line, String cell) {
        return new InputException("line " + line + " has " + (cell.isEmpty() ? "an empty cell" : quote(cell))
                + " where a finite number such as -0.25 belongs. Correct or delete it.");
    }

    private static String quote(String text) {
        String plain = text.strip();
        return "'" + (plain.length() > 40 ? plain.substring(0, 40) + "…" : plain) + "'";
    }
}
