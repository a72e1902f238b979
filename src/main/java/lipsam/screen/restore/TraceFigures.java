package lipsam.screen.restore;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lipsam.chart.Chart;
import lipsam.chart.Ink;
import lipsam.chart.Mark;
import lipsam.chart.Scale;
import lipsam.core.Numbers;
import lipsam.prior.denoiser.Denoiser;
import lipsam.restore.Score;
import lipsam.restore.TracePoint;
import lipsam.restore.solver.Status;
import lipsam.signal.Signals;

/** The curves of a run and its rival up to one iteration, over those of the pins. Axes fit the whole run, so they hold still. */
final class TraceFigures {
    /** Of a run that falls far below its start, no more than this is shown, in dB. */
    private static final double SHOWN_DB = 12;
    /** Gains above this are cut off, so that the neighbourhood of 1 stays readable. */
    private static final double HIGHEST_GAIN = 3;

    /** The gain's axis leaves out one part in this many at the start of a run, where the gain is still far below 1. */
    private static final int OPENING_PART = 20;

    /** The score is won in the first few iterations. Among more than this many, they would take up only a few pixels. */
    private static final int MOST_LINEAR_FOR_SCORE = 150;

    /** @param upTo the last iteration that is drawn */
    private record Entry(RunRecord run, String name, Ink ink, boolean pinned, int upTo) {}

    private final Moment moment;

    /** With more iterations than this, the axis is logarithmic whatever the settings say. */
    private final int mostLinear;

    private final List<Entry> entries = new ArrayList<>();

    TraceFigures(Moment moment) {
        this(moment, Integer.MAX_VALUE);
    }

    private TraceFigures(Moment moment, int mostLinear) {
        this.moment = moment;
        this.mostLinear = mostLinear;
        moment.run().ifPresent(run -> {
            add(run, "", false);
            run.rival().ifPresent(rival -> add(rival, "", false));
        });
        for (int i = 0; i < moment.pins().size(); i++) {
            add(moment.pins().get(i), "pin " + (i + 1) + ": ", true);
        }
    }

    Chart steps() {
        double[] bound = moment.run()
                .map(run -> column(
                        run, point -> point.measures().stepBound(), run.last().iteration()))
                .filter(values -> Arrays.stream(values).anyMatch(Double::isFinite))
                .orElse(new double[0]);
        double[] firstBound =
                Arrays.stream(bound).filter(Double::isFinite).limit(1).toArray();
        Scale y = Scale.logAround("Δx", values(entries, TracePoint::step), firstBound);
        // Zero has no place on a logarithmic axis.
        Chart chart = curves(
                "Step Δx",
                y,
                entries,
                entries.size() > 1,
                (run, point) -> point.step() > 0 ? point.step() : Double.NaN);
        Optional<Integer> still = entries.stream()
                .limit(1)
                .flatMap(entry -> entry.run.trace().stream().limit(entry.upTo + 1L))
                .filter(point -> point.step() == 0)
                .map(TracePoint::iteration)
                .findFirst();
        if (still.isPresent()) {
            chart = chart.with(Mark.note(
                    "Δx is exactly 0 at iteration " + still.get(),
                    Ink.TEXT,
                    Mark.Side.ABOVE,
                    axis().valueAt(0.5),
                    y.valueAt(0.05)));
        }
        return bound.length == 0
                ? chart
                : chart.with(new Mark.Curve("proven rate", Ink.TEXT, Mark.Pen.DASHED, iterations(bound.length), bound));
    }

    static Chart score(Moment moment) {
        return new TraceFigures(moment, MOST_LINEAR_FOR_SCORE).score();
    }

    private Chart score() {
        Score score = moment.study().scene().score();
        boolean early = moment.study().scene().damage().details().target().isPresent();
        String title = score.label()
                + (score == Score.SDR_GAIN ? " on the damaged samples" : early ? " against the room's first 50 ms" : "")
                + " (dB)";
        double[] finals = entries.stream()
                .flatMapToDouble(each -> DoubleStream.of(each.run.last().score(), each.run.baselineScore()))
                .filter(Double::isFinite)
                .toArray();
        if (moment.reference().isEmpty() && finals.length == 0) {
            return new Chart(title, axis(), Scale.linear("", 0, 1)).saying(SpectrogramFigures.NO_REFERENCE);
        }
        double observed = moment.run()
                .filter(run -> score == Score.SI_SNR)
                .map(RunRecord::observedScore)
                .orElse(Double.NaN);
        double floor = DoubleStream.concat(Arrays.stream(finals), DoubleStream.of(observed))
                        .filter(Double::isFinite)
                        .min()
                        .orElse(0)
                - SHOWN_DB;
        Scale y = Scale.around(
                "dB",
                finals,
                new double[] {observed},
                Signals.map(values(entries, TracePoint::score), value -> Math.max(value, floor)));
        Chart chart = curves(title, y, entries, early && entries.size() > 1, (run, point) -> point.score());
        if (entries.isEmpty()) {
            return chart;
        }
        RunRecord first = entries.get(0).run;
        String baseline = score == Score.SDR_GAIN
                ? "with no prior"
                : "ridge filter, γ = "
                        + Numbers.significant(first.study().solver().baselineGamma(), 2);
        // Where the ridge filter can do nothing, the observation is the only baseline.
        if (first.baselineScore() != observed) {
            chart = chart.with(Mark.level(baseline, Ink.TEXT, Mark.Pen.DASHED, axis(), first.baselineScore()));
        }
        return Double.isFinite(observed)
                ? chart.with(Mark.level("observed", Ink.GREY, Mark.Pen.DASHED, axis(), observed))
                : chart;
    }

