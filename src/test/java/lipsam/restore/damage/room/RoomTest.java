package lipsam.restore.damage.room;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import lipsam.Fixtures;
import lipsam.core.InputException;
import lipsam.restore.damage.Remarks;
import lipsam.setting.Settings;
import lipsam.signal.SiSnr;
import lipsam.signal.Signals;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RoomTest {
    @ParameterizedTest
    @ValueSource(doubles = {0.3, 1, 2})
    void aSimulatedRoomDecaysAtAboutItsRt60(double rt60) {
        double[] taps = RoomSimulator.simulate(rt60, 1).taps();
        int fifth = taps.length / 5;
        double fall = Signals.decibels(Signals.dot(taps, 2 * fifth, taps, 2 * fifth, fifth)
                / Signals.dot(taps, 3 * fifth, taps, 3 * fifth, fifth));
        assertThat(5 * fall).isBetween(52.0, 75.0);
        assertThat(Signals.norm(taps)).isCloseTo(1, within(1e-12));
    }

    @Test
    void noiseHasTheLevelAskedFor() {
        Room room = RoomSimulator.simulate(0.3, 1);
        double[] speech = Fixtures.speech(0, 4000);
        double[] wet = room.reverberate(speech, Boundary.OPEN);
        assertThat(Signals.distance(room.observe(speech, Boundary.OPEN, -20, 7), wet) / Signals.norm(wet))
                .isCloseTo(0.1, within(1e-12));
    }

    @Test
    void aSilentTailIsTrimmedBeforeTheLimitApplies() {
        double[] response = Arrays.copyOf(Fixtures.noise(800, 1), 20 * Signals.RATE);
        assertThat(Trimming.withinLimit(
                                Room.of(response, 0, Signals.RATE), Rooms.simulated(Settings.INITIAL), new Remarks())
                        .taps())
                .hasSize(800);
        response[11 * Signals.RATE] = 1;
        assertThatThrownBy(() -> Trimming.withinLimit(
                        Room.of(response, 0, Signals.RATE), Rooms.simulated(Settings.INITIAL), new Remarks()))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("limit is 10 s");
    }

    @Test
    void siSnrIgnoresGainKeepsTheMeanAndIsUndefinedForSilence() {
        assertThat(SiSnr.of(new double[] {-33, -27}, new double[] {1, 1})).isCloseTo(20, within(1e-12));
        assertThat(SiSnr.of(new double[] {1, 2}, new double[2])).isNaN();
    }
}
