package lipsam.restore.damage.echo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import lipsam.io.audio.AudioFile;
import lipsam.io.audio.Samples;
import lipsam.restore.Repair;
import lipsam.restore.Restoration;
import lipsam.restore.Run;
import lipsam.restore.Scene;
import lipsam.restore.TracePoint;
import lipsam.restore.damage.Excerpt;
import lipsam.restore.damage.Remarks;
import lipsam.restore.damage.SceneSettings;
import lipsam.restore.damage.room.RoomSettings;
import lipsam.restore.solver.Descent;
import lipsam.restore.solver.RidgeFilter;
import lipsam.restore.solver.SolverKind;
import lipsam.restore.solver.Tuning;
import lipsam.setting.Settings;
import lipsam.signal.Audio;
import lipsam.signal.Resampler;
import lipsam.signal.SiSnr;
import lipsam.signal.Signals;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EchoTest {
    /** Low, for speed. The hop is then 24 samples, so the window is no power of two. */
    private static final int RATE = 3000;

    private static final Audio SPEECH =
            Resampler.convert(AudioFile.read(Samples.SPEECH.get(5).source()).audio(), RATE);

    @ParameterizedTest
    @CsvSource({"1, 2", "2, 7"})
    void theEchoFallsAndTheEnergyNeverRises(int microphones, double leastGain) {
        Scene scene = simulated(SPEECH, microphones, 1);
        Run run = restore(
                scene,
                Descent.KIND,
                Tuning.RECOMMENDED.with(Tuning.ITERATIONS, 8).with(Tuning.TOLERANCE, 0));
        List<Double> energies =
                run.trace().stream().map(point -> point.measures().energy()).toList();
        assertThat(energies)
                .hasSize(9)
                .isSortedAccordingTo((a, b) -> Double.compare(b, a))
                .doesNotHaveDuplicates();
        assertThat(run.guarantee().holds()).isTrue();
        assertThat(run.trace().stream().map(TracePoint::score).toList().get(0))
                .isCloseTo(scene.observedScore(), within(1e-3));
        assertThat(run.last().score()).isGreaterThan(scene.observedScore() + leastGain);
        assertThat(scene.damage().isEvident()).isTrue();
        assertThat(scene.warnings()).isEmpty();
    }

    @Test
    void theLearnedDecayFollowsTheTrueOne() {
        Scene scene = simulated(SPEECH, 2, 1);
        EchoDecay learned = EchoDecay.learned(scene.observed(), dereverberate(scene.observed()), 0);
        EchoDecay truth =
                ((EchoDamage.Details) scene.damage().details()).decays().get(0);
        // The room falls by 60 dB in 0.7 s, and its treble a little faster.
        assertThat(levelAt(truth, 0.104) - levelAt(truth, 0.304)).isBetween(16.0, 20.0);
        for (double seconds : new double[] {0.056, 0.104, 0.2}) {
            assertThat(levelAt(learned, seconds)).isCloseTo(levelAt(truth, seconds), within(4.0));
        }
    }

    @Test
    void copiesAndSilentChannelsComeOutAsOneMicrophoneDoes() {
        Audio mono = simulated(SPEECH, 1, 1).observed();
        float[] halved = Signals.narrow(Signals.scaled(mono.read(0), -0.5));
        Audio three = new Audio(RATE, new float[][] {new float[halved.length], mono.channels()[0], halved});
        double[] expected = dereverberate(mono).read(0);
        Audio output = dereverberate(three);
        assertThat(output.channel(0).peak()).isZero();
        assertThat(Signals.distance(output.read(1), expected)).isZero();
        assertThat(Signals.distance(Signals.scaled(output.read(2), -2), expected))
                .isLessThan(1e-5);
        assertThat(restorationOf(three).remarks().notes().toString()).contains("2 are silent or the same");
    }

    /** One filter for both rooms would suit neither. */
    @Test
    void aLongRecordingIsFollowedIntoAnotherRoom() {
        double[] sentences = IntStream.range(0, 2)
                .boxed()
                .flatMap(unused -> Samples.SPEECH.stream())
                .flatMapToDouble(pick -> Arrays.stream(
                        Resampler.convert(AudioFile.read(pick.source()).audio(), RATE)
                                .read(0)))
                .limit(12 * RATE)
                .toArray();
        Scene first = simulated(Audio.mono(RATE, sentences), 2, 1);
        Scene second = simulated(Audio.mono(RATE, sentences), 2, 2);
        float[][] joined = new float[2][2 * sentences.length];
        for (int channel = 0; channel < 2; channel++) {
            System.arraycopy(first.observed().channels()[channel], 0, joined[channel], 0, sentences.length);
            System.arraycopy(
                    second.observed().channels()[channel], 0, joined[channel], sentences.length, sentences.length);
        }
        Audio output = dereverberate(new Audio(RATE, joined));
        for (int half = 0; half < 2; half++) {
            Scene scene = half == 0 ? first : second;
            Audio part = output.excerpt(half * sentences.length, (half + 1) * sentences.length);
            assertThat(scene.reference().orElseThrow().siSnr(part)).isGreaterThan(scene.observedScore() + 6);
        }
    }

    @Test
    void drySpeechAndMusicGetAWarningAndAreNotSuggested() {
        Audio guitar = AudioFile.read(Samples.MUSIC.get(0).source()).audio();
        assertWarned(SPEECH, "Hardly any echo");
        assertWarned(guitar, "music");
        assertWarned(Audio.mono(RATE, Signals.gaussian(10 * RATE, new SplittableRandom(1))), "Hardly any echo");
        assertThat(SiSnr.of(dereverberate(SPEECH).read(0), SPEECH.read(0))).isGreaterThan(15);
    }

    @Test
    void aShortRecordingSaysSo() {
        Audio wet = simulated(SPEECH, 2, 1).observed();
        assertWarned(wet.excerpt(0, 2 * RATE), "too short");
        assertWarned(wet.excerpt(0, RATE / 2), "unchanged");
        assertThat(restorationOf(wet.excerpt(0, RATE / 2)).scene().damage().pieces())
                .isEmpty();
    }

    @Test
    void anotherSolverLeavesTheSoundAndSaysSo() {
        Scene scene = simulated(SPEECH, 2, 1);
        Restoration ridge = Restoration.of(scene, RidgeFilter.KIND, Optional::empty, Tuning.RECOMMENDED);
        assertThat(ridge.remarks().warnings().toString()).contains("Only descent");
        assertThat(ridge.baselineScore()).isCloseTo(scene.observedScore(), within(1e-3));
    }

    private static void assertWarned(Audio recording, String words) {
        Restoration restoration = restorationOf(recording);
        assertThat(restoration.remarks().warnings().toString()).contains(words);
        assertThat(restoration.scene().damage().isEvident()).isFalse();
    }

    private static double levelAt(EchoDecay decay, double seconds) {
        return Signals.interpolate(decay.levels(), (seconds - decay.seconds()[0]) / Subbands.HOP_SECONDS);
    }

    private static Scene simulated(Audio clean, int microphones, double seed) {
        Settings settings = Settings.INITIAL
                .with(RoomSettings.RT60, 0.7)
                .with(SceneSettings.SEED, seed)
                .with(EchoDamage.MICROPHONES, (double) microphones);
        return Scene.simulated(EchoDamage.ECHO, Excerpt.of(clean), settings, new Remarks());
    }

    private static Run restore(Scene scene, SolverKind solver, Tuning tuning) {
        return Restoration.of(scene, solver, Optional::empty, tuning).start().finish();
    }

    private static Restoration restorationOf(Audio recording) {
        return Repair.of(EchoDamage.ECHO).on(Excerpt.of(recording), Optional.empty());
    }

    private static Audio dereverberate(Audio recording) {
        return restorationOf(recording).start().finish().output();
    }
}
