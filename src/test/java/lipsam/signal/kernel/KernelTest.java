package lipsam.signal.kernel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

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
        double[] expected = c.clone();
        for (int i = 0; i < 8; i++) {
            for (int j = 0; j < 48; j++) {
                int row = i;
                int column = j;
                expected[5 + 50 * i + j] = IntStream.range(0, 13)
                        .mapToDouble(k -> a[1 + 17 * row + k] * b[2 + 55 * k + column])
                        .sum();
            }
        }
        kernel.multiply(
                8, 13, 48, new Kernel.Doubles(a, 1, 17), new Kernel.Doubles(b, 2, 55), new Kernel.Doubles(c, 5, 50));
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

    private static float[] floats(int count, long seed) {
        double[] wide = Fixtures.noise(count, seed);
        float[] narrow = new float[count];
        IntStream.range(0, count).forEach(i -> narrow[i] = (float) wide[i]);
        return narrow;
    }
}
