package lipsam.chart;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jfree.chart.ChartRenderingInfo;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.LegendItem;
import org.jfree.chart.LegendItemCollection;
import org.jfree.chart.annotations.AbstractXYAnnotation;
import org.jfree.chart.annotations.XYPolygonAnnotation;
import org.jfree.chart.annotations.XYTextAnnotation;
import org.jfree.chart.axis.AxisLocation;
import org.jfree.chart.axis.AxisSpace;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.block.ColumnArrangement;
import org.jfree.chart.block.FlowArrangement;
import org.jfree.chart.plot.DatasetRenderingOrder;
import org.jfree.chart.plot.PlotRenderingInfo;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.LookupPaintScale;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.title.LegendTitle;
import org.jfree.chart.title.PaintScaleLegend;
import org.jfree.chart.title.TextTitle;
import org.jfree.chart.ui.HorizontalAlignment;
import org.jfree.chart.ui.Layer;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.chart.ui.TextAnchor;
import org.jfree.chart.ui.VerticalAlignment;
import org.jfree.data.xy.DefaultXYDataset;
import org.jspecify.annotations.Nullable;

/** Draws a chart with JFreeChart. */
final class ChartPainter {
    private static final double ALIGNED_AXIS_WIDTH = 52;
    private static final double SMALL_DOT = 2.5;

    private final Chart chart;
    private final Look look;
    private final double zoom;

    ChartPainter(Chart chart, Look look) {
        this.chart = chart;
        this.look = look;
        zoom = look.scale();
    }

    Placement draw(Graphics2D graphics, Rectangle2D area) {
        Scale x = chart.x;
        Scale y = chart.y;
        if (chart.options.contains(Chart.Option.EQUAL_UNITS)) {
            // A dry run finds the plot's shape, which depends on the labels around it.
            Graphics2D nowhere = new BufferedImage(1, 1, BufferedImage.TYPE_INT_RGB).createGraphics();
            Placement shape = draw(nowhere, area, x, y, List.of());
            nowhere.dispose();
            double stretch = shape.width() / shape.height() * (y.high() - y.low()) / (x.high() - x.low());
            x = stretch > 1 ? x.widened(stretch) : x;
            y = stretch < 1 ? y.widened(1 / stretch) : y;
        }
        return draw(graphics, area, x, y, chart.marks);
    }

    private Placement draw(Graphics2D graphics, Rectangle2D area, Scale x, Scale y, List<Mark> marks) {
        XYPlot plot = plot(x, y);
        XYLineAndShapeRenderer backdrop = new XYLineAndShapeRenderer();
        plot.setRenderer(0, backdrop);
        if (chart.heat instanceof Tiles tiles) {
            // After the plot, so that an outline or a ring at its edge is not cut in half.
            Placement placement = place(frame(plot), graphics, area, x, y);
            new TilePainter(tiles, placement, look).draw(graphics, marks);
            return placement;
        }
        if (chart.heat instanceof HeatMap heat) {
            backdrop.addAnnotation(new Backdrop(heat.image()), Layer.BACKGROUND);
        }
        for (Mark mark : marks.stream().map(Mark::drawn).toList()) {
            if (mark instanceof Mark.Area region) {
                backdrop.addAnnotation(polygon(region, x, y), Layer.BACKGROUND);
            } else if (mark instanceof Mark.Dots dots && dots.x().length >= Cloud.FEWEST) {
                backdrop.addAnnotation(new Cloud(dots, x, y, look), Layer.BACKGROUND);
            } else if (mark instanceof Mark.Note note) {
                plot.addAnnotation(text(
                        note.text(),
                        note.ink().color(look),
                        note.side(),
                        x.toPlot(note.x()[0]),
                        y.toPlot(note.y()[0])));
            } else {
                addSeries(
                        plot,
                        mark,
                        mark instanceof Mark.Curve ? Polyline.simplified(mark, x, y, area) : Polyline.of(mark, x, y));
            }
        }
        return place(frame(plot), graphics, area, x, y);
    }

    private Placement place(JFreeChart figure, Graphics2D graphics, Rectangle2D area, Scale x, Scale y) {
        ChartRenderingInfo info = new ChartRenderingInfo(null);
        figure.draw(graphics, area, info);
        Rectangle2D data = info.getPlotInfo().getDataArea();
        return new Placement(
                data.getX(),
                data.getY(),
                Math.max(1, data.getWidth()),
                Math.max(1, data.getHeight()),
                x,
                y,
                look.font().getSize2D());
    }

