package lipsam.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import javafx.scene.control.ChoiceBox;
import javafx.scene.control.ProgressBar;
import javafx.scene.input.KeyCode;
import lipsam.Fixtures;
import lipsam.SimulatedTake;
import lipsam.io.sound.Microphone;
import lipsam.io.sound.SoundSystem;
import lipsam.io.sound.Speaker;
import lipsam.io.sound.StandInDevice;
import lipsam.restore.damage.SceneSettings;
import lipsam.scene.InputSettings;
import lipsam.screen.ScreenId;
import lipsam.screen.ViewSettings;
import lipsam.setting.Pick;
import lipsam.setting.PickParameter;
import lipsam.signal.Audio;
import lipsam.signal.Convolution;
import lipsam.signal.Resampler;
import lipsam.signal.Signals;
import org.junit.jupiter.api.Test;

/** Recording and measuring in the window, with stand-ins for the microphone and the loudspeaker. */
class RecordingTest extends WindowTest {
    private volatile List<Microphone> microphones = List.of();

    @Override
    SoundSystem soundSystem() {
        return new SoundSystem() {
            @Override
            public Speaker speaker(int rate, int channels) {
                return output.speaker(rate, channels);
            }

            @Override
            public List<Microphone> microphones() {
                return microphones;
            }
        };
    }

    @Test
    void recordsFromTheChosenDeviceOnlyWhenAsked() {
        double[] loud = Signals.scaled(Fixtures.speech(0, 2 * Signals.RATE), 0.05);
        StandInDevice muted = new StandInDevice("Muted");
        StandInDevice desk = new StandInDevice("Desk");
        microphones = List.of(muted.microphone(() -> new double[1]), desk.microphone(() -> loud));
        open("#restore-speech-record");
        assertThat(muted.opened).hasValue(0);
        press("#take-record");
        assertThat(text("take-warnings")).contains("Muted recorded only silence", "permission");

        onFx(() -> ((ChoiceBox<?>) node("#take-device")).getSelectionModel().select(1));
        press("#take-record");
        assertThat(text("take-warnings")).contains("clipped");
        press("#take-use");
        assertThat(file(InputSettings.SPEECH)).hasParent(workbench.session.takes);
        assertThat(Arrays.copyOf(Fixtures.read(file(InputSettings.SPEECH)), loud.length))
                .containsExactly(Signals.map(loud, sample -> Math.max(-1, Math.min(1, sample))), within(1e-4));
        assertThat(muted.isOpen() || desk.isOpen()).isFalse();
    }

    @Test
    void stopKeepsTheTakeAndLeavingAbandonsIt() {
        StandInDevice hum = startHum();
        until(() -> ((ProgressBar) node("#take-level")).getProgress() > 0);
        // A tenth of full scale is 20 dB down on a meter of 60.
        assertThat(fromFx(() -> ((ProgressBar) node("#take-level")).getProgress()))
                .isCloseTo(2 / 3.0, within(0.01));
        click("#take-stop");
        hum.advance(100);
        settle();
        assertThat(text("take-summary")).contains("take-1.wav");

        click("#take-record");
        until(hum::isWaitedOn);
        type(KeyCode.ESCAPE);
        settle();
        assertThat(hum.isOpen()).isFalse();
        assertThat(workbench.session.takes.toFile().list()).containsExactly("take-1.wav");
    }

    @Test
    void aLostMicrophoneIsNamedAndItsTakeKept() {
        StandInDevice hum = startHum();
        until(hum::isWaitedOn);
        hum.unplug();
        settle();
        assertThat(text("take-warnings")).contains("“Hum” stopped recording", "kept");
        assertThat(Fixtures.read(workbench.session.takes.resolve("take-1.wav"))).hasSize(800);
    }

    @Test
    void triesARoomInOneTake() {
        StandInDevice hall = new StandInDevice("Hall");
        microphones = List.of(hall.microphone(() -> {
            Audio wet = Audio.mono(1_000_000, SimulatedTake.of(output.drained.join(), 0.3));
            return SimulatedTake.recorded(Resampler.convert(wet, 1_000_080).read(0), -50);
        }));
        open("#restore-try-room");
        press("#take-try");
        assertThat(hall.opened).hasValue(1);
        assertThat(SceneSettings.isRecording(settings())).isTrue();
        assertThat(text("notice")).isEmpty();
        assertThat(fromFx(() -> node("#restore-scope").isVisible())).isTrue();
        // The three files must fit y = Hx with no shift, although the recorder was late and fast.
        double[] recording = Fixtures.read(file(InputSettings.RECORDING));
        double[] predicted = Arrays.copyOf(
                Convolution.linear(
                        Fixtures.read(file(InputSettings.REFERENCE)), Fixtures.read(file(InputSettings.ROOM))),
                recording.length);
        assertThat(Signals.dot(recording, predicted) / Signals.norm(recording) / Signals.norm(predicted))
                .isGreaterThan(0.995);
    }

    @Test
    void withoutAMicrophoneItSaysWhyAndMeasuresFromFiles() {
        open("#restore-room-record");
        assertThat(text("take-obstacle")).contains("No microphone");
        assertThat(fromFx(() -> node("#take-try").isDisabled())).isTrue();
        Path sweep = folder.resolve("sweep.wav");
        answers.add(sweep);
        press("#take-sweep");
        Path take = Fixtures.wav(
                folder.resolve("take.wav"),
                SimulatedTake.recorded(SimulatedTake.of(Audio.mono(Signals.RATE, Fixtures.read(sweep)), 1), -40));
        answers.addAll(List.of(sweep, take));
        press("#take-open");
        assertThat(text("take-summary")).contains("RT60 is an estimated 0.4");
        answers.addAll(List.of(take, sweep));
        press("#take-open");
        assertThat(text("take-warnings")).contains("swapped");
        press("#take-use");
        assertThat(file(InputSettings.ROOM)).hasFileName("room-1.wav").exists();
    }

    /** Records a tenth of a second, after which the device delivers nothing more. */
    private StandInDevice startHum() {
        StandInDevice hum = new StandInDevice("Hum");
        hum.pause();
        hum.advance(800);
        microphones = List.of(hum.microphone(() -> Signals.filled(10 * Signals.RATE, 0.1)));
        open("#restore-speech-record");
        click("#take-record");
        return hum;
    }

    private void open(String button) {
        change(now -> now.with(InputSettings.LENGTH, 0.3).with(ViewSettings.SCREEN, ScreenId.RESTORE));
        press(button);
    }

    private void press(String button) {
        click(button);
        settle();
    }

    private Path file(PickParameter parameter) {
        return ((Pick.Own) settings().get(parameter)).path();
    }
}
