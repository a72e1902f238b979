package lipsam.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.ShortBuffer;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import javafx.scene.control.ChoiceBox;
import javafx.scene.control.ProgressBar;
import javafx.scene.input.KeyCode;
import lipsam.Fixtures;
import lipsam.SimulatedTake;
import lipsam.core.Threads;
import lipsam.io.sound.Microphone;
import lipsam.io.sound.SoundSystem;
import lipsam.io.sound.Speaker;
import lipsam.restore.damage.SceneSettings;
import lipsam.restore.damage.room.RoomSettings;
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
    private final AtomicInteger opened = new AtomicInteger();
    private final AtomicInteger closed = new AtomicInteger();
    private final CompletableFuture<Audio> heard = new CompletableFuture<>();
    private volatile List<Microphone> microphones = List.of();

    @Override
    SoundSystem soundSystem() {
        return new SoundSystem() {
            @Override
            public Speaker speaker(int rate, int channels) {
                return new Loudspeaker(rate);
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
        microphones = List.of(new StandIn("Muted", () -> new double[1]), new StandIn("Desk", () -> loud));
        open("#restore-speech-record");
        assertThat(opened).hasValue(0);
        press("#take-record");
        assertThat(text("take-warnings")).contains("Muted recorded only silence", "permission");

        onFx(() -> ((ChoiceBox<?>) node("#take-device")).getSelectionModel().select(1));
        press("#take-record");
        assertThat(text("take-warnings")).contains("clipped");
        press("#take-use");
        assertThat(file(SceneSettings.SPEECH)).hasParent(workbench.session.takes);
        assertThat(Arrays.copyOf(Fixtures.read(file(SceneSettings.SPEECH)), loud.length))
                .containsExactly(Signals.map(loud, sample -> Math.max(-1, Math.min(1, sample))), within(1e-4));
        assertThat(closed).hasValue(2);
    }

    @Test
    void stopKeepsTheTakeAndLeavingAbandonsIt() {
        microphones = List.of(new Hum());
        open("#restore-speech-record");
        click("#take-record");
        until(() -> ((ProgressBar) node("#take-level")).getProgress() > 0);
        // A tenth of full scale is 20 dB down on a meter of 60.
        assertThat(fromFx(() -> ((ProgressBar) node("#take-level")).getProgress()))
                .isCloseTo(2 / 3.0, within(0.01));
        press("#take-stop");
        assertThat(text("take-summary")).contains("take-1.wav");

        click("#take-record");
        until(() -> opened.get() == 2);
        type(KeyCode.ESCAPE);
        settle();
        assertThat(closed).hasValue(2);
        assertThat(workbench.session.takes.toFile().list()).containsExactly("take-1.wav");
    }

    @Test
    void triesARoomInOneTake() {
        microphones = List.of(new StandIn("Hall", () -> {
            Audio wet = Audio.mono(1_000_000, SimulatedTake.of(heard.join(), 0.3));
            return SimulatedTake.recorded(Resampler.convert(wet, 1_000_080).read(0), -50);
        }));
        open("#restore-try-room");
        press("#take-try");
        assertThat(opened).hasValue(1);
        assertThat(SceneSettings.isRecording(settings())).isTrue();
        assertThat(text("notice")).isEmpty();
        assertThat(fromFx(() -> node("#restore-scope").isVisible())).isTrue();
        // The three files must fit y = Hx with no shift, although the recorder was late and fast.
        double[] recording = Fixtures.read(file(SceneSettings.RECORDING));
        double[] predicted = Arrays.copyOf(
                Convolution.linear(
                        Fixtures.read(file(SceneSettings.REFERENCE)), Fixtures.read(file(RoomSettings.ROOM))),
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
        assertThat(file(RoomSettings.ROOM)).hasFileName("room-1.wav").exists();
    }

    private void open(String button) {
        change(now -> now.with(SceneSettings.LENGTH, 0.3).with(ViewSettings.SCREEN, ScreenId.RESTORE));
        press(button);
    }

    private void press(String button) {
        click(button);
        settle();
    }

    private Path file(PickParameter parameter) {
        return ((Pick.Own) settings().get(parameter)).path();
    }

    /** Hears a sound at the paper's rate, and silence after it. */
    private class StandIn implements Microphone, Microphone.Stream {
        private final String name;
        private final Supplier<double[]> sound;
        private double[] samples = {};
        private int position;

        StandIn(String name, Supplier<double[]> sound) {
            this.name = name;
            this.sound = sound;
        }

        @Override
        public String name() {
            return name;
        }

        @Override
        public Stream open() {
            opened.incrementAndGet();
            position = 0;
            return this;
        }

        @Override
        public int rate() {
            return Signals.RATE;
        }

        @Override
        public int channels() {
            return 1;
        }

        @Override
        public int read(byte[] bytes) {
            if (position == 0) {
                samples = sound.get();
            }
            ByteBuffer out = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
            for (; out.hasRemaining(); position++) {
                double sample = position < samples.length ? Math.max(-1, Math.min(1, samples[position])) : 0;
                out.putShort((short) Math.round(Short.MAX_VALUE * sample));
            }
            return bytes.length;
        }

        @Override
        public void close() {
            closed.incrementAndGet();
        }
    }

    /** Delivers one sample at a time and slowly, so that its take lasts until it is ended. */
    private final class Hum extends StandIn {
        Hum() {
            super("Hum", () -> Signals.filled(10 * Signals.RATE, 0.1));
        }

        @Override
        public int read(byte[] bytes) {
            Threads.sleep(10);
            byte[] one = new byte[Short.BYTES];
            int count = super.read(one);
            System.arraycopy(one, 0, bytes, 0, count);
            return count;
        }
    }

    private final class Loudspeaker implements Speaker {
        private final int rate;

        Loudspeaker(int rate) {
            this.rate = rate;
        }

        @Override
        public void write(byte[] bytes, int count) {
            played.write(bytes, 0, count);
        }

        @Override
        public void drain() {
            ShortBuffer samples = ByteBuffer.wrap(played.toByteArray())
                    .order(ByteOrder.LITTLE_ENDIAN)
                    .asShortBuffer();
            double[] sound = new double[samples.remaining()];
            Arrays.setAll(sound, i -> samples.get(i) / (double) Short.MAX_VALUE);
            heard.complete(Audio.mono(rate, sound));
        }

        @Override
        public void close() {}
    }
}
