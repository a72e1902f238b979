package lipsam.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class CoresTest {
    @Test
    void nestedLoopsVisitEveryIndexOnce() {
        AtomicIntegerArray visits = new AtomicIntegerArray(50 * 101);
        Cores.each(
                50,
                outer -> Cores.spans(
                        101,
                        7,
                        (start, end) ->
                                IntStream.range(start, end).forEach(i -> visits.incrementAndGet(101 * outer + i))));
        assertThat(IntStream.range(0, visits.length()).map(visits::get).distinct())
                .containsExactly(1);
    }

    @Test
    void aSumIsTakenInTheOrderOfItsSpans() {
        double[] parts = {1e16, 1, -1e16, 1};
        assertThat(Cores.sum(4, 1, (start, end) -> parts[start])).isEqualTo(1);
        assertThat(Cores.sum(10, 4, (start, end) -> end * end - start * start)).isEqualTo(100);
    }

    @Test
    void anEvenShareKeepsTwoCoresEquallyBusy() {
        assertThat(Cores.evenShare(64, 96)).isEqualTo(32);
        assertThat(Cores.evenShare(193, 96)).isEqualTo(49);
        assertThat(Cores.evenShare(1, 96)).isEqualTo(1);
    }

    @Test
    void aFailureOnAnyCoreReachesTheCaller() {
        assertThatThrownBy(() -> Cores.each(1000, i -> {
                    if (i == 777) {
                        throw new InputException("777");
                    }
                }))
                .hasMessage("777");
    }
}
