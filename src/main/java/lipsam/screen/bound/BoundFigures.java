package lipsam.screen.bound;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lipsam.chart.Chart;
import lipsam.chart.ColourMap;
import lipsam.chart.HeatMap;
import lipsam.chart.Ink;
import lipsam.chart.Mark;
import lipsam.chart.Mark.Pen;
import lipsam.chart.Mark.Symbol;
import lipsam.chart.Scale;
import lipsam.lipschitz.bound.Ellipse;
import lipsam.lipschitz.bound.SlopeOutline;
import lipsam.lipschitz.bound.Swarm;
import lipsam.lipschitz.bound.Witness;
import lipsam.lipschitz.modifier.Architecture;
import lipsam.lipschitz.modifier.Mask;
import lipsam.lipschitz.modifier.Slopes;
import lipsam.prior.DenoiserModel;
import lipsam.screen.mask.MaskSettings;
import lipsam.setting.NumberParameter;
import lipsam.signal.Signals;

/** The search for one bound, and how the bound varies. */
public final class BoundFigures {
    private static final String NO_BOUND = "There is no bound to search for.";
    private static final double SMALLEST_SHORTFALL = 1e-8;
    private static final List<Symbol> DIMENSION_SYMBOLS =
            List.of(Symbol.SQUARE, Symbol.CIRCLE, Symbol.TRIANGLE, Symbol.DIAMOND, Symbol.CROSS);

    private BoundFigures() {}

    public static Chart swarm(BoundStudy study, SwarmSearch.Progress search) {
        double bound = study.bound().upper();
        Scale x = Scale.log("generation", 1, Swarm.GENERATIONS);
        String title = "The swarms climb towards B";
        if (!study.bound().isBounded()) {
            return new Chart(title, x, Scale.linear("", 0, 1)).saying(NO_BOUND);
        }
        double lowest = search.histories().stream()
                .filter(history -> history.length > 0)
                .mapToDouble(history -> history[0])
                .min()
                .orElse(bound);
        List<Mark> marks = new ArrayList<>();
        for (int restart = 0; restart < search.histories().size(); restart++) {
            double[] history = search.histories().get(restart);
            boolean newest = restart == search.histories().size() - 1;
            marks.add(new Mark.Curve(
                            "restart " + (restart + 1),
                            Ink.BLUE,
                            newest ? Pen.SOLID : Pen.FAINT,
                            Signals.counts(history.length),
                            history)
                    .listedIf(newest));
        }
        return new Chart(title, x, Scale.around("best norm so far", new double[] {Math.min(lowest, 0.9 * bound), bound
                }))
                .with(Mark.level("B = " + study.bound().describe(), Ink.TEXT, Pen.DOTTED, x, bound))
                .with(marks);
    }

    public static Chart shortfall(BoundStudy study, SwarmSearch.Progress search) {
        Scale x = Scale.counting("restart", 0.4, study.settings().get(BoundSettings.RESTARTS) + 0.6);
        Chart chart =
                new Chart("How far short each restart ended", x, Scale.log("shortfall (%)", SMALLEST_SHORTFALL, 100));
        if (!study.bound().isBounded()) {
            return chart.saying(NO_BOUND);
        }
        double[] percent = Signals.map(
                search.shortfalls(study.bound().upper()), share -> Math.max(100 * share, 2 * SMALLEST_SHORTFALL));
        return chart.with(IntStream.range(0, percent.length)
                        .mapToObj(i -> Mark.segment(
                                        "restart " + (i + 1),
                                        Ink.BLUE,
                                        Pen.FAINT,
                                        i + 1,
                                        SMALLEST_SHORTFALL,
                                        i + 1,
                                        percent[i])
                                .unlisted())
                        .toList())
                .with(
                        Mark.level(
                                "all the margin that C = 0.99 leaves",
                                Ink.RED,
                                Pen.DASHED,
                                x,
                                100 * (1 - DenoiserModel.PAPER_C)),
                        new Mark.Dots("shortfall", Ink.BLUE, Symbol.CIRCLE, 4, Signals.counts(percent.length), percent)
                                .unlisted());
    }

    public static Chart slopes(BoundStudy study, SwarmSearch.Progress search) {
        SlopeOutline outline = study.outline();
        Ellipse ellipse = study.bound().ellipse();
        List<Slopes> all = Stream.concat(outline.curve().stream(), outline.points().stream())
                .toList();
        double widest = Math.max(
                1e-3,
                Signals.peak(Arrays.stream(p(all)).filter(Double::isFinite).toArray()));
        // With L near 0 the ellipse is a strip, and only its middle is shown.
        double width = Math.min(ellipse.width(), 4 * widest);
        Chart chart = new Chart(
                "The slope set inside its tightest ellipse",
                Scale.around("p = ∂ψ/∂u", p(all), new double[] {-width, width}),
                Scale.around("q = ∂ψ/∂v", q(all), new double[] {-ellipse.height(), ellipse.height()}));
        if (outline.curve().isEmpty()) {
            chart = chart.with(new Mark.Dots(
                    "slope pairs",
                    Ink.RED,
                    Symbol.CIRCLE,
                    outline.points().size() > 10 ? 1.5 : 5,
                    p(outline.points()),
                    q(outline.points())));
        } else {
            List<Slopes> closed = new ArrayList<>(outline.curve());
            closed.add(new Slopes(0, closed.get(closed.size() - 1).q()));
            chart = chart.with(
                    new Mark.Area("inside the slope set", Ink.RED, 0.15, p(closed), q(closed)).unlisted(),
                    new Mark.Curve("slope set", Ink.RED, Pen.SOLID, p(outline.curve()), q(outline.curve())),
                    new Mark.Curve("where the line wins", Ink.RED, Pen.SOLID, p(outline.points()), q(outline.points()))
                            .unlisted());
        }
        if (!study.bound().isBounded()) {
            return chart;
        }
        List<Slopes> touching =
                List.of(study.bound().witness().first(), study.bound().witness().second());
        return chart.with(
                Mark.ellipse("ellipse", Ink.TEXT, Pen.THIN, Math.min(ellipse.width(), 19 * width), ellipse.height())
                        .unlisted(),
                new Mark.Dots("particles", Ink.BLUE, Symbol.CIRCLE, 2.2, p(search.particles()), q(search.particles())),
                new Mark.Dots("worst case", Ink.TEXT, Symbol.DIAMOND, 4, p(touching), q(touching)));
    }

