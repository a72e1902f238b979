package lipsam.restore.damage.gaps;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.BitSet;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import lipsam.signal.Audio;
import lipsam.signal.Span;
import org.junit.jupiter.api.Test;

class DropoutsTest {
    private static final int RATE = 16_000;

    @Test
    void silenceThatCutsIntoSoundIsFoundToTheSample() {
        assertThat(under(i -> i >= 4000 && i < 4080 ? 0 : 1)).containsExactly(new Span(4000, 4080));
    }

    @Test
    void silenceAtTheEndsIsNoDropout() {
        assertThat(under(i -> i < 500 || i > 15_000 ? 0 : 1)).isEmpty();
    }

    @Test
    void silenceThatTheSoundFadesIntoIsNoDropout() {
        assertThat(under(i -> Math.max(0, Math.min(1, (Math.abs(i - 8000) - 200) / 320.0))))
                .isEmpty();
    }

    @Test
    void longSilenceIsADropoutOnlyInLoudSound() {
        assertThat(under(i -> i >= 6000 && i < 8000 ? 0 : 1)).containsExactly(new Span(6000, 8000));
        assertThat(under(i -> i >= 6000 && i < 8000 ? 0 : i < 3000 ? 1 : 0.01)).isEmpty();
    }

    @Test
    void aSlowCoarseWaveMayLingerAtZero() {
        assertThat(in(i -> Math.rint(8 * Math.sin(0.005 * i)) / 128)).isEmpty();
    }

    /** The dropouts in a chord whose loudness follows an envelope. */
    private static List<Span> under(IntToDoubleFunction envelope) {
        return in(i -> envelope.applyAsDouble(i) * (Math.sin(0.11 * i) + Math.sin(0.29 * i + 1)));
    }

    private static List<Span> in(IntToDoubleFunction wave) {
        return Dropouts.in(
                Audio.mono(RATE, IntStream.range(0, RATE).mapToDouble(wave).toArray()), new BitSet());
    }
}
