package lipsam.restore.damage.noise;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import lipsam.io.audio.AudioFile;
import lipsam.io.audio.Samples;
import lipsam.restore.Repair;
import lipsam.restore.Restoration;
import lipsam.restore.damage.Excerpt;
import lipsam.signal.Audio;
import lipsam.signal.NoiseColour;
import lipsam.signal.SiSnr;
import lipsam.signal.Signals;
import org.junit.jupiter.api.Test;

/** Whole repairs, with nothing stated. */
class NoiseDamageTest {
    private static final Audio SPEECH =
            AudioFile.read(Samples.SPEECH.get(4).source()).audio();
    private static final Audio GUITAR =
            AudioFile.read(Samples.MUSIC.get(0).source()).audio().excerpt(0, 2 * 44_100);

    @Test
    void cleanMusicHasNoFindingAndComesBackUnchanged() {
        Restoration restoration = restorationOf(GUITAR);
        assertThat(restoration.scene().damage().isEvident()).isFalse();
        assertThat(restoration.scene().damage().pieces()).isEmpty();
        assertThat(restoration.remarks().warnings()).isEmpty();
    }

    @Test
    void faintHissOnMusicIsFoundAndRemoved() {
        double[] clean = GUITAR.read(0);
        assertThat(gain(clean, noisy(clean, -40), GUITAR.rate())).isGreaterThan(4);
    }

    @Test
    void speechWithItsPausesCutOutStillGains() {
        double[] breathless = IntStream.range(0, SPEECH.frames() / 400)
                .mapToObj(block -> SPEECH.read(0, 400 * block, 400 * block + 400))
                .filter(block -> Signals.rms(block) > 0.15 * SPEECH.loudness())
                .flatMapToDouble(Arrays::stream)
                .toArray();
        assertThat(gain(breathless, noisy(breathless, -10), SPEECH.rate())).isGreaterThan(2);
        double[] rumbling = NoiseColour.RUMBLE.addTo(breathless, SPEECH.rate(), -5, new SplittableRandom(1));
        assertThat(gain(breathless, rumbling, SPEECH.rate())).isGreaterThan(2);
    }

    @Test
    void noiseThatStepsUpIsRemovedOnBothSides() {
        double[] sentence = SPEECH.read(0);
        double[] clean = new double[2 * sentence.length];
        Arrays.setAll(clean, n -> sentence[n % sentence.length]);
        double[] faint = noisy(clean, -22);
        double[] stepped = noisy(clean, -10);
        System.arraycopy(faint, 0, stepped, 0, sentence.length);
        assertThat(gain(clean, stepped, SPEECH.rate())).isGreaterThan(4.5);
    }

    @Test
    void aSoundLikeNoiseAndAVeryShortOneGetAWarning() {
        Audio rain = Audio.mono(8000, Signals.gaussian(16_000, new SplittableRandom(1)));
        assertThat(restorationOf(rain).remarks().warnings().toString()).contains("as steady and toneless as noise");
        assertThat(restorationOf(rain).scene().damage().isEvident()).isFalse();
        assertThat(restorationOf(rain.excerpt(0, 2400)).remarks().warnings().toString())
                .contains("too short");
    }

    private static double[] noisy(double[] clean, double noiseDb) {
        return Signals.withNoise(clean, noiseDb, new SplittableRandom(1));
    }

    /** The noise must be found, with no warning. */
    private static double gain(double[] clean, double[] noisy, int rate) {
        Restoration restoration = restorationOf(Audio.mono(rate, noisy));
        assertThat(restoration.scene().damage().isEvident()).isTrue();
        assertThat(restoration.remarks().warnings()).isEmpty();
        return SiSnr.of(restoration.start().finish().output().read(0), clean) - SiSnr.of(noisy, clean);
    }

    private static Restoration restorationOf(Audio recording) {
        return Repair.of(NoiseDamage.NOISE).on(Excerpt.of(recording), Optional.empty());
    }
}
