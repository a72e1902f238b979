package lipsam.chart;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;
import lipsam.core.Numbers;
import org.jfree.chart.axis.AxisState;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTick;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.chart.ui.TextAnchor;

/** A JFreeChart axis in a scale's plot units, with round ticks that are spaced for their labels. */
final class ScaleAxis extends NumberAxis {
    private static final long serialVersionUID = 1L;
    private static final String SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹";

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
        return ticks(most).stream()
                .map(value -> new NumberTick(scale.toPlot(value), label(value), anchor, anchor, 0))
                .toList();
    }

    private List<Double> ticks(double most) {
        double decades = getUpperBound() - getLowerBound();
        if (!scale.logarithmic() || decades < 0.7) {
            double step = roundStep((scale.high() - scale.low()) / most);
            return multiples(scale.low(), scale.high(), scale.whole() ? Math.max(1, step) : step)
                    .boxed()
                    .toList();
        }
        DoubleStream powers = multiples(Math.floor(getLowerBound()), getUpperBound(), Math.ceil(decades / most))
                .map(power -> Math.pow(10, power));
        return (3 * decades > most && decades > 1.5
                        ? powers
                        : powers.flatMap(power -> DoubleStream.of(power, 2 * power, 5 * power)))
                .filter(value -> value >= scale.low() * 0.999 && value <= scale.high() * 1.001)
                .boxed()
                .toList();
    }

    private String label(double value) {
        if (scale.logarithmic() && (scale.high() > 2e4 || scale.low() < 5e-4)) {
            double power = Math.log10(value);
            if (Math.abs(power - Math.rint(power)) < 1e-9 && Math.rint(power) != 0) {
                return "10"
                        + Long.toString(Math.round(power))
                                .chars()
                                .mapToObj(
                                        digit -> digit == '-' ? "⁻" : String.valueOf(SUPERSCRIPTS.charAt(digit - '0')))
                                .collect(Collectors.joining());
            }
        }
        return Numbers.significant(value, 7).replace('-', '−');
    }

    private static DoubleStream multiples(double low, double high, double step) {
        return LongStream.rangeClosed((long) Math.ceil(low / step - 1e-9), (long) Math.floor(high / step + 1e-9))
                .mapToDouble(count -> count * step);
    }

    /** The next 1, 2 or 5 times a power of ten. */
    private static double roundStep(double rough) {
        double power = Math.pow(10, Math.floor(Math.log10(rough)));
        return power * (rough <= power ? 1 : rough <= 2 * power ? 2 : rough <= 5 * power ? 5 : 10);
    }
}
