package lipsam.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import javafx.scene.control.ToggleButton;
import lipsam.screen.ScreenId;
import lipsam.screen.ViewSettings;
import lipsam.screen.mask.SpeechStudy;
import lipsam.signal.SiSnr;
import lipsam.signal.Signals;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class MaskSoundTest extends WindowTest {
    private static final int LOOP_FRAMES = 2 * Signals.RATE;

    @BeforeEach
    void playTheLoop() {
        output.pause();
        click("#mask-page-speech");
        settle();
        click("#listen-masked");
        until(output::isWaitedOn);
    }

    @Test
    void theLoopFollowsTheDraggedLine() {
        double[] first = SpeechStudy.of(settings()).masked();
        assertThat(likeness(playLoop(1), first)).isGreaterThan(50);

        clickOn(at("mask-cloud", 1, 4));
        SpeechStudy moved = SpeechStudy.of(settings());
        until(() -> text("mask-verdict").equals(moved.verdict().text()));
        double[] heard = playLoop(2);
        assertThat(likeness(heard, moved.masked())).isGreaterThan(50);
        assertThat(likeness(heard, first)).isLessThan(30);
    }

    @Test
    void everyWayOfStoppingClosesTheLineThatWaits() {
        List<Runnable> ways = List.of(
                () -> click("#listen-masked"),
                () -> onFx(() -> workbench.session.currentScreen().stop()),
                () -> click("#mask-page-curves"),
                () -> onFx(() -> workbench.session.settings.set(ViewSettings.SCREEN, ScreenId.CONTINUITY)),
                () -> onFx(workbench.session::silence));
        for (Runnable stop : ways) {
            stop.run();
            settle();
            until(() -> !output.isOpen());
            change(now -> now.with(ViewSettings.SCREEN, ScreenId.MASK));
            assertThat(isPressed("masked")).isFalse();
            playTheLoop();
        }
        assertThat(played.size()).isZero();
    }

    @Test
    void aClickOnAPlotJumpsThereAndASwitchKeepsThePlace() {
        clickOn(at("mask-noisy", 1.5, 2));
        click("#listen-clean");
        output.advance(1600);
        until(() -> played.size() == 2 * 1600);
        double[] clean = SpeechStudy.of(settings()).sounds().get(0).read(0);
        double[] last = Arrays.copyOfRange(output.heard(), 800, 1600);
        // The block that waited and the fade come before the jump, and a pixel is some 40 frames wide.
        int expected = 12_000 + 800 - 160 - 80;
        assertThat(IntStream.range(expected - 100, expected + 100)
                        .mapToDouble(start -> SiSnr.of(
                                Signals.withoutMean(last),
                                Signals.withoutMean(Arrays.copyOfRange(clean, start, start + 800))))
                        .max()
                        .orElseThrow())
                .isGreaterThan(25);
    }

    @Test
    void aLostDeviceIsNamedAndItsButtonGoesOff() {
        output.unplug();
        settle();
        assertThat(text("notice")).contains("Hall speakers", "stopped playing");
        assertThat(isPressed("masked")).isFalse();
        assertThat(output.isOpen()).isFalse();
    }

    private boolean isPressed(String version) {
        return fromFx(() -> ((ToggleButton) node("#listen-" + version)).isSelected());
    }

    /** In dB, without the ends, where the loop fades. */
    private static double likeness(double[] heard, double[] expected) {
        UnaryOperator<double[]> middle =
                sound -> Signals.withoutMean(Arrays.copyOfRange(sound, 400, LOOP_FRAMES - 400));
        return SiSnr.of(middle.apply(heard), middle.apply(expected));
    }

    /** Lets the sound go round once more, and returns that round. */
    private double[] playLoop(int round) {
        output.advance(LOOP_FRAMES);
        until(() -> played.size() == 2 * round * LOOP_FRAMES);
        return Arrays.copyOfRange(output.heard(), (round - 1) * LOOP_FRAMES, round * LOOP_FRAMES);
    }
}
