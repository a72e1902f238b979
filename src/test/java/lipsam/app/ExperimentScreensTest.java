package lipsam.app;

import static org.assertj.core.api.Assertions.assertThat;

import javafx.scene.control.TableRow;
import javafx.scene.control.TableView;
import lipsam.core.Numbers;
import lipsam.screen.ScreenId;
import lipsam.screen.ViewSettings;
import lipsam.screen.compare.CompareSettings;
import lipsam.screen.compare.Outcome;
import lipsam.screen.restore.RestoreSettings;
import lipsam.screen.train.TrainSettings;
import org.junit.jupiter.api.Test;

/** Train and Compare. */
class ExperimentScreensTest extends WindowTest {
    @Test
    void stoppingKeepsAModelThatRestoreUsesAtOnce() {
        change(now -> now.with(ViewSettings.SCREEN, ScreenId.TRAIN)
                .with(TrainSettings.STEPS, 100_000.0)
                .with(TrainSettings.BATCH, 4.0));
        click("#train-run");
        until(() -> text("train-verdict").matches("Step \\d\\d+ .*"));
        click("#train-stop");
        settle();
        assertThat(text("train-badge")).isEqualTo("Trained");
        click("#train-use");
        settle();
        assertThat(settings().get(RestoreSettings.DENOISER).label()).isEqualTo("my-corem-lipsam-m-1.safetensors");
        assertThat(text("restore-badge")).isEqualTo("Unique fixed point");
    }

    @Test
    void aRowOfTheExperimentOpensTheSameRun() {
        change(now -> now.with(ViewSettings.SCREEN, ScreenId.COMPARE)
                .with(CompareSettings.PAIRS, 1.0)
                .with(CompareSettings.ITERATIONS, 10.0));
        assertThat(fromFx(
                        () -> ((TableView<?>) node("#compare-table")).getItems().size()))
                .isEqualTo(16);
        TableRow<?> row = lookup(".table-row-cell")
                .<TableRow<?>>match(found -> found.getIndex() == 1)
                .query();
        Outcome outcome = (Outcome) row.getItem();
        clickOn(row);
        until(() -> text("restore-summary").contains("iteration limit"));
        assertThat(text("restore-summary")).contains(Numbers.format("SI-SNR %.2f dB", outcome.decibels()));
    }
}
