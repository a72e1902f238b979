package lipsam.screen.explore;

import static org.assertj.core.api.Assertions.assertThat;

import lipsam.chart.Scale;
import lipsam.signal.Signals;
import org.junit.jupiter.api.Test;

class ValueRangeTest {
    @Test
    void evenlySpreadValuesAreAllInRange() {
        assertThat(ValueRange.of("dB", Signals.evenly(5, 45, 50), false, 1)).isEqualTo(Scale.linear("dB", 5, 45));
    }

    @Test
    void aFewFailuresFallOffTheBadEndAndTheLabelSaysSo() {
        double[] values = {-300, -40, 10, 11, 12, 13, 14, 15, 16, Double.NaN};
        assertThat(ValueRange.of("dB", values, false, 1)).isEqualTo(Scale.linear("dB, or less", 6, 16));
        assertThat(ValueRange.of("dB", values, false, 0)).isEqualTo(Scale.linear("dB", -300, 16));
    }

    @Test
    void aPlateauAtTheBestValueHidesNothing() {
        assertThat(ValueRange.of("", new double[] {1, 1, 1, 1, 1, 1, 9}, false, -1))
                .isEqualTo(Scale.linear("", 1, 9));
    }
}
