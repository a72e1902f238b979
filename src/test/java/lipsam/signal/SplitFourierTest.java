package lipsam.signal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.function.DoubleUnaryOperator;
import lipsam.Fixtures;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Against the library's transform of the whole signal, for each number of strands that a fast length can have. */
class SplitFourierTest {
    @ParameterizedTest
    @ValueSource(ints = {16, 18, 20, 24, 25, 30, 31, 36})
    void itConvolvesAndEqualisesLikeTheLibrary(int multiple) {
        int length = 1024 * multiple;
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
