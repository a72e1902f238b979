package lipsam.signal.kernel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lipsam.Fixtures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** One contract for every kernel, against the sums written out. */
class KernelTest {
    static Stream<Kernel> kernels() {
        return Stream.of(Kernels.PLAIN, Kernels.BEST);
    }

    @Test
    void theVectorPathIsChosenWhenItsModuleIsThere() {
        assertThat(Kernels.BEST.description()).contains("-bit vectors");
    }

    @ParameterizedTest
    @MethodSource("kernels")
    void multipliesViewsOfDoubles(Kernel kernel) {
        double[] a = Fixtures.noise(200, 1);
        double[] b = Fixtures.noise(800, 2);
        double[] c = Fixtures.noise(500, 3);
        int[] starts = {0, 1, 2, 55, 56, 57, 700, 3, 3, -2, 110, 400, 90};
        double[] expected = c.clone();
        for (int i = 0; i < 8; i++) {
            for (int j = 0; j < 48; j++) {
                int row = i;
                int column = j;
                expected[5 + 50 * i + j] = IntStream.range(0, 13)
                        .mapToDouble(k -> a[1 + 17 * row + k] * b[2 + starts[k] + column])
                        .sum();
            }
        }
        kernel.multiply(
                8, 48, new Kernel.Doubles(a, 1, 17), new Kernel.Rows(b, 2, starts), new Kernel.Doubles(c, 5, 50));
        assertThat(c).containsExactly(expected, within(1e-12));
    }

    @ParameterizedTest
    @MethodSource("kernels")
    void addsTheProductOfATransposedFactor(Kernel kernel) {
        float[] a = floats(100, 1);
        float[] b = floats(1100, 2);
        float[] c = floats(800, 3);
        float[] expected = c.clone();
        for (int i = 0; i < 8; i++) {
            for (int j = 0; j < 96; j++) {
                for (int k = 0; k < 11; k++) {
                    expected[100 * i + j] += a[9 * k + i] * b[100 * k + j];
                }
            }
        }
        kernel.multiplyAdd(
                8,
                11,
                96,
                new Kernel.Floats(a, 0, 9).transposed(),
                new Kernel.Floats(b, 0, 100),
                new Kernel.Floats(c, 0, 100));
        assertThat(c).containsExactly(expected, within(1e-4f));
    }

    @ParameterizedTest
    @MethodSource("kernels")
    void movesTaperedSamplesIntoLanesAndBack(Kernel kernel) {
        double[] signal = Fixtures.noise(200, 1);
        double[] taper = Fixtures.noise(64, 2);
        int[] starts = {0, 7, 100, 3, 50, 51, 16, 99};
        double[] block = new double[64 * 8];
        kernel.readLanes(signal, starts, taper, block);
        for (int lane = 0; lane < 8; lane++) {
            double[] sum = Fixtures.noise(80, 3);
            double[] expected = sum.clone();
            for (int n = lane; n < 64 - 2 * lane; n++) {
                expected[5 + n] += taper[n] * taper[n] * signal[starts[lane] + n];
            }
            kernel.addLane(block, lane, taper, lane, 64 - 2 * lane, sum, 5);
            assertThat(sum).containsExactly(expected, within(1e-12));
        }
    }

    @ParameterizedTest
    @MethodSource("kernels")
    void turnsTheRowsAskedForEitherWay(Kernel kernel) {
        for (int direction : new int[] {1, -1}) {
            double[] block = Fixtures.noise(64, 1);
            double[] turns = Fixtures.noise(64, 2);
            double[] expected = block.clone();
            IntStream.concat(IntStream.range(16, 24), IntStream.range(32, 40)).forEach(at -> {
                expected[at] = block[at] * turns[at] - direction * block[at + 8] * turns[at + 8];
                expected[at + 8] = block[at + 8] * turns[at] + direction * block[at] * turns[at + 8];
            });
            kernel.turn(block, 16, 48, turns, direction);
            assertThat(block).containsExactly(expected, within(1e-12));
        }
    }

    @ParameterizedTest
    @MethodSource("kernels")
    void theMixesAroundAProductConvolveAndLeak(Kernel kernel) {
        double[] frames = Fixtures.noise(6 * 20, 1);
        double[] points = new double[6 * 16];
        kernel.mixInputs(16, new Kernel.Doubles(frames, 3, 20), new Kernel.Doubles(points, 0, 16));
        // The taps 1, 2, 3 as a polynomial at each point, over that point's Lagrange factor.
        double[] taps = {1 / 4.0, -6 / 6.0, -2 / 6.0, 17 / 24.0, 9 / 24.0, 3};
        Arrays.setAll(points, i -> taps[i / 16] * points[i]);
        double[] found = new double[4 * 16];
        kernel.mixOutputs(16, new Kernel.Doubles(points, 0, 16), new Kernel.Doubles(found, 0, 16), 0.1);
        assertThat(found)
                .containsExactly(
                        IntStream.range(0, 4 * 16)
                                .map(i -> 3 + i / 16 * 20 + i % 16)
                                .mapToDouble(at -> frames[at] + 2 * frames[at + 20] + 3 * frames[at + 40])
                                .map(sum -> Math.max(sum, 0.1 * sum))
                                .toArray(),
                        within(1e-11));
    }

    private static float[] floats(int count, long seed) {
        double[] wide = Fixtures.noise(count, seed);
        float[] narrow = new float[count];
        IntStream.range(0, count).forEach(i -> narrow[i] = (float) wide[i]);
        return narrow;
    }
}
