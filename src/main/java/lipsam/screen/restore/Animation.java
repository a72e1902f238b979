package lipsam.screen.restore;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.ImageWriter;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import lipsam.chart.Look;
import lipsam.chart.Raster;
import lipsam.core.Cancellation;
import lipsam.io.AtomicFile;
import lipsam.setting.Settings;
import lipsam.signal.Signals;

/** A run as a looping GIF for slides. */
public final class Animation {
    private static final int WIDTH = 1120;
    private static final int HEIGHT = 630;
    private static final double DENSITY = 1.15;
    private static final int MOST_FRAMES = 36;
    /** In hundredths of a second. */
    private static final int FRAME_TIME = 22;

    private static final int LAST_FRAME_TIME = 250;

    private Animation() {}

    public static void write(Path file, RunRecord run, List<RunRecord> pins, Settings display, Look look) {
        // Early iterations change most, so frames are spaced evenly in the logarithm.
        int[] iterations = Arrays.stream(Signals.evenly(0, Math.log1p(run.length()), MOST_FRAMES))
                .mapToInt(place -> run.nearest((int) Math.round(Math.expm1(place))))
                .distinct()
                .toArray();

        int[] pixels = new int[WIDTH * HEIGHT];
        AtomicFile.write(file, out -> {
            ImageWriter writer = ImageIO.getImageWritersByFormatName("gif").next();
            try (ImageOutputStream stream = new MemoryCacheImageOutputStream(out)) {
                writer.setOutput(stream);
                writer.prepareWriteSequence(null);
                for (int iteration : iterations) {
                    Cancellation.check();
                    Raster.draw(
                            RestorePlot.sheet(Moment.of(run, iteration, pins, display)),
                            look.scaled(1),
                            WIDTH,
                            HEIGHT,
                            DENSITY,
                            pixels);
                    BufferedImage frame = new BufferedImage(WIDTH, HEIGHT, BufferedImage.TYPE_INT_RGB);
                    frame.setRGB(0, 0, WIDTH, HEIGHT, pixels, 0, WIDTH);
                    boolean last = iteration == iterations[iterations.length - 1];
                    writer.writeToSequence(
                            new IIOImage(
                                    frame,
                                    null,
                                    timing(writer, frame, last ? LAST_FRAME_TIME : FRAME_TIME, iteration == 0)),
                            null);
                }
                writer.endWriteSequence();
            } finally {
                writer.dispose();
            }
        });
    }

    private static IIOMetadata timing(ImageWriter writer, BufferedImage frame, int time, boolean first)
            throws IOException {
        IIOMetadata metadata = writer.getDefaultImageMetadata(ImageTypeSpecifier.createFromRenderedImage(frame), null);
        IIOMetadataNode root = new IIOMetadataNode(metadata.getNativeMetadataFormatName());
        root.appendChild(node(
                "GraphicControlExtension",
                Map.of(
                        "disposalMethod",
                        "none",
                        "userInputFlag",
                        "FALSE",
                        "transparentColorFlag",
                        "FALSE",
                        "transparentColorIndex",
                        "0",
                        "delayTime",
                        Integer.toString(time))));
        if (first) {
            // This extension, with a count of zero, is how a GIF says that it loops.
            IIOMetadataNode loop =
                    node("ApplicationExtension", Map.of("applicationID", "NETSCAPE", "authenticationCode", "2.0"));
            loop.setUserObject(new byte[] {1, 0, 0});
            root.appendChild(node("ApplicationExtensions", Map.of())).appendChild(loop);
        }
        // Setting the tree drops the default palette, so that the writer fits one to each frame.
        metadata.setFromTree(metadata.getNativeMetadataFormatName(), root);
        return metadata;
    }

    private static IIOMetadataNode node(String name, Map<String, String> attributes) {
        IIOMetadataNode node = new IIOMetadataNode(name);
        attributes.forEach(node::setAttribute);
        return node;
    }
}
