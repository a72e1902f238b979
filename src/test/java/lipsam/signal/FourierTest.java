package lipsam.signal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Comparator;
import java.util.stream.IntStream;
import lipsam.Fixtures;
import lipsam.restore.damage.room.Boundary;
import lipsam.restore.damage.room.Room;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** One contract for both transforms: lengths from 2¹¹ on may be split. */
class FourierTest {
    static IntStream lengths() {
        return IntStream.of(1, 2, 3, 255, 1000, 1021, 8192, 1 << 17, 75 * 2048);
    }

    @ParameterizedTest
    @MethodSource("lengths")
    void isAnIsometryWithAnInverse(int length) {
        Fourier fourier = Fourier.of(length);
        double[] x = Fixtures.noise(length, 1);
        double[] y = Fixtures.noise(length, 2);
        assertThat(Signals.dot(fourier.spectrumOf(x), fourier.spectrumOf(y)))
                .isCloseTo(Signals.dot(x, y), within(1e-8));
        assertThat(Signals.distance(fourier.signalOf(fourier.spectrumOf(x)), x)).isLessThan(1e-10);
    }

    @ParameterizedTest
    @MethodSource("lengths")
    void convolutionMatchesTheSum(int length) {
        Room room = Room.of(Fixtures.noise(9, 3), 2, Signals.RATE);
        double[] x = Fixtures.noise(length, 4);
        double[] circular = new double[length];
        double[] open = new double[length];
        for (int n = 0; n < length; n++) {
            for (int tap = 0; tap < 9; tap++) {
                int at = n - tap + 2;
                circular[n] += room.taps()[tap] * x[Math.floorMod(at, length)];
                open[n] += at >= 0 && at < length ? room.taps()[tap] * x[at] : 0;
            }
        }
        assertThat(Signals.distance(room.reverberate(x, Boundary.CIRCULAR), circular))
                .isLessThan(1e-9);
        assertThat(Signals.distance(room.reverberate(x, Boundary.OPEN), open)).isLessThan(1e-9);
    }

    @ParameterizedTest
    @ValueSource(ints = {1000, 1021, 75 * 2048})
    void aToneLiesAtItsFrequency(int length) {
        Fourier fourier = Fourier.of(length);
        double[] spectrum = fourier.spectrumOf(IntStream.range(0, length)
                .mapToDouble(n -> Math.cos(2 * Math.PI * 333 * n / length))
                .toArray());
        int peak = IntStream.range(0, fourier.bins())
                .boxed()
                .max(Comparator.comparingDouble(bin -> Stft.power(spectrum, bin)))
                .orElseThrow();
        assertThat(fourier.frequency(peak) * length).isCloseTo(333, within(1e-9));
    }
}