    private XYPlot plot(Scale x, Scale y) {
        ScaleAxis vertical = new ScaleAxis(y, look);
        boolean hasYAxis = chart.hasYAxis();
        vertical.setVisible(hasYAxis);
        ScaleAxis horizontal = new ScaleAxis(x, look);
        if (!chart.message.isEmpty()) {
            // Ticks with no data would be made up. They keep their room, so the plot does not jump when data comes.
            List.of(horizontal, vertical).forEach(axis -> axis.setTickLabelPaint(look.background()));
        }
        XYPlot plot = new XYPlot(null, horizontal, vertical, null);
        if (chart.options.contains(Chart.Option.ALIGNED)) {
            AxisSpace space = new AxisSpace();
            space.setLeft(ALIGNED_AXIS_WIDTH * zoom);
            plot.setFixedRangeAxisSpace(space);
        }
        boolean grid = chart.heat == null && chart.message.isEmpty();
        plot.setBackgroundPaint(null);
        plot.setOutlinePaint(look.grid());
        plot.setOutlineStroke(new BasicStroke(1));
        plot.setInsets(new RectangleInsets(4 * zoom, hasYAxis ? 2 : 10 * zoom, 0, 10 * zoom));
        plot.setAxisOffset(RectangleInsets.ZERO_INSETS);
        plot.setDomainGridlinesVisible(grid);
        plot.setRangeGridlinesVisible(grid && hasYAxis);
        plot.setDomainGridlinePaint(look.grid());
        plot.setRangeGridlinePaint(look.grid());
        plot.setDomainGridlineStroke(new BasicStroke(1));
        plot.setRangeGridlineStroke(new BasicStroke(1));
        plot.setDatasetRenderingOrder(DatasetRenderingOrder.FORWARD);
        plot.setNoDataMessage(chart.message.isEmpty() ? null : chart.message);
        plot.setNoDataMessageFont(look.font());
        plot.setNoDataMessagePaint(look.muted());
        return plot;
    }

    private void addSeries(XYPlot plot, Mark mark, double[][] points) {

        XYLineAndShapeRenderer renderer =
                new XYLineAndShapeRenderer(mark instanceof Mark.Curve, mark instanceof Mark.Dots);
        renderer.setSeriesPaint(0, paint(mark));
        if (mark instanceof Mark.Curve curve) {
            renderer.setSeriesStroke(0, Strokes.of(curve.pen(), look));
            renderer.setDrawSeriesLineAsPath(true);
        } else if (mark instanceof Mark.Dots dots) {
            if (dots.symbol().isOpen()) {
                clear(plot, dots, points);
            }
            boolean handle = dots.symbol() == Mark.Symbol.HANDLE;
            renderer.setSeriesShape(0, Strokes.of(dots.symbol(), dots.radius() * zoom));
            renderer.setDrawOutlines(handle);
            renderer.setUseFillPaint(handle);
            renderer.setSeriesFillPaint(0, look.background());
            renderer.setSeriesOutlineStroke(0, new BasicStroke((float) (3 * zoom)));
        }
        add(plot, points, renderer);
    }

    /** Blanks a disc under each of some dots. */
    private void clear(XYPlot plot, Mark.Dots dots, double[][] points) {
        XYLineAndShapeRenderer discs = new XYLineAndShapeRenderer(false, true);
        discs.setSeriesPaint(0, look.background());
        discs.setSeriesShape(0, Strokes.of(Mark.Symbol.CIRCLE, 1.5 * dots.radius() * zoom));
        discs.setDrawOutlines(false);
        add(plot, points, discs);
    }

    private static void add(XYPlot plot, double[][] points, XYLineAndShapeRenderer renderer) {
        DefaultXYDataset data = new DefaultXYDataset();
        data.addSeries("", points);
        int index = plot.getRendererCount();

        plot.setDataset(index, data);
        plot.setRenderer(index, renderer, false);
    }

