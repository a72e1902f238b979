package lipsam.restore.damage.room;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import lipsam.Fixtures;
import lipsam.signal.Signals;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MistakesTest {
    private static final double[] SPEECH = Fixtures.speech(2, 20_000);

    @ParameterizedTest
    @ValueSource(doubles = {0.05, 0.5, 3})
    void aRoomPassesWithALateEchoAndANoiseFloor(double rt60) {
        double[] taps = Arrays.copyOf(RoomSimulator.simulate(rt60, 1).taps(), 4 * Signals.RATE);
        taps[1200] += 0.2;
        Signals.addScaled(taps, 1e-3 * Signals.peak(taps), Fixtures.noise(taps.length, 1));
        assertThat(mistake(taps, SPEECH)).isEmpty();
    }

    @Test
    void aSweepIsNamedWhicheverWayItRuns() {
        double[] sweep =
                Signals.map(Signals.counts(16_000), i -> Math.sin(2 * Math.PI * 0.005 * 3500 * Math.expm1(i / 3500)));
        assertThat(mistake(sweep, SPEECH)).contains("looks like a sweep");
        assertThat(mistake(Signals.reversed(sweep), SPEECH)).contains("looks like a sweep");
    }

    @Test
    void speechIsCalledSwappedOnlyIfTheRecordingIsARoom() {
        assertThat(mistake(SPEECH, SPEECH)).contains("looks like speech");
        assertThat(mistake(SPEECH, RoomSimulator.simulate(0.4, 1).taps())).contains("swapped");
    }

    private static String mistake(double[] response, double[] recording) {
        return Mistakes.in(Room.of(response, 0, Signals.RATE), () -> recording).orElse("");
    }
}
