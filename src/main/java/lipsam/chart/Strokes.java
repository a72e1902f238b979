package lipsam.chart;

import java.awt.BasicStroke;
import java.awt.Shape;
import java.awt.Stroke;
import java.awt.geom.CubicCurve2D;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;

/** The Java2D strokes and shapes of marks. */
final class Strokes {
    private Strokes() {}

    static Stroke of(Mark.Pen pen, Look look) {
        float unit = (float) look.scale();
        return switch (pen) {
            case SOLID -> new BasicStroke(2 * unit, BasicStroke.CAP_BUTT, BasicStroke.JOIN_BEVEL);
            case THIN, FAINT -> new BasicStroke(1.25f * unit, BasicStroke.CAP_BUTT, BasicStroke.JOIN_BEVEL);
            case DASHED ->
                new BasicStroke(
                        1.4f * unit,
                        BasicStroke.CAP_BUTT,
                        BasicStroke.JOIN_BEVEL,
                        1,
                        new float[] {6 * unit, 4 * unit},
                        0);
            case DOTTED ->
                new BasicStroke(
                        2 * unit, BasicStroke.CAP_BUTT, BasicStroke.JOIN_BEVEL, 1, new float[] {2 * unit, 3 * unit}, 0);
        };
    }

    static Shape of(Mark.Symbol symbol, double r) {
        return switch (symbol) {
            case CIRCLE, HANDLE -> new Ellipse2D.Double(-r, -r, 2 * r, 2 * r);
            case SQUARE -> new Rectangle2D.Double(-0.88 * r, -0.88 * r, 1.76 * r, 1.76 * r);
            case TRIANGLE -> star(3, 1.3 * r, 0.65 * r);
            case DIAMOND -> star(2, 1.25 * r, 1.25 * r);
            case CROSS -> star(4, 1.45 * r, 0.55 * r);
            case STAR -> star(5, 1.3 * r, 0.55 * r);
            case WAVE ->
                line(
                        r,
                        new CubicCurve2D.Double(
                                -1.15 * r, 0.25 * r, -0.3 * r, -1.5 * r, 0.3 * r, 1.5 * r, 1.15 * r, -0.25 * r));
            case SALTIRE ->
                line(
                        r,
                        new Line2D.Double(-0.8 * r, -0.8 * r, 0.8 * r, 0.8 * r),
                        new Line2D.Double(-0.8 * r, 0.8 * r, 0.8 * r, -0.8 * r));
            case SLASH -> line(r, new Line2D.Double(-r, r, r, -r));
        };
    }

    /** Symbols are filled, so one that is made of lines is the area that a pen covers. */
    private static Shape line(double radius, Shape... parts) {
        Path2D path = new Path2D.Double();
        for (Shape part : parts) {
            path.append(part, false);
        }
        return new BasicStroke((float) (0.36 * radius), BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND)
                .createStrokedShape(path);
    }

    private static Shape star(int points, double outer, double inner) {
        Path2D path = new Path2D.Double();
        path.moveTo(0, -outer);
        for (int i = 1; i < 2 * points; i++) {
            double radius = i % 2 == 0 ? outer : inner;
            path.lineTo(radius * Math.sin(Math.PI * i / points), -radius * Math.cos(Math.PI * i / points));
        }
        path.closePath();
        return path;
    }
}
