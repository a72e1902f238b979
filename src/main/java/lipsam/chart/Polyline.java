package lipsam.chart;

import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import lipsam.signal.Signals;

/** A curve's points in plot units, cut down to what a screen can show. */
final class Polyline {
    /** Points further out than this many plot sizes are drawn there, since dashing an enormous line never ends. */
    private static final double REACH = 20;
    /** A point this close to the line between its neighbours, in pixels, is left out. */
    private static final double TOLERANCE = 0.1;

    private Polyline() {}

    /** As {x values, y values}. */
    static double[][] of(Mark mark, Scale x, Scale y) {
        return new double[][] {
            Signals.map(mark.x(), value -> clamp(value, x)), Signals.map(mark.y(), value -> clamp(value, y))
        };
    }

    /** Keeps a point only where the curve leaves a narrow cone from the last one kept, or turns back. */
    static double[][] simplified(Mark mark, Scale x, Scale y, Rectangle2D area) {
        double[][] points = of(mark, x, y);
        double perX = area.getWidth() / (x.toPlot(x.high()) - x.toPlot(x.low()));
        double perY = area.getHeight() / (y.toPlot(y.high()) - y.toPlot(y.low()));
        int count = points[0].length;
        int kept = Math.min(1, count);
        double least = Double.NEGATIVE_INFINITY;
        double most = Double.POSITIVE_INFINITY;
        for (int i = 1; i < count; i++) {
            double run = perX * (points[0][i] - points[0][kept - 1]);
            double rise = perY * (points[1][i] - points[1][kept - 1]);
            least = Math.max(least, (rise - TOLERANCE) / run);
            most = Math.min(most, (rise + TOLERANCE) / run);
            boolean onwards = i + 1 < count && run > 0 && points[0][i + 1] > points[0][i];
            double next = onwards
                    ? perY
                            * (points[1][i + 1] - points[1][kept - 1])
                            / (perX * (points[0][i + 1] - points[0][kept - 1]))
                    : Double.NaN;
            if (!(next >= least && next <= most)) {
                points[0][kept] = points[0][i];
                points[1][kept++] = points[1][i];
                least = Double.NEGATIVE_INFINITY;
                most = Double.POSITIVE_INFINITY;
            }
        }
        return new double[][] {Arrays.copyOf(points[0], kept), Arrays.copyOf(points[1], kept)};
    }

    private static double clamp(double value, Scale scale) {
        double low = scale.toPlot(scale.low());
        double high = scale.toPlot(scale.high());
        return Math.max(low - REACH * (high - low), Math.min(high + REACH * (high - low), scale.toPlot(value)));
    }
}
