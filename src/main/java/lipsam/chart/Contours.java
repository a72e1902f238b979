package lipsam.chart;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * Lines on a grid whose values are given column by column. Each is made of separate strokes, with NaN between them.
 *
 * @param columns the x of each column, rising
 * @param rows the y of each row, rising
 */
public record Contours(Scale x, Scale y, double[] columns, double[] rows) {
    /** A label keeps this share of the plot between itself and the next, or is left out. */
    private static final double LABEL_ROOM = 0.075;

    /** On a plot of the usual width. */
    private static final int LETTERS_IN_LABEL_ROOM = 3;

    /**
     * Contours, by marching squares. A square with a corner that is not finite has none.
     *
     * @param key names the levels. If it is logarithmic, so is the interpolation.
     * @param others the marks that the labels keep clear of
     */
    public List<Mark> labelled(double[] values, Scale key, List<Double> levels, List<Mark> others) {
        double[] shares = Arrays.stream(values).map(key::share).toArray();
        List<double[]> crowd = placesOf(others);
        List<Mark> lines = new ArrayList<>();
        List<Mark> labels = new ArrayList<>();
        for (double level : levels) {
            List<double[]> points = crossings(shares, key.share(level));
            lines.add(strokes(key.label() + " = " + key.tickLabel(level), Ink.TEXT, Mark.Pen.FAINT, points)
                    .unlisted());
            points.stream()
                    .max(Comparator.comparingDouble(point -> room(point, crowd)))
                    .filter(point -> room(point, crowd) > LABEL_ROOM)
                    .ifPresent(point -> {
                        crowd.add(point);
                        labels.add(Mark.note(key.tickLabel(level), Ink.TEXT, Mark.Side.CENTRE, point[0], point[1]));
                    });
        }
        lines.addAll(labels);
        return lines;
    }

    /** Of some points as {x, y}, the one that lies furthest from the edges and from other marks. */
    public double[] roomiest(List<double[]> points, List<Mark> others) {
        List<double[]> crowd = placesOf(others);
        return Collections.max(points, Comparator.comparingDouble(point -> room(point, crowd)));
    }

    /** The border around the tiles of some cells. */
    public Mark outline(String name, Ink ink, IntPredicate inside) {
        double[] across = Tiles.edges(columns, x);
        double[] up = Tiles.edges(rows, y);
        List<double[]> points = new ArrayList<>();
        for (int i = 0; i <= columns.length; i++) {
            for (int j = 0; j <= rows.length; j++) {
                if (holds(inside, i, j) != holds(inside, i - 1, j)) {
                    points.addAll(List.of(new double[] {across[i], up[j]}, new double[] {across[i], up[j + 1]}));
                }
                if (holds(inside, i, j) != holds(inside, i, j - 1)) {
                    points.addAll(List.of(new double[] {across[i], up[j]}, new double[] {across[i + 1], up[j]}));
                }
            }
        }
        return strokes(name, ink, Mark.Pen.SOLID, points);
    }

    /** The two ends of each stroke at which the values pass a level. */
    List<double[]> crossings(double[] values, double level) {
        List<double[]> points = new ArrayList<>();
        for (int i = 0; i + 1 < columns.length; i++) {
            for (int j = 0; j + 1 < rows.length; j++) {
                int first = i * rows.length + j;
                int[] corners = {first, first + rows.length, first + rows.length + 1, first + 1};
                if (Arrays.stream(corners).allMatch(corner -> Double.isFinite(values[corner]))) {
                    points.addAll(crossings(values, level, corners));
                }
            }
        }
        return points;
    }

    /** A saddle has four crossings, and the mean of the corners says which belong together. */
    private List<double[]> crossings(double[] values, double level, int[] corners) {
        double mean = Arrays.stream(corners).mapToDouble(i -> values[i]).sum() / corners.length;
        int start = (mean > level) == (values[corners[0]] > level) ? 0 : 1;
        List<double[]> points = new ArrayList<>();
        for (int side = start; side < start + corners.length; side++) {
            int from = corners[side % corners.length];
            int to = corners[(side + 1) % corners.length];
            if ((values[from] > level) != (values[to] > level)) {
                double way = (level - values[from]) / (values[to] - values[from]);
                points.add(new double[] {
                    between(x, columns[from / rows.length], columns[to / rows.length], way),
                    between(y, rows[from % rows.length], rows[to % rows.length], way)
                });
            }
        }
        return points;
    }

    /** A note also takes the room to its left and right. */
    private List<double[]> placesOf(List<Mark> marks) {
        List<double[]> places = new ArrayList<>();
        for (Mark mark : marks) {
            int reach = mark instanceof Mark.Note note ? note.text().length() / LETTERS_IN_LABEL_ROOM : 0;
            double lift = mark instanceof Mark.Note note && note.side() == Mark.Side.ABOVE ? LABEL_ROOM : 0;
            for (int i = 0; i < mark.x().length; i++) {
                for (int step = -reach; step <= reach; step++) {
                    places.add(new double[] {
                        x.valueAt(x.share(mark.x()[i]) + step * LABEL_ROOM / 2), y.valueAt(y.share(mark.y()[i]) + lift)
                    });
                }
            }
        }
        places.removeIf(place -> Double.isNaN(place[0]));
        return places;
    }

    /** The distance to the nearest other point or edge, in shares of the plot. An edge may be half as far. */
    private double room(double[] point, List<double[]> others) {
        double across = x.share(point[0]);
        double up = y.share(point[1]);
        return others.stream()
                .mapToDouble(other -> Math.hypot(x.share(other[0]) - across, y.share(other[1]) - up))
                .reduce(1 - 2 * Math.max(Math.abs(across - 0.5), Math.abs(up - 0.5)), Math::min);
    }

    private boolean holds(IntPredicate inside, int column, int row) {
        return column >= 0
                && column < columns.length
                && row >= 0
                && row < rows.length
                && inside.test(column * rows.length + row);
    }

    private static double between(Scale scale, double from, double to, double way) {
        return scale.valueAt(scale.share(from) + way * (scale.share(to) - scale.share(from)));
    }

    private static Mark strokes(String name, Ink ink, Mark.Pen pen, List<double[]> ends) {
        return new Mark.Curve(name, ink, pen, withGaps(ends, 0), withGaps(ends, 1));
    }

    private static double[] withGaps(List<double[]> ends, int coordinate) {
        return IntStream.range(0, ends.size() / 2 * 3)
                .mapToDouble(i -> i % 3 == 2 ? Double.NaN : ends.get(i - i / 3)[coordinate])
                .toArray();
    }
}
