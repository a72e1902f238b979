package lipsam.chart;

import java.awt.Graphics2D;
import java.awt.color.ColorSpace;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.awt.image.ColorModel;
import java.awt.image.DataBuffer;
import java.awt.image.DataBufferInt;
import java.awt.image.DirectColorModel;
import java.awt.image.WritableRaster;
import java.util.Arrays;
import java.util.Optional;

/**
 * A picture drawn into pixels.
 *
 * @param pixels premultiplied ARGB, row by row
 */
public record Raster(int width, int height, int[] pixels, Optional<Placement> placement) {
    /** Draws on the calling thread.
     *
     * @param density pixels per unit of the picture
     * @param pixels at least width·height of them, to draw into
     */
    public static Raster draw(Picture picture, Look look, int width, int height, double density, int[] pixels) {
        Graphics2D graphics = wrap(width, height, pixels).createGraphics();
        try {
            Arrays.fill(pixels, 0, width * height, look.background().getRGB());
            graphics.scale(density, density);
            return new Raster(
                    width,
                    height,
                    pixels,
                    picture.draw(graphics, new Rectangle2D.Double(0, 0, width / density, height / density), look));
        } finally {
            graphics.dispose();
        }
    }

    BufferedImage image() {
        return wrap(width, height, pixels);
    }

    /** An image over the caller's array, so that a view can use one array for frame after frame. */
    private static BufferedImage wrap(int width, int height, int[] pixels) {
        int[] masks = {0xFF0000, 0xFF00, 0xFF, 0xFF000000};
        ColorModel model = new DirectColorModel(
                ColorSpace.getInstance(ColorSpace.CS_sRGB),
                32,
                masks[0],
                masks[1],
                masks[2],
                masks[3],
                true,
                DataBuffer.TYPE_INT);
        return new BufferedImage(
                model,
                WritableRaster.createPackedRaster(
                        new DataBufferInt(pixels, width * height), width, height, width, masks, null),
                true,
                null);
    }
}
