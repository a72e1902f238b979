package lipsam.signal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SlidingTest {
    @Test
    void theMeanSeesFewerValuesNearTheEnds() {
        assertThat(Sliding.mean(new double[] {2, 4, 9, 5}, 1)).containsExactly(3, 5, 6, 7);
    }

    @Test
    void theOpeningCutsAPeakAndKeepsAStep() {
        assertThat(Sliding.opening(new double[] {1, 1, 8, 1, 1, 5, 5, 5}, 1)).containsExactly(1, 1, 1, 1, 1, 5, 5, 5);
    }

    @Test
    void theOpeningIsAMinimumAndThenAMaximum() {
        double[] values = Signals.gaussian(200, new SplittableRandom(1));
        for (int reach : new int[] {0, 3, 40, 300}) {
            double[] minima = slide(values, reach, near -> near.min().orElseThrow());
            assertThat(Sliding.opening(values, reach))
                    .isEqualTo(slide(minima, reach, near -> near.max().orElseThrow()));
        }
    }

    private static double[] slide(double[] values, int reach, ToDoubleFunction<DoubleStream> summary) {
        return IntStream.range(0, values.length)
                .mapToObj(i -> Arrays.stream(values, Math.max(0, i - reach), Math.min(values.length, i + reach + 1)))
                .mapToDouble(summary)
                .toArray();
    }
}
