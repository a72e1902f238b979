package lipsam.chart;

import java.awt.Dimension;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Base64;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/**
 * A picture that a web page holds within itself, dark on white.
 *
 * @param address a {@code data:} address
 * @param width in the page's pixels, as is the height
 */
public record InlineImage(String address, int width, int height) {
    /** Sharp on a phone and on paper. It is whole, so that a plain screen loses no thin stroke in shrinking it. */
    private static final int DENSITY = 2;

    /** Lines and type stay well under this as PNG. A spectrogram does not, and loses little as JPEG. */
    private static final int LARGEST_PNG_BYTES = 80_000;

    private static final float JPEG_QUALITY = 0.85f;

    public static InlineImage of(Equation equation) {
        Dimension size = equation.size(Look.LIGHT);
        // A slanted letter reaches a little past its box.
        return of(equation, size.width + 4, size.height + 4);
    }

    public static InlineImage of(Picture picture, int width, int height) {
        int across = width * DENSITY;
        int down = height * DENSITY;
        // JPEG has no transparency.
        BufferedImage opaque = new BufferedImage(across, down, BufferedImage.TYPE_INT_RGB);
        Raster.draw(
                picture,
                Look.LIGHT,
                across,
                down,
                DENSITY,
                ((DataBufferInt) opaque.getRaster().getDataBuffer()).getData());
        byte[] png = encode(opaque, "png");
        boolean lossless = png.length <= LARGEST_PNG_BYTES;
        return new InlineImage(
                "data:image/" + (lossless ? "png" : "jpeg") + ";base64,"
                        + Base64.getEncoder().encodeToString(lossless ? png : encode(opaque, "jpeg")),
                width,
                height);
    }

    private static byte[] encode(BufferedImage image, String format) {
        ImageWriter writer = ImageIO.getImageWritersByFormatName(format).next();
        ImageWriteParam options = writer.getDefaultWriteParam();
        if (format.equals("jpeg")) {
            options.setCompressionMode(ImageWriteParam.MODE_EXPLICIT);
            options.setCompressionQuality(JPEG_QUALITY);
        }
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ImageOutputStream stream = new MemoryCacheImageOutputStream(bytes)) {
            writer.setOutput(stream);
            writer.write(null, new IIOImage(image, null, null), options);
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        } finally {
            writer.dispose();
        }
        return bytes.toByteArray();
    }
}
