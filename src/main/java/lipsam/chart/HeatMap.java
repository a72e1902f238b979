package lipsam.chart;

import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.util.function.Consumer;

/**
 * Values that fill a chart's whole area.
 *
 * @param values column by column, from the bottom up
 * @param key the range of the colour bar
 */
public record HeatMap(float[] values, int columns, int rows, Scale key, ColourMap colours) implements Shading {
    BufferedImage image() {
        BufferedImage image = new BufferedImage(columns, rows, BufferedImage.TYPE_INT_RGB);
        int[] pixels = ((DataBufferInt) image.getRaster().getDataBuffer()).getData();
        for (int i = 0; i < values.length; i++) {
            pixels[(rows - 1 - i % rows) * columns + i / rows] = colours.argb(key.share(values[i]));
        }
        return image;
    }

    @Override
    public double at(Scale x, Scale y, double atX, double atY) {
        return values[
                Math.max(0, Math.min(columns - 1, (int) (x.share(atX) * columns))) * rows
                        + Math.max(0, Math.min(rows - 1, (int) (y.share(atY) * rows)))];
    }

    @Override
    public void forEachCell(Scale x, Scale y, Consumer<double[]> visitor) {
        for (int i = 0; i < values.length; i++) {
            int column = i / rows;
            visitor.accept(
                    new double[] {x.valueAt((column + 0.5) / columns), y.valueAt((i % rows + 0.5) / rows), values[i]});
        }
    }
}
