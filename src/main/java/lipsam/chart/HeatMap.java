package lipsam.chart;

import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;

/**
 * Values that fill a chart's whole area.
 *
 * @param values column by column, from the bottom up
 * @param key the range of the colour bar
 */
public record HeatMap(float[] values, int columns, int rows, Scale key, ColourMap colours) {
    BufferedImage image() {
        BufferedImage image = new BufferedImage(columns, rows, BufferedImage.TYPE_INT_RGB);
        int[] pixels = ((DataBufferInt) image.getRaster().getDataBuffer()).getData();
        for (int i = 0; i < values.length; i++) {
            pixels[(rows - 1 - i % rows) * columns + i / rows] = colours.argb(key.share(values[i]));
        }
        return image;
    }

    /** At shares of the width and the height. */
    double at(double across, double up) {
        return values[
                Math.max(0, Math.min(columns - 1, (int) (across * columns))) * rows
                        + Math.max(0, Math.min(rows - 1, (int) (up * rows)))];
    }
}
