package lipsam.chart;

import static org.assertj.core.api.Assertions.assertThat;

import lipsam.signal.Signals;
import org.junit.jupiter.api.Test;

class DescriptionTest {
    private static final Chart AXES = new Chart("Waves", Scale.linear("time (s)", 0, 4), Scale.linear("height", -2, 2));

    @Test
    void aCurveIsToldByItsEndsAndItsTurns() {
        double[] x = Signals.evenly(0, 4, 401);
        Chart chart = AXES.with(
                new Mark.Curve(
                        "wave", Ink.BLUE, Mark.Pen.SOLID, x, Signals.map(x, t -> 0.5 + Math.sin(Math.PI * t / 2))),
                Mark.segment("ramp", Ink.RED, Mark.Pen.SOLID, 0, 1, 4, -1),
                Mark.level("bound", Ink.TEXT, Mark.Pen.DOTTED, AXES.x, 1.5),
                Mark.dot("now", Ink.RED, Mark.Symbol.CIRCLE, 3, 2, 0),
                Mark.note("safe", Ink.TEXT, Mark.Side.ABOVE, 1, 1));
        assertThat(Description.of(chart))
                .isEqualTo("Waves. Across: time (s), 0 to 4. Up: height, −2 to 2."
                        + " wave: goes from (0, 0.5) to (4, 0.5), highest at (1, 1.5), lowest at (3, −0.5)."
                        + " ramp: falls from (0, 1) to (4, −1). bound: level at 1.5. now: at (2, 0). Labels: safe.");
    }

    @Test
    void anOscillationIsCountedAndEndsOnATrueZero() {
        double[] x = Signals.evenly(0, 4, 401);
        Mark sine = new Mark.Curve("sine", Ink.BLUE, Mark.Pen.SOLID, x, Signals.map(x, t -> Math.sin(2 * Math.PI * t)));
        assertThat(Description.of(AXES.with(sine))).contains("sine: swings 4 times from (0, 0) to (4, 0)");
    }

    @Test
    void colourIsToldByItsRangeAndItsHighestPlace() {
        Chart chart = AXES.over(
                new HeatMap(new float[] {-3, Float.NaN, 7, 0}, 2, 2, Scale.linear("dB", -10, 10), ColourMap.SEA));
        assertThat(Description.of(chart)).endsWith("Colour: dB, −3 to 7, highest at (3, −1).");
    }

    @Test
    void whatIsNotThereIsNotDescribed() {
        assertThat(Description.of(AXES.saying("Press Run"))).isEqualTo("Waves. Press Run.");
        assertThat(Description.of(
                        AXES.with(Mark.segment("lost", Ink.RED, Mark.Pen.SOLID, 0, Double.NaN, 4, Double.NaN))))
                .endsWith("lost: no values.");
    }
}