    public static Chart jacobian(BoundStudy study, SwarmSearch.Progress search) {
        double reach =
                1.08 * Math.max(1, study.bound().isBounded() ? study.bound().upper() : 1);
        Chart chart = new Chart(
                        "The worst Jacobian's image of the unit circle",
                        Scale.linear("first output", -reach, reach),
                        Scale.linear("second output", -reach, reach))
                .using(Chart.Option.EQUAL_UNITS);
        if (!study.bound().isBounded()) {
            return chart.saying(NO_BOUND);
        }
        double bound = study.bound().upper();
        chart = chart.with(
                Mark.ellipse("unit circle", Ink.GREY, Pen.THIN, 1, 1),
                Mark.ellipse("radius B", Ink.TEXT, Pen.DOTTED, bound, bound),
                image("worst case", Ink.RED, Pen.SOLID, study.bound().witness()));
        return search.best().isEmpty()
                ? chart
                : chart.with(image(
                        "swarm's best", Ink.BLUE, Pen.THIN, search.best().get().witness()));
    }

    public static Chart confirmation(Confirmation confirmation) {
        List<Mark> marks = new ArrayList<>();
        List<double[]> values = new ArrayList<>();
        for (Confirmation.Series series : confirmation.series()) {
            Ink ink = series.architecture() == Architecture.LIPSAM_E
                    ? Ink.BLUE
                    : series.architecture() == Architecture.REM_LIPSAM_E ? Ink.GREEN : Ink.RED;
            marks.add(
                    new Mark.Curve(series.architecture().label(), ink, Pen.SOLID, series.constants(), series.bounds()));
            values.add(series.bounds());
            for (Confirmation.Search search : series.searches()) {
                // The dimensions stand side by side, to the right: on the left they would seem to pass the line.
                double at = search.lipschitz() * Math.pow(1.04, search.dimension() - 1);
                String name =
                        series.architecture().label() + ", L = " + search.lipschitz() + ", N = " + search.dimension();
                marks.add(new Mark.Dots(
                                name + ", each start",
                                ink,
                                Symbol.CIRCLE,
                                1.3,
                                Signals.map(search.norms(), norm -> at),
                                search.norms())
                        .unlisted());
                marks.add(Mark.dot(
                                name + ", best",
                                ink,
                                DIMENSION_SYMBOLS.get(search.dimension() - 1),
                                3.6,
                                at,
                                Signals.peak(search.norms()))
                        .unlisted());
                values.add(search.norms());
            }
        }
        for (int dimension = 1; dimension <= Confirmation.MOST_DIMENSIONS; dimension++) {
            marks.add(new Mark.Dots(
                    "N = " + dimension,
                    Ink.GREY,
                    DIMENSION_SYMBOLS.get(dimension - 1),
                    4,
                    new double[0],
                    new double[0]));
        }
        return new Chart(
                        "The bound (lines) and the naive Adam search (markers)",
                        Scale.log("network constant L", 0.21, 5),
                        Scale.logAround("Lipschitz constant", values.toArray(double[][]::new)))
                .with(marks);
    }

    public static Chart map(BoundMap map, Mask mask) {
        NumberParameter.Range a = MaskSettings.A.slider();
        NumberParameter.Range b = MaskSettings.B.slider();
        Chart chart = new Chart(
                "B of " + map.architecture().label() + " (click to set a and b)",
                Scale.log("line slope a", a.low(), a.high()),
                Scale.linear("line offset b", b.low(), b.high()));
        if (Float.isNaN(map.bounds()[0])) {
            return chart.saying("This mask has no bound.");
        }
        DoubleSummaryStatistics range = IntStream.range(0, map.bounds().length)
                .mapToDouble(i -> map.bounds()[i])
                .summaryStatistics();
        Scale key = Scale.log(
                "B (estimated)", Math.max(range.getMin(), Math.max(1e-6, range.getMax() * 1e-5)), range.getMax());
        return chart.over(new HeatMap(map.bounds(), BoundMap.COLUMNS, BoundMap.ROWS, key, ColourMap.SEA))
                .with(Mark.dot("this mask", Ink.RED, Symbol.HANDLE, 6, mask.a(), mask.b())
                        .unlisted());
    }

    private static Mark image(String name, Ink ink, Pen pen, Witness witness) {
        double[] j = witness.jacobian();
        double[] angles = Signals.evenly(0, 2 * Math.PI, 181);
        return new Mark.Curve(
                name,
                ink,
                pen,
                Signals.map(angles, angle -> j[0] * Math.cos(angle) + j[1] * Math.sin(angle)),
                Signals.map(angles, angle -> j[2] * Math.cos(angle) + j[3] * Math.sin(angle)));
    }

    private static double[] p(List<Slopes> slopes) {
        return slopes.stream().mapToDouble(Slopes::p).toArray();
    }

    private static double[] q(List<Slopes> slopes) {
        return slopes.stream().mapToDouble(Slopes::q).toArray();
    }
}
