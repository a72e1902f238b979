package lipsam.chart;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Optional;
import lipsam.io.Table;

/** Several charts in a grid, row by row. */
public record Sheet(String title, int columns, List<Chart> charts) implements Figure {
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
        Table table = new Table("chart", "series", "x", "y", "value");
        charts.forEach(
                chart -> chart.forEachPoint((series, at) -> table.add(chart.title(), series, at[0], at[1], at[2])));
        return table;
    }
}
