package lipsam.signal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import lipsam.Fixtures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class StftTest {
    @ParameterizedTest
    @ValueSource(ints = {1, 100, 128, 256, 257, 1000, 8192, 9001})
    void isTightAtEveryLength(int length) {
        Stft stft = new Stft(Framing.PAPER, length);
        double[] x = Fixtures.noise(length, length);
        assertThat(Signals.norm(stft.analyse(x))).isCloseTo(Signals.norm(x), withinPercentage(1e-10));
        assertThat(stft.synthesise(stft.analyse(x))).containsExactly(x, within(1e-12));
    }

    @ParameterizedTest
    @CsvSource({"1, 2", "64, 64", "88.2, 90", "352.8, 360", "384, 384"})
    void isTightAtEveryQuickWindow(double wanted, int hop) {
        assertThat(Framing.nearestQuick(wanted)).isEqualTo(hop);
        Stft stft = new Stft(new Framing(4 * hop, hop), 5000);
        double[] x = Fixtures.noise(5000, 1);
        assertThat(Signals.norm(stft.analyse(x))).isCloseTo(Signals.norm(x), withinPercentage(1e-10));
        assertThat(stft.synthesise(stft.analyse(x))).containsExactly(x, within(1e-12));
    }

    @ParameterizedTest
    @ValueSource(ints = {100, 1024, 5000})
    void synthesisIsTheAdjoint(int length) {
        Stft stft = new Stft(Framing.PAPER, length);
        double[] x = Fixtures.noise(length, 1);
        double[] z = Fixtures.noise(stft.newCoefficients().length, 2);
        assertThat(Signals.dot(stft.analyse(x), z)).isCloseTo(Signals.dot(x, stft.synthesise(z)), within(1e-10));
    }

    @Test
    void coefficientsFollowTheDefinition() {
        double[] x = Fixtures.noise(512, 3);
        double[] z = new Stft(Framing.PAPER, 512).analyse(x);
        for (int frame = 0; frame < 4; frame++) {
            for (int bin : new int[] {0, 1, 77, 128}) {
                double real = 0;
                double imaginary = 0;
                for (int n = 0; n < 256; n++) {
                    double window = hann(n) / Math.hypot(hann(n), hann(n + 128));
                    real += Math.cos(2 * Math.PI * bin * n / 256) * window * x[(128 * frame + n) % 512];
                    imaginary -= Math.sin(2 * Math.PI * bin * n / 256) * window * x[(128 * frame + n) % 512];
                }
                double scale = Math.sqrt((bin % 128 == 0 ? 1 : 2) / 256.0);
                assertThat(z[2 * (129 * frame + bin)]).isCloseTo(scale * real, within(1e-12));
                assertThat(z[2 * (129 * frame + bin) + 1]).isCloseTo(scale * imaginary, within(1e-12));
            }
        }
    }

    private static double hann(int n) {
        return Math.pow(Math.sin(Math.PI * n / 256), 2);
    }
}
