package lipsam.signal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.function.DoubleUnaryOperator;
import lipsam.Fixtures;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Against the library's transform of the whole signal, for short and shared lengths of each radix. */
class SplitFourierTest {
    @ParameterizedTest
    @ValueSource(ints = {2048, 8000, 8192, 18_432, 25_600, 30_720, 40_960, 147_456})
    void itConvolvesAndEqualisesLikeTheLibrary(int length) {
        assertThat(Fourier.of(length)).isInstanceOf(SplitFourier.class);
        double[] signal = Fixtures.noise(length, 1);
        assertThat(Signals.distance(
                        filtered(SplitFourier.of(length), signal), filtered(Fourier.ordered(length), signal)))
                .isLessThan(1e-12 * Signals.norm(signal));
    }

    private static double[] filtered(Fourier fourier, double[] signal) {
        DoubleUnaryOperator gain = frequency -> Math.cos(900 * frequency);
        double[] spectrum = fourier.spectrumOf(fourier.equalise(signal, gain));
        new Convolution(Fixtures.noise(20, 2), 3, fourier).apply(spectrum, spectrum);
        return fourier.signalOf(spectrum);
    }
}
