package lipsam.signal.kernel;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import lipsam.Fixtures;
import lipsam.signal.Signals;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The best kernel against the plain one, which is JTransforms. */
class FourierBlockTest {
    private static final int LANES = FourierBlock.LANES;
    private static final double ROUNDING = 1e-13;

    static IntStream lengths() {
        return IntStream.rangeClosed(2, 14).map(power -> 1 << power);
    }

    @ParameterizedTest
    @MethodSource("lengths")
    void theBinsAreTheLibrarys(int length) {
        assertClose(bins(Kernels.BEST, length), bins(Kernels.PLAIN, length));
    }

    @ParameterizedTest
    @MethodSource("lengths")
    void filteringIsTheLibrarys(int length) {
        assertClose(
                samplesAfter(Kernels.BEST, length, block -> block.filter(gains(block, length))),
                samplesAfter(Kernels.PLAIN, length, block -> block.filter(gains(block, length))));
    }

    @ParameterizedTest
    @MethodSource("lengths")
    void theInverseIsTheLibrarys(int length) {
        Consumer<FourierBlock> roundTrip = block -> {
            block.forward();
            block.inverse();
        };
        assertClose(samplesAfter(Kernels.BEST, length, roundTrip), samplesAfter(Kernels.PLAIN, length, roundTrip));
    }

    /** The same gain for a bin, wherever the block keeps it. */
    private static double[] gains(FourierBlock block, int length) {
        double[] byBin = Fixtures.noise((length / 2 + 1) * LANES, 3);
        double[] gains = byBin.clone();
        for (int bin = 0; bin < length / 2; bin++) {
            System.arraycopy(byBin, bin * LANES, gains, block.slot(bin), LANES);
        }
        return gains;
    }

    private static double[] bins(Kernel kernel, int length) {
        FourierBlock block = filled(kernel, length);
        block.forward();
        return IntStream.range(0, length / 2 * LANES)
                .map(i -> block.slot(i / LANES) + i % LANES)
                .boxed()
                .flatMapToDouble(at -> Arrays.stream(new double[] {block.even()[at], block.odd()[at]}))
                .toArray();
    }

    /** Each lane is added over another stretch, so that whole vectors and odd ends both occur. */
    private static double[] samplesAfter(Kernel kernel, int length, Consumer<FourierBlock> work) {
        FourierBlock block = filled(kernel, length);
        work.accept(block);
        double[] signal = Fixtures.noise(LANES * length, 4);
        for (int lane = 0; lane < LANES; lane++) {
            int from = 2 * (lane % 2);
            block.addTo(signal, lane * length, Fixtures.noise(length, 5), lane, from, Math.max(from, length - lane));
        }
        return signal;
    }

    private static FourierBlock filled(Kernel kernel, int length) {
        FourierBlock block = kernel.newBlock(length);
        block.read(
                Fixtures.noise(length + 100, 1), new int[] {0, 7, 100, 3, 50, 51, 16, 99}, Fixtures.noise(length, 2));
        return block;
    }

    private static void assertClose(double[] actual, double[] expected) {
        assertThat(Signals.distance(actual, expected)).isLessThan(ROUNDING * Signals.norm(expected));
    }
}
