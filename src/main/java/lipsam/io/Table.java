package lipsam.io;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;

/** Rows of text and numbers on their way to a CSV file. A number that is not finite is an empty cell. */
public final class Table {
    private static final CSVFormat FORMAT =
            CSVFormat.DEFAULT.builder().setRecordSeparator('\n').get();
    private static final Pattern SPREADSHEET_FORMULA = Pattern.compile("^(\\s*[=+\\-@]|[\\t\\r])");

    private final List<List<Object>> rows = new ArrayList<>();

    public Table(String... columns) {
        rows.add(List.of((Object[]) columns));
    }

    public Table add(Object... cells) {
        rows.add(Arrays.asList(cells));
        return this;
    }

    public String toCsv() {
        StringBuilder text = new StringBuilder();
        try (CSVPrinter printer = new CSVPrinter(text, FORMAT)) {
            for (List<Object> row : rows) {
                printer.printRecord(row.stream().map(Table::cell));
            }
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return text.toString();
    }

    public void write(Path file) {
        AtomicFile.writeText(file, toCsv());
    }

    private static String cell(Object value) {
        if (value instanceof Number number) {
            return Double.isFinite(number.doubleValue()) ? number.toString() : "";
        }
        String text = value.toString();
        // A leading apostrophe keeps a spreadsheet from running a file name or a formula as code.
        return SPREADSHEET_FORMULA.matcher(text).find() ? "'" + text : text;
    }
}
