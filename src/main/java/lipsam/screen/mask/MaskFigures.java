package lipsam.screen.mask;

import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import lipsam.chart.Chart;
import lipsam.chart.Ink;
import lipsam.chart.Mark;
import lipsam.chart.Mark.Pen;
import lipsam.chart.Scale;
import lipsam.lipschitz.formula.Formula;
import lipsam.lipschitz.modifier.Architecture;
import lipsam.lipschitz.modifier.Mask;
import lipsam.signal.Signals;

/** The paper's three stacked plots, and the parts that they are made of. */
public final class MaskFigures {
    /** Where the line's two handles stand, as shares of the x axis. */
    public static final double OFFSET_HANDLE = 0.03;

    public static final double SLOPE_HANDLE = 0.75;

    private static final double T_RANGE = 6;

    private MaskFigures() {}

    public static Chart mask(MaskStudy study) {
        return compared("(I) Mask", study, MaskStudy.Response::mask, "mask", new double[] {0, 1}, true);
    }

    public static Chart amplitude(MaskStudy study) {
        return compared(
                "(II) New amplitude: mask · x",
                study,
                MaskStudy.Response::amplitude,
                "output",
                new double[] {0},
                false);
    }

    public static Chart slope(MaskStudy study) {
        double bound = study.bound().upper();
        Chart chart = compared(
                "(III) Slope of the new amplitude",
                study,
                MaskStudy.Response::slope,
                "slope",
                new double[] {bound, -bound},
                false);
        return !study.bound().isBounded()
                ? chart
                : chart.with(
                        Mark.level("bound B = " + study.bound().describe(), Ink.TEXT, Pen.DOTTED, chart.x, bound),
                        Mark.level("lower bound", Ink.TEXT, Pen.DOTTED, chart.x, -bound)
                                .unlisted());
    }

    public static Chart function(Formula function) {
        double[] t = Signals.evenly(-T_RANGE, T_RANGE, 601);
        double[] g = Signals.map(t, function::at);
        return new Chart(
                        "Mask function g(t)",
                        Scale.linear("t", -T_RANGE, T_RANGE),
                        Scale.around("g(t)", g, new double[] {0, 1}))
                .using(Chart.Option.ALIGNED)
                .with(new Mark.Curve("g", Ink.BLUE, Pen.SOLID, t, g).unlisted());
    }

    public static Chart condition(Formula function) {
        Formula slope = function.derivative();
        double[] t = Signals.evenly(-3 * T_RANGE, 3 * T_RANGE, 1201);
        double[] product = Signals.map(t, at -> at * slope.at(at));
        return new Chart(
                        "t · g′(t), which must stay bounded",
                        Scale.linear("t", t[0], -t[0]),
                        Scale.around("t · g′(t)", product))
                .using(Chart.Option.ALIGNED)
                .with(new Mark.Curve("t g'(t)", Ink.BLUE, Pen.SOLID, t, product).unlisted());
    }

    /** Its vertical range does not follow a, so that the line moves under the pointer rather than the axis. */
    public static Chart line(MaskStudy study) {
        Mask mask = MaskSettings.mask(study.settings());
        Scale x = amplitudes(study);
        double[] maximum = IntStream.range(0, study.x().length)
                .mapToDouble(i -> Math.max(study.network()[i], mask.a() * study.x()[i] + mask.b()))
                .toArray();
        Scale y = Scale.around("t", study.network(), new double[] {
            Math.min(-4, 4 * Math.floor(mask.b() / 4)), Math.max(4, 4 * Math.ceil(mask.b() / 4))
        });
        return new Chart("What g is given (drag the line)", x, y)
                .using(Chart.Option.ALIGNED)
                .with(
                        new Mark.Curve("M(x)", Ink.GREY, Pen.THIN, study.x(), study.network()),
                        new Mark.Curve("their maximum", Ink.RED, Pen.SOLID, study.x(), maximum))
                .with(draggedLine(mask, x, y));
    }

    /** The line ax + b, with a handle for b and one for a. */
    static List<Mark> draggedLine(Mask mask, Scale x, Scale y) {
        double[] handles = {
            OFFSET_HANDLE * x.high(), Math.min(SLOPE_HANDLE * x.high(), (y.valueAt(0.92) - mask.b()) / mask.a())
        };
        return List.of(
                Mark.segment("ax + b", Ink.BLUE, Pen.DASHED, 0, mask.b(), x.high(), mask.a() * x.high() + mask.b()),
                new Mark.Dots(
                                "handles",
                                Ink.BLUE,
                                Mark.Symbol.HANDLE,
                                5.5,
                                handles,
                                Signals.map(handles, at -> mask.a() * at + mask.b()))
                        .unlisted());
    }

    private static Chart compared(
            String title,
            MaskStudy study,
            Function<MaskStudy.Response, double[]> part,
            String yLabel,
            double[] included,
            boolean legend) {
        double[] plain = part.apply(study.plain());
        double[] repaired = part.apply(study.repaired());

        return new Chart(title, amplitudes(study), Scale.around(yLabel, plain, repaired, included))
                .using(Chart.Option.ALIGNED)
                .with(
                        new Mark.Curve(
                                        (study.form() == Architecture.LIPSAM_M
                                                ? "AM-M, without the line"
                                                : "without the line"),
                                        Ink.GREY,
                                        Pen.THIN,
                                        study.x(),
                                        plain)
                                .listedIf(legend),
                        new Mark.Curve(study.form().label(), Ink.RED, Pen.SOLID, study.x(), repaired).listedIf(legend))
                .with(study
                        .clipped()
                        .map(part)
                        .map(values -> new Mark.Curve("input clipped", Ink.GREEN, Pen.SOLID, study.x(), values)
                                .listedIf(legend))
                        .stream()
                        .toList());
    }

    private static Scale amplitudes(MaskStudy study) {
        return Scale.linear("input amplitude x", 0, study.x()[study.x().length - 1]);
    }
}
