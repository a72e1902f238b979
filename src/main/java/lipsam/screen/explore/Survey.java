package lipsam.screen.explore;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lipsam.io.Table;
import lipsam.screen.quantity.Settling;
import lipsam.screen.quantity.Subject;
import lipsam.setting.Settings;

/**
 * A map as far as it has been computed. Immutable.
 *
 * @param cells in the plan's numbering; empty while they wait
 * @param inForce the current settings, with the values that follow from others filled in
 * @param current the cell of the current settings, which need not lie on the grid
 */
public record Survey(Plan plan, List<Optional<Cell>> cells, Settings inForce, Optional<Cell> current) {
    public Stream<Cell> known() {
        return cells.stream().flatMap(Optional::stream);
    }

    /** Those of one method. */
    List<Cell> known(int variant) {
        int size = plan.columns() * plan.rows();
        return cells.subList(variant * size, (variant + 1) * size).stream()
                .flatMap(Optional::stream)
                .toList();
    }

    public int done() {
        return (int) known().count();
    }

    public boolean isComplete() {
        return done() == cells.size();
    }

    /** The current point's value on each axis. */
    List<Double> now() {
        return plan.axes().stream()
                .map(axis -> Subject.stored(inForce, axis.setting()))
                .toList();
    }

    /** The number of halvings up to which every cell is known; −1 before the corners are. */
    public int level() {
        int[] across = Refinement.levels(plan.columns());
        int[] up = Refinement.levels(plan.rows());
        return IntStream.range(0, cells.size())
                .filter(i -> cells.get(i).isEmpty())
                .map(i -> Math.max(across[plan.columnOf(i)], up[plan.rowOf(i)]) - 1)
                .min()
                .orElse(Integer.MAX_VALUE);
    }

    /** Says so if the guarantee holds in all of these cells or in none, where there is no border to draw. */
    Optional<String> provenThroughout(List<Cell> among) {
        List<Boolean> kinds = among.stream()
                .flatMap(cell -> cell.guarantee().stream())
                .distinct()
                .toList();
        return kinds.size() != 1 || !isComplete()
                ? Optional.empty()
                : Optional.of(kinds.get(0) ? "a theorem applies everywhere" : "no theorem applies");
    }

    /** By the quantity on show. Empty if no value of it is better than another. */
    public Optional<Cell> best(Stream<Cell> among) {
        return extreme(among, plan.shown().sense());
    }

    /** @param sense 1 for the greatest value on show, −1 for the least. The last iterate of a diverged run is no result. */
    Optional<Cell> extreme(Stream<Cell> among, int sense) {
        return among.filter(cell -> sense != 0 && Double.isFinite(cell.value(plan.shown())))
                .filter(cell -> !cell.ended(Settling.Fate.DIVERGED))
                .max(Comparator.comparingDouble(cell -> sense * cell.value(plan.shown())));
    }

    /** A row for each cell that is known. */
    public Table table() {
        Map<String, Function<Cell, Object>> columns = columns();
        Table table = new Table(columns.keySet().toArray(String[]::new));
        known().forEach(cell -> table.add(
                columns.values().stream().map(column -> column.apply(cell)).toArray()));
        return table;
    }

    /** A cell's row, less what is blank. */
    public Map<String, Object> row(Cell cell) {
        Map<String, Object> row = new LinkedHashMap<>();
        columns().forEach((name, column) -> row.put(name, column.apply(cell)));
        row.values().removeIf(""::equals);
        return row;
    }

    /** Settings and quantities are named by their keys. */
    private Map<String, Function<Cell, Object>> columns() {
        Map<String, Function<Cell, Object>> columns = new LinkedHashMap<>();
        for (Axis axis : plan.axes()) {
            int position = columns.size();
            columns.put(axis.setting().key(), cell -> cell.place().get(position));
        }
        plan.drawn().forEach(quantity -> columns.putIfAbsent(quantity.name(), cell -> cell.value(quantity)));
        if (plan.variants().size() > 1) {
            columns.put("method", cell -> cell.variant().label());
        }
        columns.put(
                "proven",
                cell -> cell.guarantee().<Object>map(holds -> holds ? 1 : 0).orElse(""));
        columns.put(
                "observed", cell -> cell.settling().map(run -> run.fate().id()).orElse(""));
        columns.put("refused", Cell::refusal);
        return columns;
    }
}
