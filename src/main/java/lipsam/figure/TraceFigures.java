package lipsam.figure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lipsam.core.Numbers;
import lipsam.figure.Mark.Pen;
import lipsam.recovery.Run;
import lipsam.recovery.TracePoint;
import lipsam.signal.Signals;
import lipsam.study.RunRecord;

/** The curves of a run up to one iteration, over those of the pinned runs. Axes fit the whole run, so they hold still. */
public record TraceFigures(Optional<RunRecord> run, int iteration, List<RunRecord> pins) {
    private static final String NOT_RUN = "Press Run";
    /** SI-SNR starts far down, and the interest lies near the top. */
    private static final double SHOWN_DB = 12;

    public Chart steps() {
        Chart chart = curves("Step Δx", Scale.logAround("Δx", values(TracePoint::step)), TracePoint::step);
        double[] bound = run.map(shown ->
                        column(shown, TracePoint::stepBound, shown.last().iteration()))
                .orElse(new double[0]);
        if (Arrays.stream(bound).noneMatch(Double::isFinite)) {
            return chart;
        }
        Scale y = Scale.logAround("Δx", values(TracePoint::step), new double[] {bound[2]});
        return curves(chart.title(), y, TracePoint::step)
                .with(new Mark.Curve("proven rate", Ink.TEXT, Pen.DASHED, iterations(bound.length), bound));
    }

    public Chart siSnr() {
        double[] finals = all().flatMapToDouble(
                        each -> DoubleStream.of(each.last().siSnr(), each.baselineSiSnr()))
                .filter(Double::isFinite)
                .toArray();
        if (all().findAny().isPresent() && finals.length == 0) {
            return new Chart("SI-SNR (dB)", axis(), Scale.linear("", 0, 1)).saying("Needs a clean reference");
        }
        double floor = Arrays.stream(finals).min().orElse(0) - SHOWN_DB;
        Chart chart = curves(
                "SI-SNR (dB)",
                Scale.around("dB", finals, Signals.map(values(TracePoint::siSnr), value -> Math.max(value, floor))),
                TracePoint::siSnr);
        return run.or(() -> pins.stream().findFirst())
                .map(shown -> chart.with(Mark.level(
                        "ridge filter, γ = "
                                + Numbers.significant(
                                        shown.restoration().solver().baseline().gamma(), 2),
                        Ink.TEXT,
                        Pen.DASHED,
                        chart.x,
                        shown.baselineSiSnr())))
                .orElse(chart);
    }

    /** Each run's energy is measured from its own start, since the constant in J depends on the scene. */
    public Chart energy() {
        List<RunRecord> withEnergy =
                pins.stream().filter(pin -> !Double.isNaN(pin.last().energy())).toList();
        TraceFigures own = new TraceFigures(run, iteration, withEnergy);
        BiFunction<RunRecord, TracePoint, Double> fall =
                (each, point) -> (point.energy() - each.trace().get(0).energy()) / 1000;
        return own.curves(
                "Energy J",
                Scale.around(
                        "change in J / 1000",
                        new double[] {0},
                        own.all()
                                .mapToDouble(each -> fall.apply(each, each.last()))
                                .toArray()),
                fall);
    }

    /** A pinned run has its method's colour, unless an earlier curve has taken it. */
    private List<Ink> inks() {
        List<Ink> inks = new ArrayList<>();
        all().forEach(each -> {
            Ink own = Ink.of(
                    each.restoration().solver().kind(),
                    each.restoration().model().kind());
            inks.add(Stream.concat(Stream.of(own), Arrays.stream(Ink.values()))
                    .filter(ink -> !inks.contains(ink))
                    .findFirst()
                    .orElse(own));
        });
        return inks;
    }

    private Chart curves(String title, Scale y, ToDoubleFunction<TracePoint> measure) {
        return curves(title, y, (each, point) -> measure.applyAsDouble(point));
    }

    private Chart curves(String title, Scale y, BiFunction<RunRecord, TracePoint, Double> measure) {
        List<Ink> inks = inks();
        List<RunRecord> runs = all().toList();
        List<Mark> marks = new ArrayList<>();
        for (int i = runs.size() - 1; i >= 0; i--) {
            RunRecord each = runs.get(i);
            boolean current = run.isPresent() && i == 0;
            double[] values = column(
                    each,
                    point -> measure.apply(each, point),
                    current ? iteration : each.last().iteration());
            Pen pen = !each.restoration().guarantee().holds() ? Pen.DOTTED : current ? Pen.SOLID : Pen.THIN;
            String name = current
                    ? (y.logarithmic() && !pins.isEmpty() ? "" : Chart.UNLISTED)
                            + each.restoration().label()
                    : (y.logarithmic() ? "" : Chart.UNLISTED) + "pin " + (i + (run.isPresent() ? 0 : 1)) + ": "
                            + each.restoration().label();
            marks.add(new Mark.Curve(name, inks.get(i), pen, iterations(values.length), values));
            marks.add(Mark.dot(
                    "",
                    inks.get(i),
                    Mark.Symbol.CIRCLE,
                    current ? 4 : 3,
                    values.length - 1,
                    values[values.length - 1]));
        }
        Chart chart = new Chart(title, axis(), y).with(marks);
        return runs.isEmpty() ? chart.saying(NOT_RUN) : chart;
    }

    private Scale axis() {
        return Scale.counting(
                "iteration",
                0,
                1.02
                        * all().mapToInt(each -> each.status() == Run.Status.RUNNING
                                        ? each.restoration().stopping().iterations()
                                        : each.last().iteration())
                                .max()
                                .orElse(10));
    }

    private Stream<RunRecord> all() {
        return Stream.concat(run.stream(), pins.stream());
    }

    private double[] values(ToDoubleFunction<TracePoint> measure) {
        return all().flatMap(each -> each.trace().stream()).mapToDouble(measure).toArray();
    }

    private static double[] column(RunRecord run, ToDoubleFunction<TracePoint> measure, int upTo) {
        return run.trace().stream().limit(upTo + 1L).mapToDouble(measure).toArray();
    }

    private static double[] iterations(int count) {
        return IntStream.range(0, count).asDoubleStream().toArray();
    }
}
