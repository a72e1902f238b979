package lipsam.signal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import lipsam.Fixtures;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** What is done for eight frames at once, against the library's transform of one frame after another. */
class StftFilterTest {
    private static final double ROUNDING = 1e-13;

    /** Shorter than a window, ending inside a hop, ending with one, and long enough to be shared among cores. */
    static Stream<Arguments> shapes() {
        return Stream.of(new Framing(16, 4), Framing.PAPER, new Framing(512, 128))
                .flatMap(framing -> Stream.of(5, 300, 1024, 30_001).map(length -> Arguments.of(framing, length)));
    }

    @ParameterizedTest
    @MethodSource("shapes")
    void itWeighsTheWantedFrames(Framing framing, int length) {
        Stft stft = new Stft(framing, length);
        double[] signal = Fixtures.noise(length, 1);
        double[] weights = Fixtures.noise(stft.frames() * framing.bins(), 2);
        IntPredicate wanted = frame -> frame % 7 != 2 && frame / 100 != 1;
        double[] z = stft.analyse(signal);
        Arrays.setAll(z, i -> wanted.test(i / 2 / framing.bins()) ? z[i] * weights[i / 2] : 0);
        double[] result = Signals.filled(length, Double.NaN);
        new StftFilter(stft, wanted).use(weights).apply(signal, result);
        assertThat(Signals.distance(result, stft.synthesise(z))).isLessThan(ROUNDING * Signals.norm(signal));
    }

    @ParameterizedTest
    @MethodSource("shapes")
    void thePowersAreThoseOfTheCoefficients(Framing framing, int length) {
        Stft stft = new Stft(framing, length);
        double[] signal = Fixtures.noise(length, 1);
        double[] z = stft.analyse(signal);
        double[] expected = new double[z.length / 2];
        Arrays.setAll(expected, i -> 3 * Stft.power(z, i));
        double[] powers = new double[expected.length];
        stft.powers(signal, 3, powers, frame -> frame * framing.bins());
        assertThat(Signals.distance(powers, expected)).isLessThan(ROUNDING * Signals.norm(expected));
    }
}
