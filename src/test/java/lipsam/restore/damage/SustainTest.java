package lipsam.restore.damage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import lipsam.io.audio.AudioFile;
import lipsam.io.audio.Samples;
import lipsam.signal.Audio;
import lipsam.signal.Signals;
import org.junit.jupiter.api.Test;

class SustainTest {
    @Test
    void aToneIsLikeItselfAndNoiseIsNot() {
        double[] tone = Signals.map(Signals.counts(24_000), n -> Math.sin(0.3 * n));
        double[] noise = Signals.gaussian(24_000, new SplittableRandom(1));
        assertThat(new Sustain(Audio.mono(8000, tone), 0).likeness()).isCloseTo(1, within(0.02));
        assertThat(new Sustain(Audio.mono(8000, noise), 0).likeness()).isCloseTo(0, within(0.05));
    }

    @Test
    void aQuickScaleIsInTuneAndAGlideIsNot() {
        Sustain scale = new Sustain(melody(time -> Math.floor(time * 6) * 5 % 24), 0);
        assertThat(scale.likeness()).isLessThan(0.4);
        assertThat(scale.tuning()).isGreaterThan(0.8);
        assertThat(new Sustain(melody(time -> 8 * time), 0).tuning()).isLessThan(0.1);
    }

    @Test
    void theGuitarHoldsNotesAndNoSpeakerDoes() {
        assertThat(Samples.MUSIC)
                .allMatch(
                        pick -> Sustain.holdsNotes(AudioFile.read(pick.source()).audio(), 0));
        assertThat(Samples.SPEECH)
                .noneMatch(
                        pick -> Sustain.holdsNotes(AudioFile.read(pick.source()).audio(), 0));
    }

    @Test
    void silenceAndAnInstantHoldNone() {
        assertThat(Sustain.holdsNotes(Audio.mono(8000, new double[16_000]), 0)).isFalse();
        assertThat(Sustain.holdsNotes(Audio.mono(8000, new double[] {1, 0, -1}), 0))
                .isFalse();
    }

    private static Audio melody(DoubleUnaryOperator semitones) {
        double[] phases = Signals.map(
                Signals.counts(24_000),
                n -> 2 * Math.PI * 300 / 8000 * Math.pow(2, semitones.applyAsDouble(n / 8000) / 12));
        Arrays.parallelPrefix(phases, Double::sum);
        return Audio.mono(8000, Signals.map(phases, Math::sin));
    }
}
