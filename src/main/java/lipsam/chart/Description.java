package lipsam.chart;

import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lipsam.core.Numbers;

/** A chart in words, for a screen reader or an image's alternative text. All of it is read off the chart's data. */
public final class Description {
    /** A listener cannot keep more series than this in mind. */
    private static final int MOST_SERIES = 8;

    /** A turn of less than this share of the axis is not seen as one. */
    private static final double VISIBLE = 0.02;

    /** Nearer to zero than this share of a linear axis, a value is rounding noise, as in sin(16π). */
    private static final double ROUNDING = 1e-12;

    private final Chart chart;

    private Description(Chart chart) {
        this.chart = chart;
    }

    public static String of(Chart chart) {
        return new Description(chart)
                .sentences()
                .filter(sentence -> !sentence.isBlank())
                .map(sentence -> sentence.matches("(?s).*[.?…]") ? sentence : sentence + ".")
                .collect(Collectors.joining(" "));
    }

    private Stream<String> sentences() {
        if (!chart.message.isEmpty()) {
            return Stream.of(chart.title(), chart.message);
        }
        String axes = axis("Across", chart.x)
                + (chart.options.contains(Chart.Option.NO_Y_AXIS) ? "" : ". " + axis("Up", chart.y));
        return Stream.of(
                        Stream.of(chart.title(), axes),
                        Stream.ofNullable(chart.heat).map(this::colours),
                        series(),
                        notes())
                .flatMap(Function.identity());
    }

    private static String axis(String direction, Scale scale) {
        return direction + ": " + (scale.label().isEmpty() ? "" : scale.label() + ", ") + number(scale.low(), scale)
                + " to " + number(scale.high(), scale) + (scale.logarithmic() ? ", logarithmic" : "");
    }

    private String colours(Shading heat) {
        double[] highest = {0, 0, Double.NEGATIVE_INFINITY};
        DoubleSummaryStatistics values = new DoubleSummaryStatistics();
        heat.forEachCell(chart.x, chart.y, cell -> {
            if (Double.isFinite(cell[2])) {
                values.accept(cell[2]);
                if (cell[2] > highest[2]) {
                    System.arraycopy(cell, 0, highest, 0, highest.length);
                }
            }
        });
        String colour =
                "Colour: " + (heat.key().label().isEmpty() ? "" : heat.key().label() + ", ");
        if (values.getCount() == 0 || values.getMin() == values.getMax()) {
            return colour
                    + (values.getCount() == 0 ? "no values" : number(values.getMax(), heat.key()) + " everywhere");
        }
        return colour + number(values.getMin(), heat.key()) + " to " + number(values.getMax(), heat.key())
                + ", highest at " + point(highest[0], highest[1]);
    }

    /** Marks of one name are one series, of which the mark with most points tells most. */
    private Stream<String> series() {
        Map<String, Mark> named = new LinkedHashMap<>();
        chart.marks.stream()
                .filter(mark -> !mark.name().isEmpty())
                .sorted(Comparator.comparing(mark -> mark instanceof Mark.Unlisted))
                .forEach(mark -> named.merge(
                        mark.name(), mark, (one, other) -> other.x().length > one.x().length ? other : one));
        List<String> told = named.values().stream().map(this::series).toList();
        return Stream.concat(
                told.stream().limit(MOST_SERIES),
                Stream.of(told.size() > MOST_SERIES ? "And " + (told.size() - MOST_SERIES) + " more" : ""));
    }

    private String series(Mark mark) {
        if (mark.x().length == 0) {
            return "Legend: " + mark.name();
        }
        int[] drawn = IntStream.range(0, mark.x().length)
                .filter(i -> Double.isFinite(mark.x()[i]) && Double.isFinite(mark.y()[i]))
                .toArray();
        double[] x = Arrays.stream(drawn).mapToDouble(i -> mark.x()[i]).toArray();
        double[] y = Arrays.stream(drawn).mapToDouble(i -> mark.y()[i]).toArray();
        return mark.name() + ": " + shape(mark.drawn(), x, y);
    }

    private String shape(Mark mark, double[] x, double[] y) {
        if (x.length <= 1) {
            return x.length == 0 ? "no values" : "at " + point(x[0], y[0]);
        }
        boolean goesRight =
                x[x.length - 1] > x[0] && IntStream.range(1, x.length).allMatch(i -> x[i] >= x[i - 1]);
        if (mark instanceof Mark.Curve && goesRight) {
            return course(x, y);
        }
        String what =
                mark instanceof Mark.Dots ? x.length + " points" : mark instanceof Mark.Area ? "an area" : "a line";
        return what + ", " + range(x, chart.x) + " across and " + range(y, chart.y) + " up";
    }

    /** How a function goes from left to right. */
    private String course(double[] x, double[] y) {
        int last = y.length - 1;
        int top = 0;
        int bottom = 0;
        for (int i = 1; i <= last; i++) {
            top = y[i] > y[top] ? i : top;
            bottom = y[i] < y[bottom] ? i : bottom;
        }
        if (number(y[top], chart.y).equals(number(y[bottom], chart.y))) {
            return "level at " + number(y[0], chart.y);
        }
        boolean peaks = isAbove(y[top], Math.max(y[0], y[last]));
        boolean dips = isAbove(Math.min(y[0], y[last]), y[bottom]);
        int falls = falls(y);
        String verb =
                falls > 1 ? "swings " + falls + " times" : peaks || dips ? "goes" : y[last] > y[0] ? "rises" : "falls";
        return verb + " from " + point(x[0], y[0]) + " to "
                + point(x[last], y[last])
                + (peaks ? ", highest at " + point(x[top], y[top]) : "")
                + (dips ? ", lowest at " + point(x[bottom], y[bottom]) : "");
    }

    /** How often it visibly turns downwards. */
    private int falls(double[] y) {
        int falls = 0;
        boolean rising = true;
        double turn = y[0];
        for (double value : y) {
            if (rising ? isAbove(turn, value) : isAbove(value, turn)) {
                falls += rising ? 1 : 0;
                rising = !rising;
            }
            turn = rising ? Math.max(turn, value) : Math.min(turn, value);
        }
        return falls;
    }

    private boolean isAbove(double one, double other) {
        return chart.y.share(one) - chart.y.share(other) > VISIBLE;
    }

    private Stream<String> notes() {
        String words = chart.marks.stream()
                .flatMap(mark -> mark.drawn() instanceof Mark.Note note ? Stream.of(note.text()) : Stream.empty())
                .distinct()
                .limit(2 * MOST_SERIES)
                .collect(Collectors.joining("; "));
        return Stream.of(words.isEmpty() ? "" : "Labels: " + words);
    }

    private static String range(double[] values, Scale axis) {
        DoubleSummaryStatistics range = Arrays.stream(values).summaryStatistics();
        String low = number(range.getMin(), axis);
        String high = number(range.getMax(), axis);
        return low.equals(high) ? low : low + " to " + high;
    }

    private String point(double x, double y) {
        return "(" + number(x, chart.x) + ", " + number(y, chart.y) + ")";
    }

    private static String number(double value, Scale axis) {
        boolean noise = !axis.logarithmic() && Math.abs(value) < ROUNDING * (axis.high() - axis.low());
        return Numbers.worded(noise ? 0 : value);
    }
}
