package lipsam.signal.kernel;

import static lipsam.signal.kernel.LaneFourier.LANES;
import static lipsam.signal.kernel.LaneFourier.ROW;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.function.Function;
import java.util.stream.IntStream;
import lipsam.Fixtures;
import lipsam.signal.Signals;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The best kernel against the plain one, which is JTransforms. */
class LaneFourierTest {
    private static final double ROUNDING = 1e-13;

    /** Every radix first and later, an odd half, and blocks that the cores share. */
    static IntStream lengths() {
        return IntStream.concat(
                IntStream.rangeClosed(2, 15).map(power -> 1 << power),
                IntStream.of(6, 10, 30, 48, 80, 144, 400, 1000, 1920, 2304, 9216, 20_480, 57_600));
    }

    @ParameterizedTest
    @MethodSource("lengths")
    void theBinsAreTheLibrarys(int length) {
        assertAlike(length, fourier -> {
            double[] block = Fixtures.noise(length * LANES, 1);
            fourier.forward(block);
            return IntStream.range(0, block.length)
                    .mapToDouble(i -> block[fourier.slot(i / ROW) + i % ROW])
                    .toArray();
        });
    }

    @ParameterizedTest
    @MethodSource("lengths")
    void filteringIsTheLibrarys(int length) {
        assertAlike(length, fourier -> {
            double[] byBin = Fixtures.noise((length / 2 + 1) * LANES, 3);
            double[] gains = byBin.clone();
            for (int bin = 0; bin < length / 2; bin++) {
                System.arraycopy(byBin, bin * LANES, gains, fourier.slot(bin) / 2, LANES);
            }
            double[] block = Fixtures.noise(length * LANES, 1);
            fourier.filter(block, gains);
            return block;
        });
    }

    @ParameterizedTest
    @MethodSource("lengths")
    void theInverseGivesTheSamplesTimesHalfTheLength(int length) {
        double[] samples = Fixtures.noise(length * LANES, 1);
        for (Kernel kernel : new Kernel[] {Kernels.BEST, Kernels.PLAIN}) {
            LaneFourier fourier = kernel.newFourier(length);
            double[] block = samples.clone();
            fourier.forward(block);
            fourier.inverse(block);
            assertClose(block, Signals.scaled(samples, length / 2.0));
        }
    }

    private static void assertAlike(int length, Function<LaneFourier, double[]> work) {
        assertClose(work.apply(Kernels.BEST.newFourier(length)), work.apply(Kernels.PLAIN.newFourier(length)));
    }

    private static void assertClose(double[] actual, double[] expected) {
        assertThat(Signals.distance(actual, expected)).isLessThan(ROUNDING * Signals.norm(expected));
    }
}