    private JFreeChart frame(XYPlot plot) {
        JFreeChart figure = new JFreeChart(null, look.font(), plot, false);
        figure.setBackgroundPaint(look.background());
        figure.setPadding(new RectangleInsets(5 * zoom, 4 * zoom, 4 * zoom, 2 * zoom));
        figure.setTextAntiAlias(true);
        figure.getRenderingHints().put(RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
        if (!chart.title().isEmpty()) {
            TextTitle title = new TextTitle(printable(chart.title()), Fonts.covering(look.titleFont(), chart.title()));
            title.setPaint(look.text());
            title.setHorizontalAlignment(HorizontalAlignment.LEFT);
            title.setTextAlignment(HorizontalAlignment.LEFT);
            title.setPadding(1, 4 * zoom, 1, 0);
            figure.setTitle(title);
        }
        LegendItemCollection items = new LegendItemCollection();
        chart.marks.stream()
                .filter(mark -> !mark.name().isEmpty() && !(mark instanceof Mark.Unlisted))
                .forEach(mark -> items.add(legendItem(mark)));
        if (items.getItemCount() > 0) {
            LegendTitle legend = new LegendTitle(
                    () -> items,
                    new FlowArrangement(HorizontalAlignment.LEFT, VerticalAlignment.CENTER, 6 * zoom, 0),
                    new ColumnArrangement());
            legend.setPosition(RectangleEdge.TOP);
            legend.setHorizontalAlignment(HorizontalAlignment.LEFT);
            legend.setItemPaint(look.muted());
            legend.setItemLabelPadding(new RectangleInsets(0, 3 * zoom, 0, 2));
            legend.setPadding(0, 2 * zoom, 0, 0);
            figure.addSubtitle(legend);
        }
        if (chart.heat != null && chart.hasColourBar()) {
            figure.addSubtitle(colourBar(chart.heat));
        }
        return figure;
    }

    private LegendItem legendItem(Mark mark) {
        LegendItem item = new LegendItem(printable(mark.name()), paint(mark));
        item.setLabelFont(Fonts.covering(look.font(), mark.name()));
        item.setOutlinePaint(new Color(0, true));
        if (mark instanceof Mark.Curve curve) {
            item.setShapeVisible(false);
            item.setLineVisible(true);
            item.setLine(new Line2D.Double(-8 * zoom, 0, 8 * zoom, 0));
            item.setLineStroke(Strokes.of(curve.pen(), look));
            item.setLinePaint(paint(mark));
        } else if (mark instanceof Mark.Dots dots) {
            // An entry that only explains a symbol shows it at its own size.
            Shape symbol = Strokes.of(dots.symbol(), (dots.x().length == 0 ? dots.radius() : 4) * zoom);
            item.setShape(
                    dots.symbol() == Mark.Symbol.HANDLE
                            ? Strokes.of(Mark.Pen.SOLID, look).createStrokedShape(symbol)
                            : symbol);
        } else {
            item.setShape(Strokes.of(Mark.Symbol.SQUARE, 4 * zoom));
        }
        return item;
    }

    private PaintScaleLegend colourBar(Shading heat) {
        ScaleAxis axis = new ScaleAxis(heat.key(), look);
        axis.setTickLabelInsets(new RectangleInsets(0, 4 * zoom, 0, 0));
        axis.setFixedDimension(42 * zoom);
        int shades = 64;
        LookupPaintScale colours = new LookupPaintScale(
                axis.getLowerBound(),
                axis.getUpperBound(),
                new Color(heat.colours().argb(0)));
        for (int shade = 0; shade < shades; shade++) {
            colours.add(
                    axis.getLowerBound() + axis.getRange().getLength() * shade / shades,
                    new Color(heat.colours().argb((shade + 0.5) / shades)));
        }
        PaintScaleLegend bar = new PaintScaleLegend(colours, axis);
        bar.setPosition(RectangleEdge.RIGHT);
        bar.setAxisLocation(AxisLocation.BOTTOM_OR_RIGHT);
        bar.setStripWidth(8 * zoom);
        bar.setSubdivisionCount(shades);
        bar.setBackgroundPaint(look.background());
        bar.setMargin(5 * zoom, 0, 33 * zoom, 2);
        return bar;
    }

    private XYPolygonAnnotation polygon(Mark.Area area, Scale x, Scale y) {
        double[][] points = Polyline.of(area, x, y);
        double[] corners = IntStream.range(0, points[0].length)
                .filter(i -> !Double.isNaN(points[0][i] + points[1][i]))
                .boxed()
                .flatMapToDouble(i -> DoubleStream.of(points[0][i], points[1][i]))
                .toArray();
        return new XYPolygonAnnotation(corners, null, null, paint(area));
    }

    private XYTextAnnotation text(String words, Color color, Mark.Side side, double x, double y) {
        // The spaces keep the words clear of the marker that they stand beside.
        XYTextAnnotation text = new XYTextAnnotation(
                "   " + printable(words) + "   ", Double.isFinite(x) ? x : 0, Double.isFinite(y) ? y : 0);
        text.setFont(Fonts.covering(look.font(), words));
        text.setPaint(color);
        text.setTextAnchor(
                switch (side) {
                    case CENTRE -> TextAnchor.CENTER;
                    case ABOVE -> TextAnchor.BOTTOM_CENTER;

                    case RIGHT -> TextAnchor.CENTER_LEFT;
                    case ABOVE_RIGHT -> TextAnchor.BOTTOM_LEFT;
                    case BELOW_LEFT -> TextAnchor.TOP_RIGHT;
                });
        return text;
    }

    private Color paint(Mark mark) {
        boolean faint = (mark instanceof Mark.Curve curve && curve.pen() == Mark.Pen.FAINT)
                || (mark instanceof Mark.Dots dots && dots.radius() <= SMALL_DOT);
        return mark.ink().color(look, mark instanceof Mark.Area area ? area.opacity() : faint ? 0.5 : 1);
    }

    /** XML cannot hold control characters, which a file's name may have. */
    private static String printable(String text) {
        return text.replaceAll("\\p{Cntrl}", " ");
    }

    /** A heat map as one image, which is forty times faster than a block for each cell. */
    private static final class Backdrop extends AbstractXYAnnotation {
        private static final long serialVersionUID = 1L;

        private final transient BufferedImage image;

        Backdrop(BufferedImage image) {
            this.image = image;
        }

        @Override
        public void draw(
                Graphics2D graphics,
                XYPlot plot,
                Rectangle2D area,
                ValueAxis x,
                ValueAxis y,
                int renderer,
                @Nullable PlotRenderingInfo info) {
            Rectangle box = area.getBounds();
            graphics.drawImage(image, box.x, box.y, box.width, box.height, null);
        }
    }
}