    /** Each run's energy is measured from its own start, since the constant in J depends on the scene. */
    Chart energy() {
        List<Entry> withEnergy = entries.stream()
                .filter(each -> !Double.isNaN(each.run.last().energy()))
                .toList();
        ToDoubleBiFunction<RunRecord, TracePoint> fall =
                (run, point) -> (point.energy() - run.trace().get(0).energy()) / 1000;
        double[] ends = withEnergy.stream()
                .mapToDouble(each -> fall.applyAsDouble(each.run, each.run.last()))
                .toArray();
        Chart chart =
                curves("Energy J", Scale.around("change in J / 1000", new double[] {0}, ends), withEnergy, false, fall);
        return withEnergy.isEmpty() && moment.run().isPresent() ? chart.saying("Only descent has an energy") : chart;
    }

    /** By how much R stretched the last change of its input. A run can settle for sure only while that stays below 1. */
    Chart residualGain() {
        ToDoubleFunction<TracePoint> gain = point -> point.measures().residualGain();
        List<Entry> withResidual = entries.stream()
                .filter(each -> each.run.study().solver().denoiser().isPresent())
                .toList();
        Scale y = Scale.around(
                "gain",
                new double[] {0.95, 1.02},
                withResidual.stream()
                        .flatMapToDouble(each -> Arrays.stream(values(List.of(each), gain))
                                .skip(each.run.trace().size() / OPENING_PART))
                        .map(value -> Math.min(value, HIGHEST_GAIN))
                        .toArray());
        Chart chart = curves(
                "The residual's gain (observed)",
                y,
                withResidual,
                withResidual.size() > 1,
                (run, point) -> gain.applyAsDouble(point));
        if (withResidual.isEmpty()) {
            return moment.run().isPresent() ? chart.saying("For ADMM and the contraction solver") : chart;
        }
        Optional<Denoiser> proven =
                withResidual.get(0).run.study().solver().denoiser().filter(Denoiser::isProven);
        return chart.with(proven.map(denoiser -> Mark.level(
                        "proven C = " + Numbers.brief(denoiser.residualConstant()),
                        Ink.TEXT,
                        Mark.Pen.DASHED,
                        axis(),
                        denoiser.residualConstant()))
                .orElse(Mark.level("gain 1", Ink.TEXT, Mark.Pen.DASHED, axis(), 1)));
    }

    /** A run has its method's colour, unless an earlier curve has taken it. */
    private void add(RunRecord run, String prefix, boolean pinned) {
        Ink own = run.study().ink();
        Ink ink = Stream.concat(Stream.of(own), Arrays.stream(Ink.values()))
                .filter(free -> entries.stream().noneMatch(entry -> entry.ink == free))
                .findFirst()
                .orElse(own);
        int last = run.last().iteration();
        entries.add(new Entry(
                run, prefix + run.study().label(), ink, pinned, pinned ? last : Math.min(last, moment.playhead())));
    }

    private Chart curves(
            String title,
            Scale y,
            List<Entry> drawn,
            boolean withLegend,
            ToDoubleBiFunction<RunRecord, TracePoint> measure) {
        List<Mark> marks = new ArrayList<>();
        for (int i = drawn.size() - 1; i >= 0; i--) {
            Entry entry = drawn.get(i);
            double[] values = column(entry.run, point -> measure.applyAsDouble(entry.run, point), entry.upTo);
            double[] x = iterations(values.length);
            Mark.Pen pen =
                    !entry.run.guarantee().holds() ? Mark.Pen.DOTTED : entry.pinned ? Mark.Pen.THIN : Mark.Pen.SOLID;
            Mark curve = new Mark.Curve(entry.name, entry.ink, pen, x, values);
            marks.add(curve.listedIf(withLegend));
            marks.add(Mark.dot(
                            "end of " + entry.name,
                            entry.ink,
                            Mark.Symbol.CIRCLE,
                            entry.pinned ? 3 : 4,
                            x[entry.upTo],
                            values[entry.upTo])
                    .unlisted());
        }
        Chart chart = new Chart(title, axis(), y).with(marks);
        return drawn.isEmpty() ? chart.saying(moment.waiting()) : chart;
    }

    private int lastIteration() {
        return entries.stream()
                .mapToInt(each -> each.run.status() == Status.RUNNING
                        ? each.run.study().restoration().solver().stopping().iterations()
                        : each.run.last().iteration())
                .max()
                .orElse(10);
    }

    /** On a logarithmic axis, iteration 0 lies on the left edge. */
    private Scale axis() {
        int last = lastIteration();
        return moment.display().get(RestoreSettings.LOG_ITERATIONS) || last > mostLinear
                ? Scale.log("iteration", 0.6, 1.1 * Math.max(10, last))
                : Scale.counting("iteration", 0, 1.02 * last);
    }

    private static double[] iterations(int count) {
        return IntStream.range(0, count).asDoubleStream().toArray();
    }

    private static double[] values(List<Entry> entries, ToDoubleFunction<TracePoint> measure) {
        return entries.stream()
                .flatMap(each -> each.run.trace().stream())
                .mapToDouble(measure)
                .toArray();
    }

    private static double[] column(RunRecord run, ToDoubleFunction<TracePoint> measure, int upTo) {
        return run.trace().stream().limit(upTo + 1L).mapToDouble(measure).toArray();
    }
}
