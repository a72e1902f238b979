package lipsam.chart;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import org.jfree.chart.axis.AxisState;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTick;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.chart.ui.TextAnchor;

/** A JFreeChart axis in a scale's plot units, with round ticks that are spaced for their labels. */
final class ScaleAxis extends NumberAxis {
    private static final long serialVersionUID = 1L;

    private final transient Scale scale;
    private final double zoom;

    ScaleAxis(Scale scale, Look look) {
        super(scale.label().isEmpty() ? null : scale.label());
        this.scale = scale;
        zoom = look.scale();
        setRange(scale.toPlot(scale.low()), scale.toPlot(scale.high()));
        setLabelFont(Fonts.covering(look.font(), scale.label()));
        setLabelPaint(look.muted());
        setLabelInsets(new RectangleInsets(1, 1, 1, 1));
        setTickLabelFont(look.font());
        setTickLabelPaint(look.muted());
        setTickLabelInsets(new RectangleInsets(3 * zoom, 2, 1, 5 * zoom));
        setAxisLineVisible(false);
        setTickMarksVisible(false);
    }

    @Override
    public List<NumberTick> refreshTicks(Graphics2D graphics, AxisState state, Rectangle2D area, RectangleEdge edge) {
        boolean horizontal = RectangleEdge.isTopOrBottom(edge);
        double most = Math.max(2, horizontal ? area.getWidth() / (44 * zoom) : area.getHeight() / (24 * zoom));
        TextAnchor anchor = horizontal
                ? TextAnchor.TOP_CENTER
                : edge.equals(RectangleEdge.LEFT) ? TextAnchor.CENTER_RIGHT : TextAnchor.CENTER_LEFT;
        return scale.ticks(most).stream()
                .map(value -> new NumberTick(scale.toPlot(value), scale.tickLabel(value), anchor, anchor, 0))
                .toList();
    }
}
