package lipsam.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.ShortBuffer;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.TimeoutException;
import java.util.stream.IntStream;
import javafx.scene.control.Control;
import javafx.scene.control.MenuButton;
import javafx.scene.control.Slider;
import javafx.scene.control.TextField;
import lipsam.Fixtures;
import lipsam.core.Numbers;
import lipsam.io.Source;
import lipsam.io.audio.AudioFile;
import lipsam.io.audio.WavWriter;
import lipsam.restore.Damages;
import lipsam.restore.damage.SceneSettings;
import lipsam.restore.damage.clipping.ClippingDamage;
import lipsam.restore.damage.gaps.GapDamage;
import lipsam.restore.damage.room.Boundary;
import lipsam.restore.damage.room.Room;
import lipsam.restore.damage.room.RoomSimulator;
import lipsam.restore.solver.Admm;
import lipsam.restore.solver.Contraction;
import lipsam.restore.solver.Tuning;
import lipsam.scene.InputSettings;
import lipsam.scene.Scenes;
import lipsam.screen.ScreenId;
import lipsam.screen.ViewSettings;
import lipsam.screen.restore.PlotGroup;
import lipsam.screen.restore.RestoreEdits;
import lipsam.screen.restore.RestorePlot;
import lipsam.screen.restore.RestoreSettings;
import lipsam.screen.restore.RestoreStudy;
import lipsam.screen.restore.RunRecord;
import lipsam.screen.ui.Background;
import lipsam.setting.Settings;
import lipsam.signal.Audio;
import lipsam.signal.SiSnr;
import lipsam.signal.Signals;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class RestoreScreenTest extends WindowTest {
    @BeforeEach
    void showRestore() {
        change(now -> Settings.INITIAL
                .with(ViewSettings.SCREEN, ScreenId.RESTORE)
                .with(InputSettings.LENGTH, 1.0)
                .with(RestoreSettings.SPEED, 10.0));
        awaitRun();
    }

    @Test
    void itOpensOnARaceThatStartsByItself() throws TimeoutException {
        close();
        folder = folder.resolve("fresh");
        open();
        change(now -> now.with(RestoreSettings.SPEED, 10.0));
        click("#tab-restore");
        until(() -> text("restore-summary").contains("Settled"));
        awaitRun();
        assertThat(lastValue("restore-steps", "\"ADMM, CoReM-LipsAM-E\"")).isLessThan(1e-11);
        assertThat(lastValue("restore-steps", "\"ADMM, ReM-AM-M\"")).isGreaterThan(0.1);
        click("#restore-view-guarantee");
        settle();
        assertThat(plot("restore-gain").data().toCsv()).contains("proven C = 0.99");
        assertThat(lastValue("restore-gain", "\"ADMM, CoReM-LipsAM-E\"")).isLessThan(0.99);
    }

    @Test
    void whatIsPlayedAndExportedIsTheRestoredSignal() {
        double[] expected = RestoreStudy.of(settings())
                .restoration()
                .start()
                .finish()
                .output()
                .read(0);
        click("#listen-restored");
        settle();
        ShortBuffer sound = ByteBuffer.wrap(played.toByteArray())
                .order(ByteOrder.LITTLE_ENDIAN)
                .asShortBuffer();
        assertThat(sound.limit()).isEqualTo(8000);
        assertThat(SiSnr.of(IntStream.range(0, 8000).mapToDouble(sound::get).toArray(), Signals.withoutMean(expected)))
                .isGreaterThan(60);
        assertThat(export().read(0)).containsExactly(expected, within(1e-6));
    }

    @Test
    void steppingAndScrubbingMoveEveryPane() {
        change(now -> now.with(SceneSettings.SEED, 2.0));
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
        click("#restore-solver-contraction");
        run();
        assertThat(text("restore-badge")).isEqualTo("Unique fixed point");
        click("#restore-pins .label");
        settle();
        clickOn(at("restore-region", 1e-4, 100));
        settle();
        assertThat(text("restore-badge")).isEqualTo("No guarantee");
        assertThat(plot("restore-si-snr").data().toCsv()).contains("pin 1: Contraction", "ridge filter");
    }

    @Test
    void liveModeSolvesAgainAndOneMovedValueLeavesTheOthers() {
        change(now -> now.with(RestoreSettings.SOLVER, Contraction.KIND).with(SceneSettings.NOISE, -30.0));
        click("#restore-live .thumb-area");
        enter("restore-strength", "2");
        assertThat(settings().get(RestoreSettings.AUTOMATIC)).isFalse();
        assertThat(settings().get(Tuning.GAMMA)).isCloseTo(1e-3, withinPercentage(1e-6));
        assertThat(text("restore-summary"))
                .contains(
                        "Settled",
                        Numbers.format(
                                "SI-SNR %.2f dB",
                                RunRecord.curvesOf(settings()).last().score()));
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
    void aResponseWithNoRateIsAskedAbout() {
        answers.add(Fixtures.copy("room.npy", folder));
        click("#restore-room-browse");
        settle();
        assertThat(questions).containsExactly("The rate of room.npy?");
        assertThat(text("restore-notes")).contains("resampled from " + ANSWERED_RATE + " Hz");
    }

    @Test
    void anOpenedFileIsExaminedAndRepairedAtItsOwnRate() {
        double[] clipped = Signals.map(Fixtures.speech(2, 8000), sample -> Math.max(-1, Math.min(1, sample / 20)));
        WavWriter.write(
                folder.resolve("loud.wav"),
                new Audio(11_025, new float[][] {Signals.narrow(clipped), Signals.narrow(clipped)}),
                1);
        onFx(() -> workbench.documents.open(folder.resolve("loud.wav")));
        settle();
        assertThat(text("restore-findings")).contains("loud.wav", "% of the samples are clipped");
        click("#restore-repair-clipping");
        awaitRun();
        assertThat(text("restore-warnings")).contains("above full scale");
        click("#listen-restored");
        settle();
        assertThat(played.size()).isEqualTo(2 * 2 * 8000);
        Audio saved = export();
        assertThat(questions).containsExactly("Turn the result down?");
        assertThat(List.of(saved.rate(), saved.channelCount())).containsExactly(11_025, 2);
        assertThat(saved.peak()).isCloseTo(1, within(1e-6));
    }

    @Test
    void repairAllListsStepsThatCanBeOpenedSwitchedOffHeardAndSaved() {
        double[] clean = Signals.scaled(Fixtures.speech(1, 8000), 0.01);
        double[] damaged = Signals.map(clean, sample -> Math.max(-0.2, Math.min(0.2, sample)));
        Arrays.fill(damaged, 2000, 2040, 0);
        onFx(() -> workbench.documents.open(Fixtures.wav(folder.resolve("bad.wav"), damaged)));
        settle();
        assertThat(plot("restore-samples").data().toCsv()).contains("\nclipping,", "\ngaps,0.25");
        assertThat(fromFx(() -> ((TextField) node("#restore-clip-level .text-field")).getText()))
                .isEqualTo("0.2");
        click("#restore-repair-everything");
        awaitRun();
        assertThat(settings().get(Damages.KIND)).isEqualTo(GapDamage.GAPS);
        assertThat(text("restore-summary")).doesNotContain("limit");
        double[] repaired = export().read(0);
        assertThat(SiSnr.of(repaired, clean)).isGreaterThan(SiSnr.of(damaged, clean) + 3);
        click("#listen-clipping");
        settle();
        assertThat(played.size()).isEqualTo(2 * 8000);
        click("#restore-repair-clipping-too");
        settle();
        answers.add(folder.resolve("filled.wav"));
        click("#restore-steps-save");
        settle();
        double[] filled = Fixtures.read(folder.resolve("filled.wav"));
        assertThat(Arrays.copyOf(filled, 1990)).containsExactly(Arrays.copyOf(damaged, 1990), within(1e-7));
        assertThat(filled[2020]).isNotZero();
        click("#restore-step-clipping");
        awaitRun();
        assertThat(settings().get(Damages.KIND)).isEqualTo(ClippingDamage.CLIPPING);
    }

    @Test
    void withNoReferenceWhatWasRemovedIsShownAndHeard() {
        double[] noisy =
                Signals.withNoise(Signals.scaled(Fixtures.speech(1, 8000), 0.01), -10, new SplittableRandom(1));
        onFx(() -> workbench.documents.open(Fixtures.wav(folder.resolve("hiss.wav"), noisy)));
        settle();
        click("#restore-repair-noise");
        awaitRun();
        assertThat(plot("restore-removed").title()).isEqualTo("Removed");
        for (PlotGroup view : PlotGroup.values()) {
            assertThat(view.plots(settings()).stream().flatMap(List::stream))
                    .doesNotContain(RestorePlot.CLEAN, RestorePlot.ERROR, RestorePlot.SI_SNR);
        }
        click("#listen-removed");
        settle();
        ShortBuffer heard = ByteBuffer.wrap(played.toByteArray())
                .order(ByteOrder.LITTLE_ENDIAN)
                .asShortBuffer();
        Signals.addScaled(noisy, -1, export().read(0));
        assertThat(SiSnr.of(IntStream.range(0, 8000).mapToDouble(heard::get).toArray(), noisy))
                .isGreaterThan(20);
    }

    @Test
    void theVerdictIsPlainAndItsFormulaIsOneClickAway() {
        change(now -> RestoreEdits.withSolver(now, Admm.KIND));
        assertThat(text("restore-verdict")).contains("sure to settle").doesNotContain("α");
        assertThat(text("restore-reason")).isEmpty();
        click("#restore-why");
        settle();
        assertThat(text("restore-reason")).contains("Lip(R) ≤ C = 0.99", "6711");
    }

    @Test
    void theScoreIsDrawnOverThatOfTheObservation() {
        run();
        assertThat(lastValue("restore-si-snr", "observed"))
                .isEqualTo(Scenes.of(settings()).observedScore());
    }

    @Test
    void anOpenedFileCanBeDamagedForAnExperiment() {
        onFx(() -> workbench.documents.open(
                Fixtures.wav(folder.resolve("mine.wav"), Signals.scaled(Fixtures.speech(2, 4000), 0.01))));
        settle();
        click("#restore-experiment");
        awaitRun();
        assertThat(settings().get(InputSettings.SPEECH).label()).isEqualTo("mine.wav");
        assertThat(text("restore-summary")).contains("SI-SNR");
    }

    @Test
    void aRecordingHasItsNoiseEstimatedAndDrawn() {
        Room room = RoomSimulator.simulate(0.2, 1);
        answers.addAll(List.of(
                Fixtures.wav(
                        folder.resolve("wet.wav"),
                        room.observe(Signals.scaled(Fixtures.speech(2, 8000), 0.01), Boundary.OPEN, -20, 1)),
                Fixtures.wav(folder.resolve("room.wav"), room.taps())));
        for (String control : List.of("input-recording", "recording-browse", "room-browse", "view-spectrum")) {
            click("#restore-" + control);
            settle();
        }
        assertThat(settings().get(SceneSettings.ESTIMATE_NOISE)).isTrue();
        assertThat(text("restore-warnings")).isEmpty();
        assertThat(plot("restore-spectrum").data().toCsv()).contains("recording", "room |H|²");
        assertThat(lastValue("restore-spectrum", "unexplained (estimate)")).isCloseTo(-20, within(3.0));
    }

    @Test
    void theClippingLevelIsDraggedAndGapsArePaintedOnTheWaveform() {
        click("#restore-damage-clipping");
        settle();
        double peak = Scenes.of(settings()).input().audio().peak();
        clickOn(at("restore-samples", 0.5, -0.4 * peak));
        settle();
        assertThat(settings().get(ClippingDamage.SHARE)).isCloseTo(40, within(2.0));

        click("#restore-damage-gaps");
        settle();
        drag(at("restore-samples", 0.5, 0)).dropTo(at("restore-samples", 0.52, 0));
        settle();
        assertThat(settings().get(GapDamage.MARKED)).singleElement().satisfies(gap -> {
            assertThat(gap.start()).isCloseTo(0.5, within(0.003));
            assertThat(gap.end()).isCloseTo(0.52, within(0.003));
        });
        assertThat(text("restore-notes")).contains("one gap");
    }

    @Test
    void aDragAcrossTheStripSelectsTheExcerpt() {
        drag(at("restore-waveform", 0.5, 0)).dropTo(at("restore-waveform", 2, 0));
        assertThat(settings().get(InputSettings.START)).isCloseTo(0.5, within(0.03));
        assertThat(settings().get(InputSettings.LENGTH)).isCloseTo(1.5, within(0.03));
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

    /** The last value that a series of a plot has. */
    private double lastValue(String plot, String series) {
        return plot(plot)
                .data()
                .toCsv()
                .lines()
                .filter(line -> line.startsWith(series) && !line.endsWith(","))
                .mapToDouble(line -> Double.parseDouble(line.substring(line.lastIndexOf(',') + 1)))
                .reduce((earlier, later) -> later)
                .orElseThrow();
    }

    private Audio export() {
        answers.add(folder.resolve("out.wav"));
        onFx(() -> ((MenuButton) node("#restore-export")).getItems().get(0).fire());
        settle();
        return AudioFile.read(new Source.UserFile(folder.resolve("out.wav"))).audio();
    }

    private void run() {
        click("#restore-run");
        awaitRun();
    }

    private void awaitRun() {
        until(() -> text("restore-run").equals("Run") && Background.isIdle());
        settle();
    }

    @Test
    void pointingAtAStageLightsItsTermAndExplainsIt() {
        click("#restore-view-inside");
        settle();
        moveTo("#restore-stage-5");
        settle();
        assertThat(plot("restore-stage").title()).startsWith("Weights w");
        assertThat(text("restore-stage-sentence")).contains("heavy weight");
        assertThat(fromFx(() -> node(".formula").getAccessibleText()))
                .containsOnlyOnce("bgcolor")
                .contains("{black}{w=");
    }
}
