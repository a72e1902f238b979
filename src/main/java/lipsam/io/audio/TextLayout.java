package lipsam.io.audio;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import lipsam.core.InputException;

/**
 * How a text file parts its columns.
 *
 * @param separator a space stands for any run of white space
 */
record TextLayout(char separator) {
    private static final Pattern QUOTED = Pattern.compile("\"[^\"]*\"");
    /** No whole number is written as -0 or 05, or with an exponent. */
    private static final Pattern SURELY_DECIMAL = Pattern.compile("-0,|,0\\d|\\d[eE]|^[^,]*$");

    private static final Pattern SURELY_TWO_NUMBERS = Pattern.compile("\\.|,[^\\d]|,$|,[^\\s]*,");

    /**
     * @param rows some rows of numbers, which a title with commas in it must not be among
     * @param heading the line above them, or nothing
     */
    static TextLayout of(List<String> rows, String heading) {
        List<String> bare =
                rows.stream().map(row -> QUOTED.matcher(row).replaceAll("q")).toList();
        for (char separator : ";\t|".toCharArray()) {
            if (bare.stream().anyMatch(row -> row.strip().indexOf(separator) >= 0)) {
                return new TextLayout(separator);
            }
        }
        return new TextLayout(commaSeparates(bare, heading) ? ',' : ' ');
    }

    /** A comma may part two whole numbers or stand in one decimal number, and the wrong guess would go unnoticed. */
    private static boolean commaSeparates(List<String> rows, String heading) {
        if (rows.stream().noneMatch(row -> row.contains(","))) {
            return false;
        }
        if (rows.stream().anyMatch(row -> row.contains("q"))
                || rows.stream().anyMatch(SURELY_TWO_NUMBERS.asPredicate())) {
            return true;
        }
        if (rows.stream()
                        .anyMatch(SURELY_DECIMAL
                                .asPredicate()
                                .or(row -> row.strip().contains(" ")))
                || rows.stream().allMatch(row -> row.strip().startsWith("0,"))) {
            return false;
        }
        if (new TextLayout(',').cells(heading).size() == 2) {
            return true;
        }
        throw new InputException("'" + rows.get(0).strip()
                + "' may be one number or two. Use decimal points, or part the columns with semicolons.");
    }

    /** Without quotes, padding, and the empty cells that a spreadsheet adds at the end. */
    List<String> cells(String line) {
        List<String> cells = new ArrayList<>();
        StringBuilder cell = new StringBuilder();
        boolean quoted = false;
        for (int i = 0; i <= line.length(); i++) {
            char next = i < line.length() ? line.charAt(i) : separator;
            boolean parts = separator == ' ' ? Character.isWhitespace(next) : next == separator;
            if (next == '"') {
                quoted = !quoted;
            } else if (!parts || (quoted && i < line.length())) {
                cell.append(next);
            } else if (separator != ' ' || cell.length() > 0) {
                cells.add(cell.toString().strip());
                cell.setLength(0);
            }
        }
        while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
            cells.remove(cells.size() - 1);
        }
        return cells;
    }
}
