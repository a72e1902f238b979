package lipsam.io.sound;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.ShortBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import lipsam.Fixtures;
import lipsam.signal.Audio;
import lipsam.signal.SiSnr;
import lipsam.signal.Signals;
import org.junit.jupiter.api.Test;

class MixerTest {
    private static final double[] SPEECH = Fixtures.speech(0, 4000);

    @Test
    void versionsAreEquallyLoudAndNeverClip() {
        double[] click = new double[4000];
        click[100] = 1e6;
        List<Audio> versions =
                List.of(Audio.mono(8000, Signals.map(SPEECH, sample -> 1e-4 * sample + 5)), Audio.mono(8000, click));
        double[] first = drain(new Mixer(versions, 0), 4000);
        double[] second = drain(new Mixer(versions, 1), 4000);
        assertThat(Signals.rms(first)).isCloseTo(Signals.rms(second), withinPercentage(0.5));
        assertThat(Signals.peak(second)).isBetween(0.9, 0.96);
    }

    @Test
    void oneGainKeepsTheRatioAndNeverClips() {
        double[] click = new double[4000];
        click[100] = 1e3;
        List<Audio> played = Mixer.atOneGain(List.of(Audio.mono(8000, SPEECH), Audio.mono(8000, click)), 0);
        assertThat(Signals.peak(drain(Mixer.loopingAsTheyAre(played, 1), 4000))).isCloseTo(0.95, withinPercentage(0.1));
        assertThat(Signals.peak(drain(Mixer.loopingAsTheyAre(played, 0), 4000)))
                .isCloseTo(0.95e-3 * Signals.peak(SPEECH), withinPercentage(2));
    }

    @Test
    void switchingKeepsThePlace() {
        double[] other = Fixtures.noise(4000, 1);
        Mixer mixer = new Mixer(List.of(Audio.mono(8000, SPEECH), Audio.mono(8000, other)), 0);
        drain(mixer, 1000);
        mixer.choose(1);
        drain(mixer, 100);
        assertThat(SiSnr.of(
                        drain(mixer, 2900),
                        Arrays.copyOfRange(Signals.map(other, sample -> sample - Signals.mean(other)), 1100, 4000)))
                .isGreaterThan(60);
        assertThat(mixer.read(new byte[2])).isZero();
    }

    @Test
    void aSeekFadesOutJumpsAndFadesIn() {
        double[] tone = IntStream.range(0, 4000)
                .mapToDouble(i -> Math.cos(Math.PI * i / 200))
                .toArray();
        Mixer mixer = new Mixer(List.of(Audio.mono(8000, tone)), 0);
        drain(mixer, 400);
        // From a crest to a trough, which a bare jump would make a click of 0.28.
        mixer.seek(2200 / 8000.0);
        double[] heard = drain(mixer, 480);
        assertThat(IntStream.range(1, 480).mapToDouble(i -> Math.abs(heard[i] - heard[i - 1])))
                .allMatch(step -> step < 0.005);
        assertThat(mixer.seconds()).isCloseTo(2600 / 8000.0, withinPercentage(0.1));
    }

    private static double[] drain(Mixer mixer, int count) {
        byte[] bytes = new byte[2 * count];
        assertThat(mixer.read(bytes)).isEqualTo(bytes.length);
        ShortBuffer samples =
                ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).asShortBuffer();
        return IntStream.range(0, count)
                .mapToDouble(i -> samples.get(i) / 32767.0)
                .toArray();
    }
}
