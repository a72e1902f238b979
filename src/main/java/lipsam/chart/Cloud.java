package lipsam.chart;

import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.util.Arrays;
import org.jfree.chart.annotations.AbstractXYAnnotation;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.PlotRenderingInfo;
import org.jfree.chart.plot.XYPlot;
import org.jspecify.annotations.Nullable;

/** Thousands of small dots, stamped into one image, since a shape for each would be too slow to follow a drag. */
final class Cloud extends AbstractXYAnnotation {
    /** Fewer dots than this are drawn as shapes. */
    static final int FEWEST = 2000;

    private static final long serialVersionUID = 1L;
    private static final double OPACITY = 0.6;

    private final transient Mark.Dots dots;
    private final transient Scale x;
    private final transient Scale y;
    private final transient Look look;

    Cloud(Mark.Dots dots, Scale x, Scale y, Look look) {
        this.dots = dots;
        this.x = x;
        this.y = y;
        this.look = look;
    }

    @Override
    public void draw(
            Graphics2D graphics,
            XYPlot plot,
            Rectangle2D area,
            ValueAxis domain,
            ValueAxis range,
            int renderer,
            @Nullable PlotRenderingInfo info) {
        Rectangle box = area.getBounds();
        if (box.isEmpty()) {
            return;
        }
        BufferedImage image = new BufferedImage(box.width, box.height, BufferedImage.TYPE_INT_ARGB);
        int[] pixels = ((DataBufferInt) image.getRaster().getDataBuffer()).getData();
        int size = (int) Math.round(2 * dots.radius() * look.scale());
        int colour = dots.ink().color(look, OPACITY).getRGB();
        for (int i = 0; i < dots.x().length; i++) {
            double left = box.width * x.share(dots.x()[i]) - size / 2.0;
            double top = box.height * (1 - y.share(dots.y()[i])) - size / 2.0;
            if (left > -size && left < box.width && top > -size && top < box.height) {
                for (int row = Math.max(0, (int) top); row < Math.min(box.height, (int) top + size); row++) {
                    Arrays.fill(
                            pixels,
                            row * box.width + Math.max(0, (int) left),
                            row * box.width + Math.min(box.width, (int) left + size),
                            colour);
                }
            }
        }
        graphics.drawImage(image, box.x, box.y, null);
    }
}
