package lipsam.screen.explore;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lipsam.chart.Chart;
import lipsam.chart.ColourMap;
import lipsam.chart.Contours;
import lipsam.chart.Ink;
import lipsam.chart.Mark;
import lipsam.chart.Scale;
import lipsam.chart.Tiles;
import lipsam.screen.quantity.Quantity;

/** One method over two settings: its colours, contours, marks and proven region. */
final class HeatFigure {

    static final Ink PROVEN = Ink.ORANGE;

    /** Before this many halvings, contours would be guesses. */
    private static final int CONTOUR_LEVEL = 2;

    private final Survey survey;
    private final Plan plan;
    private final int variant;
    private final Axis y;
    private final List<Cell> known;

    /** The columns and rows of the finest grid that is complete. */
    private final int[] columns;

    private final int[] rows;

    /** Each cell, or while it waits, the nearest of that grid. */
    private final List<Optional<Cell>> drawn;

    HeatFigure(Survey survey, int variant) {
        this.survey = survey;
        this.variant = variant;
        plan = survey.plan();
        y = plan.y().orElseThrow();
        known = survey.known(variant);
        columns = Refinement.upTo(Math.max(0, survey.level()), plan.columns());
        rows = Refinement.upTo(Math.max(0, survey.level()), plan.rows());
        drawn = IntStream.range(0, plan.columns() * plan.rows())
                .mapToObj(i -> cell(plan.columnOf(i), plan.rowOf(i))
                        .or(() -> cell(nearest(columns, plan.columnOf(i)), nearest(rows, plan.rowOf(i)))))
                .toList();
    }

    Chart chart() {
        Scale key = ValueRange.of(survey, plan.shown());
        double[] values =
                drawn.stream().mapToDouble(cell -> value(cell, plan.shown())).toArray();
        List<Mark> points = points();
        List<Mark> region = region(points);
        return new Chart(title(), plan.x().scale(), y.scale())
                .over(new Tiles(plan.x().values(), y.values(), values, key, ColourMap.SEA))
                .with(Sign.of(known, Ink.TEXT, cell -> cell.place().get(1)))
                .with(contours(Stream.concat(region.stream(), points.stream()).toList()))
                .with(region)
                .with(points)
                .with(Sign.legend(survey));
    }

    private String title() {
        String method = plan.variants().get(variant).label();
        return (method.isEmpty() ? plan.nameOf(plan.shown()) : method)
                + survey.provenThroughout(known).map(how -> "  ·  " + how).orElse("");
    }

    /** @param others what the labels keep clear of */
    private List<Mark> contours(List<Mark> others) {
        Quantity quantity = plan.against().orElse(plan.shown());
        if (quantity.is(Quantity.Trait.YES_OR_NO) || survey.level() < CONTOUR_LEVEL) {
            return List.of();
        }
        double[] values = Arrays.stream(columns)
                .boxed()
                .flatMapToDouble(column -> Arrays.stream(rows).mapToDouble(row -> value(cell(column, row), quantity)))
                .toArray();
        Contours grid = new Contours(plan.x().scale(), y.scale(), places(plan.x(), columns), places(y, rows));
        List<Mark> marks = new ArrayList<>(
                grid.labelled(values, ValueRange.of(survey, quantity), ValueRange.levels(survey, quantity), others));
        plan.against()
                .ifPresent(second -> marks.add(Mark.legend(second.title(plan.settings()), Ink.TEXT, Mark.Pen.THIN)));
        return marks;
    }

    /** Until the map is complete, the outline also takes in cells that have not been looked at, and says so. */
    private List<Mark> region(List<Mark> others) {
        List<double[]> inside = known.stream()
                .filter(Cell::isProven)
                .map(cell -> new double[] {cell.place().get(0), cell.place().get(1)})
                .toList();
        if (inside.isEmpty() || known.stream().allMatch(cell -> cell.isProven() || cell.isRefused())) {
            return List.of();
        }
        Contours grid = new Contours(plan.x().scale(), y.scale(), plan.x().values(), y.values());
        Mark outline = grid.outline(
                        "proven",
                        PROVEN,
                        i -> drawn.get(i).filter(Cell::isProven).isPresent())
                .unlisted();
        double[] place = grid.roomiest(
                inside, Stream.concat(others.stream(), Stream.of(outline)).toList());
        return List.of(
                outline,
                Mark.note(
                        survey.isComplete() ? "proven" : "proven, roughly",
                        PROVEN,
                        Mark.Side.CENTRE,
                        place[0],
                        place[1]));
    }

    private List<Mark> points() {
        Optional<Cell> best = survey.best(known.stream());
        Optional<Cell> proven =
                survey.best(known.stream().filter(Cell::isProven)).filter(cell -> !best.equals(Optional.of(cell)));
        List<Mark> marks = new ArrayList<>();
        proven.ifPresent(cell -> marks.addAll(star(cell, "best proven", PROVEN)));
        best.ifPresent(cell -> marks.addAll(star(cell, "best", Ink.PURPLE)));
        List<Double> now = survey.now();
        if (plan.x().holds(now.get(0)) && y.holds(now.get(1))) {
            marks.add(Mark.dot("now", Ink.RED, Mark.Symbol.HANDLE, 6.5, now.get(0), now.get(1)));
        }
        if (survey.known().anyMatch(cell -> !cell.isRefused() && Double.isNaN(cell.value(plan.shown())))) {
            marks.add(Mark.legend("no value", Ink.GREY, Mark.Symbol.SQUARE, 4.5));
        }
        return marks;
    }

    private List<Mark> star(Cell cell, String name, Ink ink) {
        double atX = cell.place().get(0);
        double atY = cell.place().get(1);
        return List.of(
                Mark.dot(name, ink, Mark.Symbol.STAR, 6.5, atX, atY).unlisted(),
                Mark.note(name + ": " + plan.shown().worded(cell.value(plan.shown())), ink, Mark.Side.ABOVE, atX, atY));
    }

    private Optional<Cell> cell(int column, int row) {
        return survey.cells().get(plan.index(variant, column, row));
    }

    private static double value(Optional<Cell> cell, Quantity quantity) {
        return cell.map(found -> found.value(quantity)).orElse(Double.NaN);
    }

    private static double[] places(Axis axis, int[] positions) {
        return Arrays.stream(positions).mapToDouble(i -> axis.values()[i]).toArray();
    }

    private static int nearest(int[] positions, int wanted) {
        return Arrays.stream(positions)
                .reduce((best, next) -> Math.abs(next - wanted) < Math.abs(best - wanted) ? next : best)
                .orElseThrow();
    }
}
