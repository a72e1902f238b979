package lipsam.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.input.KeyCode;
import lipsam.screen.bound.BoundSettings;
import lipsam.screen.continuity.ContinuityStudy;
import lipsam.screen.mask.MaskFigures;
import lipsam.screen.mask.MaskSettings;
import lipsam.screen.mask.MaskStudy;
import lipsam.screen.workspace.AllSettings;
import org.junit.jupiter.api.Test;

/** Mask, Continuity and Bound. */
class TheoryScreensTest extends WindowTest {
    @Test
    void aNumberWithACommaRedrawsThePlotsAndCanBeUndone() {
        assertThat(text("mask-verdict")).contains("17.235", "16.3", "50.77");
        enter("mask-a", "0,25");
        assertThat(settings().get(MaskSettings.A)).isEqualTo(0.25);
        assertThat(plot("mask-slope").data().toCsv())
                .isEqualTo(MaskFigures.slope(MaskStudy.of(settings())).data().toCsv());
        assertThat(fromFx(() -> ((ComboBox<?>) node("#mask-preset .combo-box"))
                        .getButtonCell()
                        .getText()))
                .isEqualTo("Custom");
        clickOn(at("mask-mask", 20, 0.5)).push(KeyCode.SHORTCUT, KeyCode.Z);
        assertThat(settings()).isEqualTo(AllSettings.OPENING);
        push(KeyCode.SHORTCUT, KeyCode.SHIFT, KeyCode.Z);
        assertThat(settings().get(MaskSettings.A)).isEqualTo(0.25);
    }

    @Test
    void aLetterOrHalfAFormulaIsMarkedInPlace() {
        enter("mask-b", "1x");
        enter("mask-g", "sigmoid(t");
        assertThat(fromFx(() -> ((Label) node("#mask-b .problem")).getText())).contains("not a number");
        assertThat(fromFx(() -> ((Label) node("#mask-g .problem")).getText())).contains("closing bracket");
        assertThat(settings()).isEqualTo(AllSettings.OPENING);
        assertThat(listWindows()).containsExactly(stage);
    }

    @Test
    void theLineFollowsThePointerAndASliderTheKeys() {
        drag(at("mask-line", 38, 1.4)).dropTo(at("mask-line", 20, 3));
        assertThat(settings().get(MaskSettings.A)).isCloseTo(0.2, within(0.01));
        onFx(() -> node("#mask-b .slider").requestFocus());
        type(KeyCode.RIGHT, 2);
        assertThat(settings().get(MaskSettings.B)).isCloseTo(-0.74, within(0.02));
    }

    @Test
    void theRepairLayerClosesTheJump() {
        click("#tab-continuity");
        settle();
        drag(at("continuity-inputs", 0.3, 0.2)).dropTo(at("continuity-inputs", 0, 1));
        assertThat(ContinuityStudy.of(settings()).z().imaginary()).isCloseTo(1, within(0.05));
        assertThat(text("continuity-badge")).isEqualTo("No bound");
        click("#continuity-repaired .thumb-area");
        settle();
        assertThat(text("continuity-verdict")).contains("1.4142");
    }

    @Test
    void theSwarmBoundsTheSharedMaskAndTheMapSetsIt() {
        change(now -> MaskSettings.PAPER_CHECK.applyTo(now).with(BoundSettings.RESTARTS, 2.0));
        click("#tab-bound");
        settle();
        assertThat(text("bound-numbers")).contains("B = 1.15462 (proven)", "Best swarm: 1.154");
        onFx(() -> workbench.session.settings.set(BoundSettings.RESTARTS, 100.0));
        until(() -> !node("#bound-stop").isDisabled());
        click("#bound-stop");
        settle();
        assertThat(fromFx(() -> ((ProgressBar) node(".stage .progress-bar")).getProgress()))
                .isLessThan(1);
        change(now -> now.with(BoundSettings.RESTARTS, 1.0));
        click("#bound-page .toggle-button.right-pill");
        settle();
        clickOn(at("bound-map", 0.1, -4));
        assertThat(settings().get(MaskSettings.A)).isCloseTo(0.1, within(0.01));
        assertThat(settings().get(MaskSettings.B)).isCloseTo(-4, within(0.1));
    }
}
