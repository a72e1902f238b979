package lipsam.io.sound;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import lipsam.Fixtures;
import lipsam.core.InputException;
import lipsam.core.Threads;
import lipsam.signal.Audio;
import lipsam.signal.Signals;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Stopping and losing devices that never move on by themselves. The time limit only turns a hang into a failure. */
@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class DeviceTest {
    private static final Audio SOUND = Audio.mono(Signals.RATE, Signals.scaled(Fixtures.noise(1600, 1), 0.1));

    private final CompletableFuture<RuntimeException> ending = new CompletableFuture<>();
    private StandInDevice speakers = paused(new StandInDevice("Speakers"));
    private final StandInDevice headset = paused(new StandInDevice("Headset"));

    /** With room for all 1600 frames, the wait is in the line's drain. */
    @ParameterizedTest
    @ValueSource(ints = {0, 1600})
    void anInterruptStopsPlaybackThatWaits(int room) {
        speakers.advance(room);
        start(this::play, speakers).interrupt();
        assertThat(ending.join()).isInstanceOf(CancellationException.class);
        assertClosed();
        assertThat(speakers.heard()).hasSize(room);
    }

    @Test
    void anUnpluggedOutputIsNamed() {
        start(this::play, speakers);
        speakers.unplug();
        assertLost("Speakers");
    }

    @Test
    void aFrozenOutputIsNamed() {
        speakers = paused(new StandInDevice("Frozen", 20));
        start(this::play);
        assertLost("Frozen");
    }

    @Test
    void anInterruptStopsBothHalvesOfAMeasurement() {
        start(this::measure, speakers, headset).interrupt();
        assertThat(ending.join()).isInstanceOf(CancellationException.class);
        assertClosed();
    }

    @Test
    void aLostMicrophoneEndsTheSweep() {
        headset.advance(800);
        start(this::measure, speakers, headset);
        headset.unplug();
        assertLost("Headset");
    }

    @Test
    void aLostOutputEndsTheTakeLongBeforeItsTime() {
        start(this::measure, speakers, headset);
        speakers.unplug();
        // A tenth of the frames that the take would need.
        for (int frame = 0; frame < 1360 && !ending.isDone(); frame++) {
            headset.advance(1);
            Threads.sleep(10);
        }
        assertLost("Speakers");
    }

    private void play() {
        try (Speaker speaker = speakers.speaker(Signals.RATE, 1)) {
            speaker.play(new Mixer(List.of(SOUND), 0), seconds -> {});
        }
    }

    private void measure() {
        new Recorder(headset.microphone(() -> SOUND.read(0)), level -> {}, () -> false)
                .takeOf(SOUND, speakers::speaker);
    }

    /** Returns once the work is blocked in each of the devices. */
    private Thread start(Runnable work, StandInDevice... blocking) {
        Thread thread = Threads.named("test").newThread(() -> {
            try {
                work.run();
                ending.complete(null);
            } catch (RuntimeException fault) {
                ending.complete(fault);
            }
        });
        thread.start();
        while (!List.of(blocking).stream().allMatch(StandInDevice::isWaitedOn)) {
            Threads.sleep(1);
        }
        return thread;
    }

    private void assertLost(String device) {
        assertThat(ending.join()).isInstanceOf(InputException.class).hasMessageContaining("“" + device + "” stopped");
        assertClosed();
    }

    /** Closing is not waited for beyond a moment, so on a busy machine it may come just after the end. */
    private void assertClosed() {
        while (speakers.isOpen() || headset.isOpen()) {
            Threads.sleep(1);
        }
    }

    private static StandInDevice paused(StandInDevice device) {
        device.pause();
        return device;
    }
}
