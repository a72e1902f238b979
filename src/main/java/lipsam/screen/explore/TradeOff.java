package lipsam.screen.explore;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import lipsam.chart.Chart;
import lipsam.chart.Ink;
import lipsam.chart.Mark;
import lipsam.chart.Scale;
import lipsam.screen.quantity.Quantity;
import lipsam.screen.quantity.Settling;
import lipsam.screen.quantity.Variant;

/** Every cell as a point: the quantity on show against the second one. */
record TradeOff(Survey survey, Quantity gain, Quantity cost) {
    /** The knee is the cheapest cell of the front that has come this share of the way from its worst gain to its best. */
    private static final double KNEE = 0.95;

    static Optional<TradeOff> of(Survey survey) {
        Plan plan = survey.plan();
        return plan.y().flatMap(y -> plan.against()).map(cost -> new TradeOff(survey, plan.shown(), cost));
    }

    /** The cells that no other beats in both quantities, cheapest first. Empty unless each has a better end. */
    List<Cell> front() {
        List<Cell> front = new ArrayList<>();
        List<Cell> sorted = cells().filter(cell -> gain.sense() * cost.sense() != 0)
                .sorted(Comparator.<Cell>comparingDouble(cell -> -cost.sense() * cell.value(cost))
                        .thenComparingDouble(cell -> -merit(cell)))
                .toList();
        for (Cell cell : sorted) {
            if (front.isEmpty() || merit(cell) > merit(front.get(front.size() - 1))) {
                front.add(cell);
            }
        }
        return front;
    }

    Optional<Cell> knee() {
        List<Cell> front = front();
        return front.stream()
                .filter(cell -> merit(cell) - merit(front.get(0))
                        >= KNEE * (merit(front.get(front.size() - 1)) - merit(front.get(0))))
                .findFirst()
                .filter(cell -> !cell.equals(front.get(front.size() - 1)));
    }

    Chart chart() {

        List<Mark> marks = new ArrayList<>();
        List<Variant> variants = survey.plan().variants();
        List<Ink> inks = CurveFigure.inks(variants);
        for (int i = 0; i < variants.size(); i++) {
            Variant variant = variants.get(i);
            List<Cell> own =
                    cells().filter(cell -> cell.variant().equals(variant)).toList();
            marks.add(new Mark.Dots(
                    variants.size() > 1 ? variant.shortLabel() : "each cell",
                    inks.get(i),
                    Mark.Symbol.CIRCLE,
                    2.4,
                    column(own, cost),
                    column(own, gain)));
        }
        List<Cell> front = front();
        if (!front.isEmpty()) {
            marks.add(new Mark.Curve("best front", Ink.TEXT, Mark.Pen.SOLID, column(front, cost), column(front, gain)));
        }
        knee().ifPresent(cell -> marks.add(
                Mark.dot("its knee", Ink.GREEN, Mark.Symbol.DIAMOND, 5.5, cell.value(cost), cell.value(gain))));
        survey.best(cells())
                .ifPresent(cell -> marks.add(
                        Mark.dot("best", Ink.PURPLE, Mark.Symbol.STAR, 7, cell.value(cost), cell.value(gain))));
        survey.current()
                .ifPresent(cell -> marks.add(
                        Mark.dot("now", Ink.RED, Mark.Symbol.HANDLE, 5.5, cell.value(cost), cell.value(gain))));
        return new Chart(
                        survey.plan().nameOf(gain) + " against " + survey.plan().nameOf(cost), scale(cost), scale(gain))
                .with(marks);
    }

    private Scale scale(Quantity quantity) {
        String label = quantity.title(survey.plan().settings());
        double[] values = column(cells().toList(), quantity);
        return ValueRange.isLogarithmic(quantity, values)
                ? Scale.logAround(label, values)
                : Scale.around(label, values);
    }

    private Stream<Cell> cells() {
        return survey.known()
                .filter(cell ->
                        Double.isFinite(cell.value(gain) + cell.value(cost)) && !cell.ended(Settling.Fate.DIVERGED));
    }

    private double merit(Cell cell) {
        return gain.sense() * cell.value(gain);
    }

    private static double[] column(List<Cell> cells, Quantity quantity) {
        return cells.stream().mapToDouble(cell -> cell.value(quantity)).toArray();
    }
}
