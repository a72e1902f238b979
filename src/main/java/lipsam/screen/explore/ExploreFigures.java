package lipsam.screen.explore;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import lipsam.chart.Chart;
import lipsam.chart.Figure;
import lipsam.chart.Scale;
import lipsam.chart.Sheet;
import lipsam.chart.Tiles;
import lipsam.screen.quantity.Quantity;
import lipsam.screen.quantity.Reading;

/** The plots of a map, by the names that lessons and {@code plot} know them by. */
public final class ExploreFigures {
    /** The curves, or the first method's heat map; then the other methods' heat maps; then the second quantity's plot. */
    public static final List<String> PANELS = List.of("map", "map-2", "map-3", "map-4", "map-5", "against");

    /** The plot of the cell that is pointed at. */
    public static final String CELL = "cell";

    private static final String AGAINST = PANELS.get(PANELS.size() - 1);

    private ExploreFigures() {}

    /** Those that this map has, in their order. */
    public static Map<String, Panel> panels(Survey survey) {
        Plan plan = survey.plan();
        Map<String, Panel> panels = new LinkedHashMap<>();
        if (plan.y().isEmpty()) {
            panels.put(PANELS.get(0), curves(survey, plan.shown()));
            plan.against().ifPresent(second -> panels.put(AGAINST, curves(survey, second)));
            return panels;
        }
        for (int variant = 0; variant < plan.variants().size(); variant++) {
            panels.put(PANELS.get(variant), heat(survey, variant));
        }
        TradeOff.of(survey)
                .ifPresent(both -> panels.put(
                        AGAINST,
                        dots(
                                survey,
                                both.chart(),
                                cell -> Panel.Area.at(cell.value(both.cost()), cell.value(both.gain())))));
        return panels;
    }

    /** Up to three stand side by side. */
    public static int columns(int panels) {
        return panels == 4 ? 2 : Math.min(3, panels);
    }

    /** All of a map's plots as one figure, whose data has a row for each cell. */
    public static Figure sheet(Survey survey) {
        List<Chart> charts = panels(survey).values().stream().map(Panel::chart).toList();
        return charts.size() == 1
                ? charts.get(0)
                : new Sheet(
                        survey.plan().shown().title(survey.plan().settings()),
                        columns(charts.size()),
                        charts,
                        Optional.of(survey::table));
    }

    public static Chart panel(Survey survey, String name) {
        Panel panel = panels(survey).get(name);
        return panel == null ? absent("Map", "This map has no such plot") : panel.chart();
    }

    /** A cell's own plot, such as its Δx or its mask. It may take a moment. */
    public static Chart cell(Plan plan, Cell cell) {
        return cell.reading()
                .flatMap(Reading::sketch)
                .map(Supplier::get)
                .map(chart -> chart.titled(chart.title().replace("(I) ", "") + " at " + plan.worded(cell.place())))
                .orElseGet(
                        () -> absent("Cell", cell.isRefused() ? "This point was refused" : "Click to see this point"));
    }

    public static Chart current(Plan plan) {
        return cell(plan, Cell.current(plan));
    }

    public static Chart absent(String title, String message) {
        return new Chart(title, Scale.linear("", 0, 1), Scale.linear("", 0, 1)).saying(message);
    }

    private static Panel curves(Survey survey, Quantity quantity) {
        CurveFigure figure = new CurveFigure(survey, quantity);
        return dots(survey, figure.chart(), cell -> Panel.Area.at(cell.place().get(0), figure.heightOf(cell)));
    }

    private static Panel dots(Survey survey, Chart chart, Function<Cell, Panel.Area> place) {
        Map<Integer, Panel.Area> areas = new HashMap<>();
        for (int index = 0; index < survey.cells().size(); index++) {
            Optional<Panel.Area> area =
                    survey.cells().get(index).map(place).filter(dot -> Double.isFinite(dot.left() + dot.top()));
            if (area.isPresent()) {
                areas.put(index, area.get());
            }
        }
        return new Panel(chart.exporting(survey::table), areas);
    }

    private static Panel heat(Survey survey, int variant) {
        Plan plan = survey.plan();
        Chart chart = new HeatFigure(survey, variant).chart();
        double[] across = Tiles.edges(plan.x().values(), chart.x);
        double[] up = Tiles.edges(plan.y().orElseThrow().values(), chart.y);
        Map<Integer, Panel.Area> areas = new HashMap<>();
        for (int column = 0; column < plan.columns(); column++) {
            for (int row = 0; row < plan.rows(); row++) {
                areas.put(
                        plan.index(variant, column, row),
                        new Panel.Area(across[column], up[row], across[column + 1], up[row + 1]));
            }
        }
        return new Panel(chart.exporting(survey::table), areas);
    }
}
