package lipsam.app;

import static org.assertj.core.api.Assertions.assertThat;

import javafx.scene.control.Button;
import javafx.scene.control.ToggleButton;
import javafx.scene.input.ContextMenuEvent;
import javafx.scene.input.KeyCode;
import lipsam.core.Numbers;
import lipsam.scene.InputSettings;
import lipsam.screen.ScreenId;
import lipsam.screen.ViewSettings;
import lipsam.screen.explore.ExploreSettings;
import lipsam.screen.explore.Questions;
import lipsam.screen.mask.MaskSettings;
import lipsam.screen.restore.RestoreSettings;
import lipsam.screen.restore.RunRecord;
import org.junit.jupiter.api.Test;

class ExploreScreenTest extends WindowTest {
    @Test
    void itOpensOnAMapWhoseCellsShowThemselvesAndOpenOnRestore() {
        change(now -> now.with(InputSettings.LENGTH, 0.2)
                .with(ExploreSettings.CELLS, 3.0)
                .with(ExploreSettings.ITERATIONS, 5.0));
        click("#tab-explore");
        settle();
        assertThat(text("explore-place")).isEqualTo("Now: γ = 0.005, α = 6711");
        assertThat(plot("explore-map").data().toCsv().lines()).hasSize(19);
        moveTo(at("explore-map-2", 1e-3, 1));
        settle();
        assertThat(text("explore-place")).contains("γ = 0.001, α = 1 ", "ReM-AM-M");
        assertThat(text("explore-cell")).contains("No guarantee. Observed: kept moving");
        assertThat(plot("explore-cell").title()).isEqualTo("Step Δx at γ = 0.001, α = 1");
        String score = text("explore-cell").lines().findFirst().orElseThrow();
        clickOn(at("explore-map-2", 1e-3, 1));
        settle();
        assertThat(settings().get(ViewSettings.SCREEN)).isEqualTo(ScreenId.RESTORE);
        assertThat(settings().get(RestoreSettings.DENOISER).label()).startsWith("ReM-AM-M");
        assertThat(score)
                .isEqualTo(Numbers.format(
                                "SI-SNR: %.1f dB",
                                RunRecord.curvesOf(settings()).last().score())
                        .replace(" -", " −"));
    }

    @Test
    void aSlidersMenuMapsItAndTheKeyboardOpensACell() {
        // The headless robot's right button asks for no menu.
        onFx(() -> node("#mask-b .slider")
                .fireEvent(new ContextMenuEvent(ContextMenuEvent.CONTEXT_MENU_REQUESTED, 0, 0, 200, 300, true, null)));
        clickOn("Explore this");
        settle();
        assertThat(plot("explore-map").data().toCsv())
                .startsWith("mask.b,mask.steepest,")
                .hasLineCount(17);
        enter("explore-cells", "14");
        onFx(() -> node("#plot-explore-map").requestFocus());
        type(KeyCode.RIGHT, 3).type(KeyCode.SPACE);
        settle();
        assertThat(settings().get(ViewSettings.SCREEN)).isEqualTo(ScreenId.MASK);
        assertThat(settings().get(MaskSettings.B)).isEqualTo(-6);
    }

    @Test
    void aQuestionCanBeStoppedAndTakenUpAgain() {
        change(now -> now.with(ExploreSettings.CELLS, 2.0)
                .with(ExploreSettings.ITERATIONS, 1.0)
                .with(ViewSettings.SCREEN, ScreenId.EXPLORE));
        onFx(() -> {
            ((ToggleButton) node("#explore-question-2")).fire();
            workbench.session.settings.set(ExploreSettings.CELLS, 4.0);
            ((Button) node("#explore-stop")).fire();
        });
        settle();
        assertThat(text("explore-badge")).isEqualTo("Stopped");
        click("#explore-run");
        settle();
        assertThat(text("explore-badge")).isEqualTo("Observed");
        assertThat(plot("explore-against").title()).startsWith("Gain on speech against B");
        assertThat(plot("explore-cell").title()).startsWith("The mask at a =");
    }

    @Test
    void aRangeThatMakesNoAxisIsExplainedAndCanBeMended() {
        change(now -> Questions.ALL
                .get(1)
                .applyTo(now)
                .with(ExploreSettings.CELLS, 2.0)
                .with(ViewSettings.SCREEN, ScreenId.EXPLORE));
        click("#explore-y-log");
        settle();
        assertThat(text("explore-verdict")).startsWith("A logarithmic axis cannot reach -8");
        click("#explore-y-log");
        settle();
        assertThat(text("explore-badge")).isEqualTo("Observed");
    }
}
