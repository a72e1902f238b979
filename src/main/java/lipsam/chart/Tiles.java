package lipsam.chart;

import java.util.function.Consumer;
import java.util.stream.IntStream;

/**
 * A coarse grid of values, each drawn as a sharp tile that reaches halfway to its neighbours. A tile whose value is NaN
 * is grey. Over tiles, a mark in {@link Ink#TEXT} turns black or white, whichever can be read there.
 *
 * @param columns the x of each column, rising
 * @param rows the y of each row, rising
 * @param values column by column, from the bottom up
 */
public record Tiles(double[] columns, double[] rows, double[] values, Scale key, ColourMap colours) implements Shading {
    /** Where the tiles around these rising places meet, with the two outer edges. */
    public static double[] edges(double[] places, Scale scale) {
        double[] edges = new double[places.length + 1];
        edges[0] = scale.low();
        edges[places.length] = scale.high();
        for (int i = 1; i < places.length; i++) {
            edges[i] = scale.valueAt((scale.share(places[i - 1]) + scale.share(places[i])) / 2);
        }
        return edges;
    }

    /** An axis on which the outer tiles are as wide as their neighbours. It takes at least two places. */
    public static Scale axis(String label, double[] places, boolean logarithmic, boolean whole) {
        int last = places.length - 1;
        Scale inner = new Scale(label, places[0], places[last], logarithmic, whole);
        return new Scale(
                label,
                inner.valueAt(-inner.share(places[1]) / 2),
                inner.valueAt(1 + (1 - inner.share(places[last - 1])) / 2),
                logarithmic,
                whole);
    }

    /** The position of the place whose tile holds a value. */
    public static int nearest(double[] places, Scale scale, double value) {
        int best = 0;
        double share = scale.share(value);
        while (best + 1 < places.length && scale.share(places[best]) + scale.share(places[best + 1]) < 2 * share) {
            best++;
        }
        return best;
    }

    @Override
    public double at(Scale x, Scale y, double atX, double atY) {
        return values[nearest(columns, x, atX) * rows.length + nearest(rows, y, atY)];
    }

    @Override
    public void forEachCell(Scale x, Scale y, Consumer<double[]> visitor) {
        IntStream.range(0, values.length)
                .forEach(
                        i -> visitor.accept(new double[] {columns[i / rows.length], rows[i % rows.length], values[i]}));
    }
}
