package lipsam.chart;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import lipsam.signal.Audio;
import lipsam.signal.Signals;
import lipsam.signal.Span;
import lipsam.signal.Spectrogram;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LogFrequencyTest {
    @ParameterizedTest
    @ValueSource(doubles = {0.25, 1, 12})
    void aToneStaysAtItsFrequency(double kilohertz) {
        Audio tone =
                Audio.mono(48_000, Signals.map(Signals.counts(9600), i -> Math.sin(2 * Math.PI * kilohertz * i / 48)));
        Chart chart = SignalFigures.withLogFrequency(
                SignalFigures.levels("", Spectrogram.of(tone, 0, new Span(0, 4800), 1), 0));
        double[] loudest = {0, 0, Double.NEGATIVE_INFINITY};
        chart.forEachPoint((series, cell) -> System.arraycopy(cell[2] > loudest[2] ? cell : loudest, 0, loudest, 0, 3));
        assertThat(chart.y.logarithmic()).isTrue();
        assertThat(loudest[1]).isCloseTo(kilohertz, withinPercentage(5));
    }
}
