package lipsam.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.ShortBuffer;
import java.nio.file.Files;
import java.util.List;
import java.util.stream.IntStream;
import javafx.scene.control.Control;
import javafx.scene.control.MenuButton;
import javafx.scene.control.Slider;
import lipsam.Fixtures;
import lipsam.app.session.Background;
import lipsam.core.Numbers;
import lipsam.recovery.SolverKind;
import lipsam.setting.Settings;
import lipsam.signal.SiSnr;
import lipsam.signal.Signals;
import lipsam.study.AllSettings;
import lipsam.study.Restoration;
import lipsam.study.RestoreSettings;
import lipsam.study.RunRecord;
import lipsam.study.ScreenId;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class RestoreScreenTest extends WindowTest {
    @BeforeEach
    void showRestore() {
        change(now -> now.with(AllSettings.SCREEN, ScreenId.RESTORE)
                .with(RestoreSettings.LENGTH, 1.0)
                .with(RestoreSettings.SPEED, 10.0));
    }

    @Test
    void whatIsPlayedAndExportedIsTheRestoredSignal() {
        run();
        Restoration restoration = Restoration.of(settings());
        double[] expected = restoration
                .recording()
                .problem()
                .toOutput(restoration.start(null).finish().estimate());
        click("#listen-restored");
        settle();
        ShortBuffer sound = ByteBuffer.wrap(played.toByteArray())
                .order(ByteOrder.LITTLE_ENDIAN)
                .asShortBuffer();
        assertThat(sound.limit()).isEqualTo(8000);
        assertThat(SiSnr.of(
                        IntStream.range(0, 8000).mapToDouble(sound::get).toArray(),
                        Signals.map(expected, x -> x - Signals.mean(expected))))
                .isGreaterThan(60);
        answers.add(folder.resolve("out.wav"));
        onFx(() -> ((MenuButton) node("#restore-export")).getItems().get(0).fire());
        settle();
        assertThat(Fixtures.read(folder.resolve("out.wav"))).containsExactly(expected, within(1e-6));
    }

    @Test
    void steppingAndScrubbingMoveEveryPane() {
        click("#restore-step");
        settle();
        click("#restore-step");
        settle();
        assertThat(plot("restore-restored").title()).endsWith("k = 2");
        click("#restore-back");
        settle();
        assertThat(plot("restore-restored").title()).endsWith("k = 1");
        onFx(() -> ((Slider) node("#restore-scrub")).setValue(7));
        settle();
        assertThat(plot("restore-steps").data().toCsv().lines().filter(line -> line.startsWith("Descent")))
                .hasSize(8);
    }

    @Test
    void theGuaranteeFollowsTheDraggedPointAndAPinStays() {
        click("#restore-method .toggle-button.center-pill");
        run();
        assertThat(text("restore-badge")).isEqualTo("Unique fixed point");
        click("#restore-pins .label");
        settle();
        clickOn(at("restore-third", 1e-4, 100));
        settle();
        assertThat(text("restore-badge")).isEqualTo("No guarantee");
        assertThat(plot("restore-si-snr").data().toCsv()).contains("pin 1: Contraction", "ridge filter");
    }

    @Test
    void liveModeSolvesAgainWithoutBeingAsked() {
        change(now -> now.with(RestoreSettings.SOLVER, SolverKind.CONTRACTION));
        click("#restore-live .thumb-area");
        enter("restore-strength", "2");
        assertThat(text("restore-summary"))
                .contains(
                        "Settled",
                        Numbers.format(
                                "SI-SNR %.2f dB",
                                RunRecord.curvesOnly(settings()).last().siSnr()));
    }

    @Test
    void aBadFileIsRefusedAndAGoodOneNamesItsChannel() throws IOException {
        Settings before = settings();
        answers.addAll(List.of(
                Files.writeString(folder.resolve("notes.wav"), "no sound"), Fixtures.copy("tones.flac", folder)));
        click("#restore-speech-browse");
        settle();
        assertThat(text("notice")).contains("notes.wav", "not audio");
        assertThat(settings()).isEqualTo(before);
        click("#restore-speech-browse");
        settle();
        enter("restore-channel", "2");
        assertThat(text("restore-notes")).contains("channel 2 of 2, resampled from 16000 Hz");
    }

    @Test
    void aDragAcrossTheWaveformSelectsTheExcerpt() {
        drag(at("restore-waveform", 0.5, 0)).dropTo(at("restore-waveform", 2, 0));
        assertThat(settings().get(RestoreSettings.START)).isCloseTo(0.5, within(0.03));
        assertThat(settings().get(RestoreSettings.LENGTH)).isCloseTo(1.5, within(0.03));
    }

    @Test
    void withNoSoundCardTheButtonSaysWhyAndTheRestWorks() {
        hasSoundCard = false;
        click("#listen-observed");
        settle();
        assertThat(fromFx(() -> ((Control) node("#listen-clean")).getTooltip().getText()))
                .contains("no audio output");
        run();
        assertThat(text("restore-summary")).contains("SI-SNR");
    }

    private void run() {
        click("#restore-run");
        until(() -> text("restore-run").equals("Run") && Background.isIdle());
        settle();
    }
}
