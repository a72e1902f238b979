package lipsam.screen.explore;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import lipsam.chart.Ink;
import lipsam.chart.Mark;
import lipsam.screen.quantity.Settling;

/** The marks of a cell. They differ in shape, so they need no colour. */
enum Sign {
    SETTLED(Settling.Fate.SETTLED, Mark.Symbol.CIRCLE, 2.6),
    KEPT_MOVING(Settling.Fate.KEPT_MOVING, Mark.Symbol.WAVE, 4.4),
    DIVERGED(Settling.Fate.DIVERGED, Mark.Symbol.SALTIRE, 4.6);

    final Settling.Fate fate;
    private final Mark.Symbol symbol;
    private final double radius;

    Sign(Settling.Fate fate, Mark.Symbol symbol, double radius) {
        this.fate = fate;
        this.symbol = symbol;
        this.radius = radius;
    }

    /** The marks of these cells, each at the height that a function gives it. */
    static List<Mark> of(List<Cell> cells, Ink ink, ToDoubleFunction<Cell> height) {
        List<Mark> marks = new ArrayList<>();
        for (Sign sign : values()) {
            marks.add(dots(
                    sign.fate.label(), ink, sign.symbol, sign.radius, cells, cell -> cell.ended(sign.fate), height));
        }
        marks.add(dots("refused", Ink.TEXT, Mark.Symbol.SLASH, 4.6, cells, Cell::isRefused, height));
        return marks;
    }

    /** What the marks of a whole map mean, and that they are only observed. */
    static List<Mark> legend(Survey survey) {
        List<Mark> entries = new ArrayList<>();
        if (survey.known().anyMatch(Cell::isRefused)) {
            entries.add(Mark.legend("refused", Ink.TEXT, Mark.Symbol.SLASH, 4.6));
        }
        if (survey.plan().subject().solves()) {
            entries.add(Mark.caption("Observed:"));
            for (Sign sign : values()) {
                entries.add(Mark.legend(sign.fate.label(), Ink.TEXT, sign.symbol, sign.radius));
            }
        }
        return entries;
    }

    private static Mark dots(
            String name,
            Ink ink,
            Mark.Symbol symbol,
            double radius,
            List<Cell> cells,
            Predicate<Cell> marked,
            ToDoubleFunction<Cell> height) {
        return new Mark.Dots(
                        name,
                        ink,
                        symbol,
                        radius,
                        cells.stream()
                                .filter(marked)
                                .mapToDouble(cell -> cell.place().get(0))
                                .toArray(),
                        cells.stream().filter(marked).mapToDouble(height).toArray())
                .unlisted();
    }
}
