package lipsam.chart;

import java.awt.Image;
import java.awt.Rectangle;
import java.awt.image.RenderedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.Optional;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import lipsam.core.Named;
import lipsam.io.AtomicFile;
import org.apache.batik.svggen.DefaultImageHandler;
import org.apache.batik.svggen.SVGGeneratorContext;
import org.apache.batik.svggen.SVGGraphics2D;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

/** The formats that a figure is written in. Pictures have the shape of a 16:9 slide. */
public enum Export implements Named {
    PNG,
    SVG,
    CSV;

    private static final int SLIDE_WIDTH = 1920;
    private static final int SLIDE_HEIGHT = 1080;

    public static Optional<Export> byExtension(Path file) {
        String name = file.toString();
        return Named.find(List.of(values()), name.substring(name.lastIndexOf('.') + 1));
    }

    public static Raster slide(Figure figure, Look look) {
        return Raster.draw(
                figure,
                look.scaled(1),
                SLIDE_WIDTH,
                SLIDE_HEIGHT,
                density(figure),
                new int[SLIDE_WIDTH * SLIDE_HEIGHT]);
    }

    @Override
    public String label() {
        return name();
    }

    public void write(Figure figure, Look look, Path file) {
        switch (this) {
            case PNG ->
                AtomicFile.write(file, out -> writePng(slide(figure, look).image(), out));
            case SVG -> AtomicFile.write(file, out -> writeSvg(figure, look.scaled(1), out));
            case CSV -> figure.data().write(file);
        }
    }

    /** Large enough type to be read from the back of a room. */
    private static double density(Figure figure) {
        return figure instanceof Sheet ? 1.75 : 2.5;
    }

    private static void writePng(RenderedImage image, OutputStream out) throws IOException {
        try (ImageOutputStream stream = new MemoryCacheImageOutputStream(out)) {
            ImageIO.write(image, "png", stream);
        }
    }

    private static void writeSvg(Figure figure, Look look, OutputStream out) throws IOException {
        SVGGeneratorContext context;
        try {
            context = SVGGeneratorContext.createDefault(DocumentBuilderFactory.newDefaultInstance()
                    .newDocumentBuilder()
                    .newDocument());
        } catch (ParserConfigurationException impossible) {
            throw new IllegalStateException(impossible);
        }
        context.setComment(" LipsAM Workbench ");
        context.setImageHandler(new EmbeddedPng());
        SVGGraphics2D graphics = new SVGGraphics2D(context, false);
        Rectangle area = new Rectangle((int) (SLIDE_WIDTH / density(figure)), (int) (SLIDE_HEIGHT / density(figure)));
        graphics.setSVGCanvasSize(area.getSize());
        figure.draw(graphics, area, look);
        Element root = graphics.getRoot();
        root.setAttribute("viewBox", "0 0 " + area.width + " " + area.height);
        NodeList elements = root.getElementsByTagName("*");
        for (int i = 0, count = elements.getLength(); i < count; i++) {
            // A reader without the shipped typeface would otherwise get a serif one.
            if (elements.item(i) instanceof Element element
                    && element.getAttribute("font-family").contains("Inter")) {
                element.setAttribute("font-family", "Inter, Helvetica, Arial, sans-serif");
            }
        }
        graphics.stream(root, new OutputStreamWriter(out, StandardCharsets.UTF_8), false, false);
    }

    /** Keeps a spectrogram inside the SVG file, without Batik's own image codecs. */
    private static final class EmbeddedPng extends DefaultImageHandler {
        @Override
        protected void handleHREF(Image image, Element element, SVGGeneratorContext context) {
            ByteArrayOutputStream png = new ByteArrayOutputStream();
            try {
                writePng((RenderedImage) image, png);
            } catch (IOException impossible) {
                throw new UncheckedIOException(impossible);
            }
            element.setAttributeNS(
                    XLINK_NAMESPACE_URI,
                    XLINK_HREF_QNAME,
                    "data:image/png;base64," + Base64.getEncoder().encodeToString(png.toByteArray()));
        }
    }
}
