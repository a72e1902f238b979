package lipsam.screen.explore;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lipsam.chart.Chart;
import lipsam.chart.Ink;
import lipsam.chart.Mark;
import lipsam.chart.Scale;
import lipsam.screen.quantity.Quantity;
import lipsam.screen.quantity.Settling;
import lipsam.screen.quantity.Subjects;
import lipsam.screen.quantity.Variant;
import lipsam.signal.Span;

/** One quantity over one setting, with a curve for each method. A curve is solid where it is proven, and dotted elsewhere. */
final class CurveFigure {
    /** Cells with no value stand in a row for each method at the top, which takes this share of the height. */
    private static final double SHELF = 0.05;

    private final Survey survey;
    private final Plan plan;
    private final Quantity quantity;

    /** The share of the height that the shelves take. */
    private final double shelves;

    private final Scale x;
    private final Scale y;

    CurveFigure(Survey survey, Quantity quantity) {
        this.survey = survey;
        this.quantity = quantity;
        plan = survey.plan();

        x = plan.x().scale();
        shelves = survey.known().allMatch(cell -> Double.isFinite(cell.value(quantity)))
                ? 0
                : SHELF * (plan.variants().size() + 0.2);
        y = heights();
    }

    Chart chart() {
        List<Mark> marks = new ArrayList<>(region());
        if (shelves > 0) {
            marks.add(Mark.box("no value", Ink.GREY, 0.22, x.low(), y.valueAt(1 - shelves), x.high(), y.high())
                    .unlisted());
            marks.add(Mark.note("no value", Ink.TEXT, Mark.Side.RIGHT, x.low(), y.valueAt(1 - shelves / 2)));
        }
        List<Ink> inks = inks(plan.variants());
        for (int variant = 0; variant < inks.size(); variant++) {
            marks.addAll(curve(variant, inks.get(variant)));
        }
        if (survey.known().anyMatch(cell -> Double.isFinite(bound(cell)))) {
            marks.add(Mark.legend(
                    Subjects.quantity(quantity.provenBy().orElseThrow()).label(), Ink.TEXT, Mark.Pen.DASHED));
        }
        if (survey.known().anyMatch(cell -> cell.guarantee().equals(Optional.of(false)))) {
            marks.add(Mark.legend("no guarantee", Ink.TEXT, Mark.Pen.DOTTED));
        }
        double now = survey.now().get(0);
        if (plan.x().holds(now)) {
            marks.add(Mark.segment("now", Ink.GREY, Mark.Pen.THIN, now, y.low(), now, y.high())
                    .unlisted());
            marks.add(Mark.note("now", Ink.GREY, Mark.Side.ABOVE_RIGHT, now, y.low()));
        }
        survey.best(survey.known())
                .filter(cell -> quantity.equals(plan.shown()))
                .ifPresent(cell -> marks.add(Mark.dot(
                                "best",
                                Ink.TEXT,
                                Mark.Symbol.STAR,
                                6,
                                cell.place().get(0),
                                cell.value(quantity))
                        .unlisted()));
        String proven = survey.provenThroughout(survey.known().toList())
                .map(how -> "  ·  " + how)
                .orElse("");
        return new Chart(plan.nameOf(quantity) + proven, x, y).with(marks).with(Sign.legend(survey));
    }

    /** Where a cell is drawn. One off the scale stands at its end, and one with no value on its method's shelf. */
    double heightOf(Cell cell) {
        double value = cell.value(quantity);
        return Double.isFinite(value)
                ? y.valueAt(Math.max(0.015, Math.min(0.985 - shelves, y.share(value))))
                : y.valueAt(1 - SHELF * (0.6 + plan.variants().indexOf(cell.variant())));
    }

    /** A method has its own colour, unless an earlier one has taken it. */
    static List<Ink> inks(List<Variant> variants) {
        List<Ink> inks = new ArrayList<>();
        for (Variant variant : variants) {
            inks.add(Stream.concat(Stream.of(variant.ink()), Arrays.stream(Ink.values()))
                    .filter(ink -> !inks.contains(ink))
                    .findFirst()
                    .orElse(variant.ink()));
        }
        return inks;
    }

    private List<Mark> curve(int variant, Ink ink) {
        List<Cell> cells = survey.known(variant);
        String name = plan.variants().size() > 1
                ? plan.variants().get(variant).shortLabel()
                : plan.subject().solves() ? plan.variants().get(0).label() : quantity.label();
        double[] at = cells.stream().mapToDouble(cell -> cell.place().get(0)).toArray();
        double[] values = cells.stream()
                .mapToDouble(cell -> Double.isFinite(cell.value(quantity)) ? cell.value(quantity) : Double.NaN)
                .toArray();
        double[] sure = IntStream.range(0, at.length)
                .mapToDouble(i -> cells.get(i).guarantee().orElse(true) ? values[i] : Double.NaN)
                .toArray();
        List<Mark> marks = new ArrayList<>(List.of(
                new Mark.Curve(
                                name,
                                ink,
                                Mark.Pen.DASHED,
                                at,
                                cells.stream().mapToDouble(this::bound).toArray())
                        .unlisted(),
                new Mark.Curve(name, ink, Mark.Pen.DOTTED, at, values).unlisted(),
                new Mark.Curve(name, ink, Mark.Pen.SOLID, at, sure)));
        marks.addAll(Sign.of(cells, ink, this::heightOf));
        if (!plan.subject().solves()) {
            marks.add(new Mark.Dots(name, ink, Mark.Symbol.CIRCLE, 2.6, at, values).unlisted());
        }
        return marks;
    }

    /** A band over the values at which every method that has a guarantee anywhere has it. */
    private List<Mark> region() {
        List<List<Cell>> methods = IntStream.range(0, plan.variants().size())
                .mapToObj(survey::known)
                .filter(cells -> cells.stream().anyMatch(Cell::isProven))
                .toList();
        double[] places = plan.x().values();

        BitSet proven = new BitSet();
        for (int column = 0; column < places.length; column++) {
            double place = places[column];
            proven.set(
                    column,
                    !methods.isEmpty()
                            && methods.stream()
                                    .allMatch(cells -> cells.stream()
                                            .anyMatch(cell -> cell.isProven()
                                                    && cell.place().get(0) == place)));
        }
        List<Mark> bands = new ArrayList<>();
        if (survey.isComplete() && proven.cardinality() < places.length) {
            for (Span run : Span.runsOf(proven)) {
                double from = run.start() == 0 ? x.low() : places[run.start()];
                double to = run.end() == places.length ? x.high() : places[run.end() - 1];
                bands.add(Mark.box("proven", HeatFigure.PROVEN, 0.13, from, y.low(), to, y.high())
                        .unlisted());
                bands.add(Mark.note("proven", Ink.TEXT, Mark.Side.ABOVE_RIGHT, from, y.valueAt(0.92 - shelves)));
            }
        }
        return bands;
    }

    private double bound(Cell cell) {
        return cell.provenFor(quantity);
    }

    /** The values with their proven bounds, less the runs that diverged, and with room for the shelves. */
    private Scale heights() {
        double[] values = survey.known()
                .filter(cell -> !cell.ended(Settling.Fate.DIVERGED))
                .flatMapToDouble(cell -> DoubleStream.of(cell.value(quantity), bound(cell)))
                .toArray();
        String label = quantity.unit();
        Scale scale = ValueRange.isLogarithmic(quantity, values)
                ? Scale.logAround(label, values)
                : Scale.around(label, values);
        return new Scale(label, scale.low(), scale.valueAt(1 / (1 - shelves)), scale.logarithmic(), false);
    }
}
