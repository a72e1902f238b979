package lipsam.restore.damage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.SplittableRandom;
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
        assertThat(Sustain.likeness(Audio.mono(8000, tone), 0)).isCloseTo(1, within(0.02));
        assertThat(Sustain.likeness(Audio.mono(8000, noise), 0)).isCloseTo(0, within(0.05));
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
}
