package lipsam.screen.continuity;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import lipsam.chart.Chart;
import lipsam.chart.Ink;
import lipsam.chart.Mark;
import lipsam.chart.Mark.Pen;
import lipsam.chart.Mark.Symbol;
import lipsam.chart.Scale;
import lipsam.core.Numbers;
import lipsam.signal.Signals;

/** Two points on the complex plane, their images, and how far the modifier pulls them apart. */
public final class ContinuityFigures {
    private static final int PATH_POINTS = 61;
    private static final int RINGS = 5;

    private ContinuityFigures() {}

    public static Chart inputs(ContinuityStudy study) {
        return plane("Inputs (drag z and w)", study, point -> point, "z", "w", study.radius(), Symbol.HANDLE);
    }

    public static Chart outputs(ContinuityStudy study) {
        double reach = Math.max(
                study.radius(),
                Signals.peak(Arrays.stream(section(study, ray(study)))
                        .filter(Double::isFinite)
                        .toArray()));
        return plane("Outputs", study, study::image, "D(z)", "D(w)", reach, Symbol.CIRCLE);
    }

    public static Chart section(ContinuityStudy study) {
        double[] x = ray(study);
        double[] y = section(study, x);
        return new Chart(
                        "Along the real axis",
                        Scale.linear("input", -study.radius(), study.radius()),
                        Scale.around(
                                "output", y, Signals.map(y, at -> -at), new double[] {-study.radius(), study.radius()}))
                .with(
                        Mark.segment(
                                "unchanged",
                                Ink.GREY,
                                Pen.DASHED,
                                -study.radius(),
                                -study.radius(),
                                study.radius(),
                                study.radius()),
                        new Mark.Curve("D", Ink.RED, Pen.SOLID, Signals.map(x, at -> -at), Signals.map(y, at -> -at)),
                        new Mark.Curve("D", Ink.RED, Pen.SOLID, x, y).unlisted(),
                        Mark.dot("D(0)", Ink.RED, Symbol.CIRCLE, 3.5, 0, 0).unlisted());
    }

    /** Estimators fail as the pair closes in on zero, and masks as it moves away. */
    public static Chart ratio(ContinuityStudy study) {
        Complex z = study.z();
        Complex w = study.w();
        double bound = study.bound().upper();
        Chart chart;
        if (study.specimen().usesMask()) {
            Complex outwards = z.norm() > 0 ? z.divide(z.norm()) : Complex.ONE;
            double[] sizes = Signals.evenly(0, 3 * study.radius(), 1500);
            double[] ratios = Signals.map(
                    sizes,
                    size -> study.ratio(
                            z.add(outwards.multiply(size - z.norm())), w.add(outwards.multiply(size - z.norm()))));
            chart = ratios(
                    "Distance ratio as the pair slides outwards",
                    Scale.linear("size of z", 0, sizes[sizes.length - 1]),
                    Scale.around("ratio", ratios, new double[] {0, bound}),
                    sizes,
                    ratios,
                    z.norm(),
                    study);
        } else {
            double distance = Math.max(z.subtract(w).norm(), 1e-9);
            double[] distances = Signals.map(Signals.evenly(-3, 1, 300), power -> Math.pow(10, power));
            double[] ratios = Signals.map(
                    distances, apart -> study.ratio(z.multiply(apart / distance), w.multiply(apart / distance)));
            chart = ratios(
                    "Distance ratio as the pair shrinks to zero",
                    Scale.log("distance of z and w", 1e-3, 10),
                    Scale.logAround(
                            "ratio", Signals.map(ratios, at -> Math.max(at, 0.1)), new double[] {0.5, 3, bound}),
                    distances,
                    ratios,
                    distance,
                    study);
        }
        return study.bound().isBounded()
                ? chart.with(Mark.level("B = " + study.bound().describe(), Ink.TEXT, Pen.DOTTED, chart.x, bound))
                : chart;
    }

    private static Chart ratios(
            String title, Scale x, Scale y, double[] places, double[] ratios, double now, ContinuityStudy study) {
        return new Chart(title, x, y)
                .with(
                        new Mark.Curve("ratio", Ink.RED, Pen.SOLID, places, ratios).unlisted(),
                        Mark.dot(
                                "now: " + Numbers.significant(study.ratio(), 3) + " (observed)",
                                Ink.BLUE,
                                Symbol.CIRCLE,
                                5,
                                now,
                                study.ratio()));
    }

    /** The rings and the dots between the points show where the modifier tears the plane. The dashes measure across the tear. */
    private static Chart plane(
            String title,
            ContinuityStudy study,
            UnaryOperator<Complex> map,
            String zName,
            String wName,
            double reach,
            Symbol symbol) {
        List<Mark> marks = new ArrayList<>();
        // The red ring is the edge of the hole. It comes last, since others may fall on it.
        for (int ring = RINGS; ring >= 0; ring--) {
            double radius = map.apply(new Complex(Math.max(1e-9, study.radius() * ring / RINGS)))
                    .norm();
            marks.add(Mark.ellipse(
                            "ring " + ring,
                            ring == 0 ? Ink.RED : Ink.GREY,
                            ring == 0 ? Pen.THIN : Pen.FAINT,
                            radius,
                            radius)
                    .unlisted());
        }
        List<Complex> path = Arrays.stream(Signals.evenly(0, 1, PATH_POINTS))
                .mapToObj(share ->
                        map.apply(study.z().add(study.w().subtract(study.z()).multiply(share))))
                .toList();
        Complex z = map.apply(study.z());
        Complex w = map.apply(study.w());
        marks.addAll(List.of(
                Mark.segment("distance", Ink.PURPLE, Pen.DASHED, z.real(), z.imaginary(), w.real(), w.imaginary())
                        .unlisted(),
                new Mark.Dots(
                                "points between",
                                Ink.TEXT,
                                Symbol.CIRCLE,
                                1.4,
                                path.stream().mapToDouble(Complex::real).toArray(),
                                path.stream().mapToDouble(Complex::imaginary).toArray())
                        .unlisted(),
                Mark.dot(zName, Ink.BLUE, symbol, 6, z.real(), z.imaginary()).unlisted(),
                Mark.dot(wName, Ink.ORANGE, symbol, 6, w.real(), w.imaginary()).unlisted(),
                Mark.note(zName, Ink.BLUE, Mark.Side.ABOVE_RIGHT, z.real(), z.imaginary()),
                Mark.note(wName, Ink.ORANGE, Mark.Side.BELOW_LEFT, w.real(), w.imaginary())));
        double edge = 1.05 * reach;
        return new Chart(
                        title + ": " + Numbers.significant(z.subtract(w).norm(), 3) + " apart",
                        Scale.linear("real part", -edge, edge),
                        Scale.linear("imaginary part", -edge, edge))
                .using(Chart.Option.EQUAL_UNITS)
                .with(marks);
    }

    private static double[] ray(ContinuityStudy study) {
        return Signals.evenly(1e-9, study.radius(), 800);
    }

    private static double[] section(ContinuityStudy study, double[] x) {
        return Signals.map(x, at -> study.image(new Complex(at)).real());
    }
}
