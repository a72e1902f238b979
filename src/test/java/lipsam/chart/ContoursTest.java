package lipsam.chart;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import lipsam.signal.Signals;
import org.junit.jupiter.api.Test;

class ContoursTest {
    private static final double[] PLACES = Signals.evenly(-2, 2, 41);
    private static final Scale AXIS = Tiles.axis("", PLACES, false, false);

    @Test
    void aConeHasACircle() {
        double[] distances = IntStream.range(0, 41 * 41)
                .mapToDouble(i -> Math.hypot(PLACES[i / 41], PLACES[i % 41]))
                .toArray();
        List<double[]> ends = new Contours(AXIS, AXIS, PLACES, PLACES).crossings(distances, 1.25);
        assertThat(ends)
                .allSatisfy(end -> assertThat(Math.hypot(end[0], end[1])).isCloseTo(1.25, within(2e-3)));
        assertThat(length(ends)).isCloseTo(2 * Math.PI * 1.25, within(0.02));
    }

    @Test
    void aProductIsStraightOnLogarithmicAxes() {
        double[] decades = {1, 10, 100};
        Scale axis = Tiles.axis("", decades, true, false);
        double[] products = IntStream.range(0, 9)
                .mapToDouble(i -> decades[i / 3] * decades[i % 3])
                .toArray();
        Mark line = new Contours(axis, axis, decades, decades)
                .labelled(products, Scale.log("", 1, 1e4), List.of(33.0), List.of())
                .get(0);
        assertThat(IntStream.range(0, line.x().length)
                        .mapToDouble(i -> line.x()[i] * line.y()[i])
                        .filter(Double::isFinite))
                .hasSize(6)
                .allSatisfy(product -> assertThat(product).isCloseTo(33, within(1e-9)));
    }

    @Test
    void aSaddleCutsOffTheCornersThatLieAcrossTheLevelFromItsMiddle() {
        double[] unit = {0, 1};
        Contours square = new Contours(AXIS, AXIS, unit, unit);
        for (double level : new double[] {0.1, 0.9}) {
            assertThat(length(square.crossings(new double[] {1, 0, 0, 1}, level)))
                    .isCloseTo(2 * Math.hypot(0.1, 0.1), within(1e-12));
        }
        assertThat(square.crossings(new double[] {1, 0, Double.NaN, 1}, 0.5)).isEmpty();
    }

    @Test
    void anOutlineRunsAroundWholeTiles() {
        Mark outline = new Contours(AXIS, AXIS, PLACES, PLACES).outline("", Ink.RED, i -> i / 41 < 3 && i % 41 < 5);
        List<double[]> ends = IntStream.range(0, outline.x().length)
                .filter(i -> i % 3 < 2)
                .mapToObj(i -> new double[] {outline.x()[i], outline.y()[i]})
                .toList();
        assertThat(length(ends)).isCloseTo(2 * (0.3 + 0.5), within(1e-12));
    }

    private static double length(List<double[]> ends) {
        return IntStream.range(0, ends.size() / 2)
                .mapToDouble(i -> Math.hypot(
                        ends.get(2 * i)[0] - ends.get(2 * i + 1)[0], ends.get(2 * i)[1] - ends.get(2 * i + 1)[1]))
                .sum();
    }
}
