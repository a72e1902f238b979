package lipsam.chart;

import lipsam.signal.Signals;

/** Something drawn on a chart, in the units of its axes. One with a name appears in the legend. NaN leaves a gap. */
public sealed interface Mark {
    String name();

    Ink ink();

    double[] x();

    double[] y();

    /** How a curve is stroked. Dotted means "no guarantee" wherever solvers are compared. */
    enum Pen {
        SOLID,
        THIN,
        FAINT,
        DASHED,
        DOTTED
    }

    /** The shape of a marker. */
    enum Symbol {
        SQUARE,
        CIRCLE,
        TRIANGLE,
        DIAMOND,
        CROSS,
        STAR,
        WAVE,
        /** An ×. */
        SALTIRE,
        SLASH,
        /** A ring, for what can be dragged. */
        HANDLE;

        /** Whether it is made of lines, which a curve through it would spoil. */
        boolean isOpen() {
            return this == WAVE || this == SALTIRE || this == SLASH;
        }
    }

    /** Where a note stands from its point. */
    enum Side {
        CENTRE,
        ABOVE,
        RIGHT,
        ABOVE_RIGHT,
        BELOW_LEFT
    }

    /** Points joined by lines. */
    record Curve(String name, Ink ink, Pen pen, double[] x, double[] y) implements Mark {}

    /** Markers of a radius in pixels. Small ones are translucent. */
    record Dots(String name, Ink ink, Symbol symbol, double radius, double[] x, double[] y) implements Mark {}

    /** A filled polygon. */
    record Area(String name, Ink ink, double opacity, double[] x, double[] y) implements Mark {}

    /** Words on the chart. */
    record Note(String text, Ink ink, Side side, double[] x, double[] y) implements Mark {
        @Override
        public String name() {
            return "";
        }
    }

    /** A mark that stays out of the legend. Its name still labels its rows in a CSV file. */
    record Unlisted(Mark drawn) implements Mark {
        @Override
        public String name() {
            return drawn.name();
        }

        @Override
        public Ink ink() {
            return drawn.ink();
        }

        @Override
        public double[] x() {
            return drawn.x();
        }

        @Override
        public double[] y() {
            return drawn.y();
        }
    }

    /** The mark itself, whether it is listed or not. */
    default Mark drawn() {
        return this;
    }

    default Mark unlisted() {
        return new Unlisted(drawn());
    }

    default Mark listedIf(boolean listed) {
        return listed ? this : unlisted();
    }

    static Mark dot(String name, Ink ink, Symbol symbol, double radius, double x, double y) {
        return new Dots(name, ink, symbol, radius, new double[] {x}, new double[] {y});
    }

    static Mark segment(String name, Ink ink, Pen pen, double x0, double y0, double x1, double y1) {
        return new Curve(name, ink, pen, new double[] {x0, x1}, new double[] {y0, y1});
    }

    static Mark level(String name, Ink ink, Pen pen, Scale across, double y) {
        return segment(name, ink, pen, across.low(), y, across.high(), y);
    }

    static Mark box(String name, Ink ink, double opacity, double x0, double y0, double x1, double y1) {
        return new Area(name, ink, opacity, new double[] {x0, x1, x1, x0}, new double[] {y0, y0, y1, y1});
    }

    static Mark note(String text, Ink ink, Side side, double x, double y) {
        return new Note(text, ink, side, new double[] {x}, new double[] {y});
    }

    /** Explains a symbol in the legend, and draws nothing. */
    static Mark legend(String name, Ink ink, Symbol symbol, double radius) {
        return new Dots(name, ink, symbol, radius, new double[0], new double[0]);
    }

    static Mark legend(String name, Ink ink, Pen pen) {
        return new Curve(name, ink, pen, new double[0], new double[0]);
    }

    /** Words in the legend, with no symbol. */
    static Mark caption(String text) {
        return legend(text, Ink.TEXT, Symbol.CIRCLE, 0);
    }

    static Mark ellipse(String name, Ink ink, Pen pen, double width, double height) {
        double[] angles = Signals.evenly(0, 2 * Math.PI, 181);
        return new Curve(
                name,
                ink,
                pen,
                Signals.map(angles, angle -> width * Math.cos(angle)),
                Signals.map(angles, angle -> height * Math.sin(angle)));
    }
}
