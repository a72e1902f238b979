package lipsam.screen.quantity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import lipsam.restore.solver.Status;
import org.junit.jupiter.api.Test;

class SettlingTest {
    @Test
    void aGeometricRunGivesBackItsRateAndMeetsItsBound() {
        Settling run = Settling.of(powers(0.5, 60), 1e-3, Status.FINISHED);
        assertThat(run.fate()).isEqualTo(Settling.Fate.SETTLED);
        assertThat(run.iterations()).isEqualTo(10).isEqualTo(Settling.provenIterations(2, 0.25, 0.5, 1e-3));
        assertThat(run.rate()).isCloseTo(0.5, within(1e-12));
    }

    @Test
    void aRunThatWakesUpAgainHasNotSettled() {
        Settling run = Settling.of(new double[] {1, 1e-9, 1e-9, 0.1}, 1e-3, Status.FINISHED);
        assertThat(run.fate()).isEqualTo(Settling.Fate.KEPT_MOVING);
        assertThat(run.iterations()).isNaN();
    }

    @Test
    void theSolversOwnVerdictCounts() {
        assertThat(Settling.of(new double[] {500}, 1e-3, Status.SETTLED).iterations())
                .isEqualTo(1);
        Settling overflowed = Settling.of(powers(3, 30), 1e-3, Status.DIVERGED);
        assertThat(overflowed.fate()).isEqualTo(Settling.Fate.DIVERGED);
        assertThat(overflowed.rate()).isCloseTo(3, within(1e-12));
        assertThat(Settling.of(new double[0], 1e-3, Status.DIVERGED).rate()).isNaN();
    }

    @Test
    void nothingIsProvenAtARateOfOne() {
        assertThat(Settling.provenIterations(2, 1, 1, 1e-3)).isNaN();
    }

    private static double[] powers(double rate, int count) {
        return IntStream.rangeClosed(1, count)
                .mapToDouble(k -> Math.pow(rate, k))
                .toArray();
    }
}
