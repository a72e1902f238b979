package lipsam.screen.explore;

import java.util.Comparator;
import java.util.Map;
import java.util.Optional;
import lipsam.chart.Chart;
import lipsam.chart.Placement;

/**
 * One plot of a map.
 *
 * @param areas where it draws each cell that it shows, by the cell's number. A dot's area has no size.
 */
public record Panel(Chart chart, Map<Integer, Area> areas) {
    /** In the units of the axes. */
    public record Area(double left, double bottom, double right, double top) {
        static Area at(double x, double y) {
            return new Area(x, y, x, y);
        }

        /** From a place in the drawing; 0 inside. */
        double distance(Placement at, double across, double down) {
            return Math.hypot(
                    Math.max(0, Math.max(at.across(left) - across, across - at.across(right))),
                    Math.max(0, Math.max(at.down(top) - down, down - at.down(bottom))));
        }
    }

    /** The cell that is drawn nearest to a place in the drawing, if the place is inside the plot. */
    public Optional<Integer> cellAt(Placement at, double across, double down) {
        return areas.entrySet().stream()
                .filter(entry -> at.contains(across, down))
                .min(Comparator.comparingDouble(entry -> entry.getValue().distance(at, across, down)))
                .map(Map.Entry::getKey);
    }
}
