package lipsam.signal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ResamplerTest {
    @ParameterizedTest
    @ValueSource(ints = {6000, 11025, 16000, 22050, 44100, 44101, 48000, 96000})
    void keepsTheAmplitudeAndPhaseOfThePassBand(int rate) {
        for (double hertz : new double[] {100, 1234, 0.93 * Math.min(rate, 8000) / 2}) {
            double[] converted = convert(tone(hertz, rate), rate);
            assertThat(converted).hasSize(2000);
            assertThat(middle(converted)).containsExactly(middle(tone(hertz, 8000)), within(1e-4));
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {11025, 16000, 44100, 44101, 48000})
    void rejectsTheStopBandByOver90Decibels(int rate) {
        for (double hertz : new double[] {4001, 4020, 4100, 5000, 0.49 * rate}) {
            assertThat(Signals.peak(middle(convert(tone(hertz, rate), rate))))
                    .as("%s Hz", hertz)
                    .isLessThan(Math.pow(10, -90 / 20.0));
        }
    }

    @Test
    void anOffsetMakesNoClickAtTheEnds() {
        double[] constant = new double[4410];
        Arrays.fill(constant, 5);
        assertThat(Signals.peak(Signals.map(convert(constant, 44100), sample -> sample - 5)))
                .isLessThan(1e-3);
    }

    private static double[] convert(double[] samples, int rate) {
        Resampler resampler = new Resampler(rate, Signals.RATE, false);
        Arrays.stream(samples).forEach(resampler::add);
        return resampler.finish();
    }

    private static double[] tone(double hertz, int rate) {
        return IntStream.range(0, rate / 4)
                .mapToDouble(n -> Math.sin(2 * Math.PI * hertz * n / rate + 1))
                .toArray();
    }

    private static double[] middle(double[] signal) {
        return Arrays.copyOfRange(signal, 300, 1700);
    }
}
