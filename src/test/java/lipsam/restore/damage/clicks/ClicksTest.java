package lipsam.restore.damage.clicks;

import static lipsam.restore.damage.Handling.SPEECH;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lipsam.io.audio.AudioFile;
import lipsam.io.audio.Samples;
import lipsam.restore.Chain;
import lipsam.restore.Repair;
import lipsam.restore.damage.Damage;
import lipsam.restore.damage.Excerpt;
import lipsam.restore.damage.Handling;
import lipsam.restore.damage.Remarks;
import lipsam.setting.Settings;
import lipsam.signal.Audio;
import lipsam.signal.Signals;
import lipsam.signal.Span;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class ClicksTest {
    @ParameterizedTest
    @ValueSource(ints = {1, 4, 12})
    void clicksAreFoundAndTheRestIsUnchanged(int length) {
        SplittableRandom random = new SplittableRandom(length);
        double[] clicked =
                Handling.wave(i -> SPEECH[i] + ((i + 1000) % 2000 < length ? (random.nextBoolean() ? 0.3 : -0.3) : 0));
        Audio recording = Handling.audio(clicked);
        double[] output = Chain.of(Repair.of(ClickDamage.CLICKS))
                .run(Excerpt.of(recording), Optional.empty(), Chain.Listener.NONE)
                .read(0);
        assertThat(Signals.distance(output, SPEECH)).isLessThan(0.25 * Signals.distance(clicked, SPEECH));
        assertThat(IntStream.range(0, output.length)
                        .filter(i -> output[i] != recording.channels()[0][i]))
                .allMatch(i -> (i + 1008) % 2000 < 60);
    }

    @Test
    void aSingleClickIsFoundToTheSample() {
        double[] x = Handling.dithered(Handling.wave(i -> 0.3 * Math.sin(0.1 * i) + (i == 9000 ? 0.2 : 0)));
        assertThat(Clicks.in(Handling.audio(x))).containsExactly(new Span(9000, 9001));
    }

    @Test
    void twoClicksDoNotHideEachOther() {
        double[] x = Handling.dithered(Handling.wave(i -> i % 4000 == 2000 || i == 10_090 ? 0.5 : 0));
        assertThat(Clicks.in(Handling.audio(x)))
                .hasSize(13)
                .contains(new Span(10_000, 10_001), new Span(10_090, 10_091));
    }

    static Stream<Arguments> whole() {
        return Stream.of(
                Arguments.of("speech", Handling.audio(SPEECH)),
                Arguments.of(
                        "a guitar",
                        AudioFile.read(Samples.MUSIC.get(0).source()).audio().channel(0)),
                Arguments.of("plucked notes", Handling.audio(Handling.struck(0.2, 1500))),
                Arguments.of("castanets", Handling.audio(Handling.struck(1.1, 30))),
                Arguments.of("chip music", Handling.audio(Handling.chipMusic())),
                Arguments.of(
                        "the edges of dropouts", Handling.audio(Handling.wave(i -> i % 4000 < 80 ? 0 : SPEECH[i]))),
                Arguments.of("one sample", Handling.audio(new double[] {0.5})),
                Arguments.of("silence", Handling.audio(new double[1000])));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("whole")
    void otherSuddenSoundsAreNoClicks(String name, Audio sound) {
        assertThat(Clicks.in(sound)).isEmpty();
    }

    @Test
    void aSimulationMarksExactlyWhatItChanged() {
        Audio clean = Handling.audio(SPEECH);
        Damage damage = ClickDamage.CLICKS.simulate(Excerpt.of(clean), Settings.INITIAL, new Remarks());
        assertThat(damage.summary()).isEqualTo("There are 24 clicks.");
        assertThat(damage.details().damagedSamples(0).orElseThrow().stream().toArray())
                .isEqualTo(IntStream.range(0, SPEECH.length)
                        .filter(i -> damage.observed().channels()[0][i] != clean.channels()[0][i])
                        .toArray());
    }
}
