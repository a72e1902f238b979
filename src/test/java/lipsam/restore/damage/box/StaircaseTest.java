package lipsam.restore.damage.box;

import static lipsam.restore.damage.Handling.SPEECH;
import static org.assertj.core.api.Assertions.assertThat;

import lipsam.Fixtures;
import lipsam.restore.damage.Handling;
import lipsam.signal.Span;
import org.junit.jupiter.api.Test;

class StaircaseTest {
    @Test
    void squareWavesAreStepsAndSpeechAndNoiseAreNot() {
        assertThat(isAround(Handling.chipMusic())).isTrue();
        assertThat(isAround(Handling.dithered(Handling.chipMusic()))).isTrue();
        assertThat(isAround(SPEECH)).isFalse();
        assertThat(isAround(Fixtures.noise(30_000, 1))).isFalse();
    }

    @Test
    void flatTopsCanBeLeftOut() {
        double[] x = Handling.clipped(Handling.wave(i -> Math.sin(0.05 * i)), 0.2);
        assertThat(isAround(x)).isTrue();
        assertThat(Staircase.surrounds(Handling.audio(x), new Span(21_000, 21_010), i -> Math.abs(x[i]) == 0.2))
                .isFalse();
    }

    private static boolean isAround(double[] x) {
        return Staircase.surrounds(Handling.audio(x), new Span(21_000, 21_010), i -> false);
    }
}
