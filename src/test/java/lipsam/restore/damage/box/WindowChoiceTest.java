package lipsam.restore.damage.box;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import lipsam.Fixtures;
import lipsam.signal.Audio;
import org.junit.jupiter.api.Test;

class WindowChoiceTest {
    @Test
    void heldNotesGetTheLongestWindowAtAnyRate() {
        assertThat(WindowChoice.forGaps(sound(16_000, 32_000, WindowChoiceTest::chord)))
                .isEqualTo(4096);
        assertThat(WindowChoice.forClipping(sound(44_100, 88_200, WindowChoiceTest::chord)))
                .isEqualTo(8192);
    }

    @Test
    void lonePulsesGetTheShortest() {
        Audio pulses = sound(16_000, 32_000, i -> i % 5000 == 2500 ? 1 : 0);
        assertThat(WindowChoice.forGaps(pulses)).isEqualTo(512);
        assertThat(WindowChoice.forClipping(pulses)).isEqualTo(512);
    }

    @Test
    void speechGetsAShortWindowAndNoLongerOneWhenClipped() {
        Audio speech = Audio.mono(8000, Fixtures.speech(0, 16_000));
        assertThat(WindowChoice.forGaps(speech)).isBetween(256, 512);
        assertThat(WindowChoice.forClipping(speech)).isEqualTo(256);
    }

    @Test
    void theLoudestChannelDecides() {
        float[] faintPulses =
                sound(16_000, 32_000, i -> i % 5000 == 2500 ? 0.1 : 0).channels()[0];
        float[] chord = sound(16_000, 32_000, WindowChoiceTest::chord).channels()[0];
        assertThat(WindowChoice.forGaps(new Audio(16_000, new float[][] {faintPulses, chord})))
                .isEqualTo(4096);
    }

    @Test
    void aWindowIsAtMostHalfOfAShortSoundAndSilenceStillGetsOne() {
        assertThat(WindowChoice.forGaps(sound(16_000, 2100, WindowChoiceTest::chord)))
                .isEqualTo(1024);
        assertThat(WindowChoice.forGaps(sound(16_000, 5, i -> 0))).isEqualTo(512);
    }

    private static double chord(int i) {
        return Math.sin(0.11 * i) + Math.sin(0.17 * i) + Math.sin(0.29 * i);
    }

    private static Audio sound(int rate, int length, IntToDoubleFunction wave) {
        return Audio.mono(rate, IntStream.range(0, length).mapToDouble(wave).toArray());
    }
}
