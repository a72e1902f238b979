package lipsam.chart;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import lipsam.io.Table;

/**
 * Several charts in a grid, row by row.
 *
 * @param table its data, where that says more than the charts' marks do
 */
public record Sheet(String title, int columns, List<Chart> charts, Optional<Supplier<Table>> table) implements Figure {
    public Sheet(String title, int columns, List<Chart> charts) {
        this(title, columns, charts, Optional.empty());
    }

    @Override
    public Optional<Placement> draw(Graphics2D graphics, Rectangle2D area, Look look) {
        int rows = (charts.size() + columns - 1) / columns;
        double width = area.getWidth() / columns;
        double height = area.getHeight() / rows;
        for (int i = 0; i < charts.size(); i++) {
            int row = i / columns;
            charts.get(i)
                    .draw(
                            graphics,
                            new Rectangle2D.Double(
                                    area.getX() + i % columns * width, area.getY() + row * height, width, height),
                            look);
        }
        return Optional.empty();
    }

    @Override
    public Table data() {
        return table.orElse(this::drawnData).get();
    }

    private Table drawnData() {
        Table drawn = new Table("chart", "series", "x", "y", "value");
        charts.forEach(
                chart -> chart.forEachPoint((series, at) -> drawn.add(chart.title(), series, at[0], at[1], at[2])));
        return drawn;
    }
}
