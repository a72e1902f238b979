package lipsam.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import javafx.scene.AccessibleAttribute;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.ComboBox;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.ListView;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuItem;
import javafx.scene.control.Slider;
import javafx.scene.control.TableView;
import javafx.scene.control.TextInputControl;
import javafx.scene.control.ToggleButton;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.stage.Window;
import lipsam.chart.Chart;
import lipsam.core.Numbers;
import lipsam.restore.solver.Tuning;
import lipsam.screen.ScreenId;
import lipsam.screen.ViewSettings;
import lipsam.screen.bound.BoundSettings;
import lipsam.screen.compare.CompareSettings;
import lipsam.screen.continuity.ContinuitySettings;
import lipsam.screen.continuity.TrialSettings;
import lipsam.screen.explore.ExploreSettings;
import lipsam.screen.mask.MaskSettings;
import lipsam.screen.restore.RestoreSettings;
import lipsam.screen.ui.ChartView;
import org.controlsfx.control.ToggleSwitch;
import org.junit.jupiter.api.Test;

/** A user who has no mouse, and one who cannot see the plots. */
class KeyboardTest extends WindowTest {
    private static final List<Class<?>> HANDLES = List.of(
            ButtonBase.class,
            Slider.class,
            ComboBox.class,
            TextInputControl.class,
            ToggleSwitch.class,
            TableView.class,
            ListView.class,
            ChartView.class);

    @Test
    void tabReachesEveryControlAndPlotOfEveryPage() {
        change(now -> now.with(ExploreSettings.CELLS, 2.0)
                .with(ExploreSettings.ITERATIONS, 2.0)
                .with(BoundSettings.RESTARTS, 1.0)
                .with(CompareSettings.PAIRS, 1.0)
                .with(CompareSettings.ITERATIONS, 2.0)
                .with(TrialSettings.LENGTH, 0.1)
                .with(RestoreSettings.AUTOMATIC, false)
                .with(Tuning.ITERATIONS, 2.0));
        for (ScreenId screen : ScreenId.values()) {
            change(now -> now.with(ViewSettings.SCREEN, screen));
            assertTabReachesAll();
        }
        change(now ->
                ContinuitySettings.PAGE.parseInto(now, "networks").with(ViewSettings.SCREEN, ScreenId.CONTINUITY));
        assertTabReachesAll();
        change(now -> now.with(ViewSettings.SCREEN, ScreenId.MASK).with(MaskSettings.PAGE, MaskSettings.Page.SPEECH));
        push(KeyCode.SHORTCUT, KeyCode.K);
        until(() -> stage.getScene().lookup("#editor-add-question") != null);
        assertTabReachesAll();
        pressOn("#editor-add-question", KeyCode.SPACE);
        assertTabReachesAll();
    }

    @Test
    void switchesAndButtonsInARowDoWhatTheyShow() {
        pressOn("#mask-clipped", KeyCode.SPACE);
        assertThat(settings().get(MaskSettings.CLIPPED)).isTrue();
        pressOn("#mask-page-curves", KeyCode.RIGHT);
        assertThat(fromFx(() -> ((ToggleButton) node("#mask-page-speech")).isSelected()))
                .isEqualTo(MaskSettings.showsSpeech(settings()));
        pressOn("#mask-page-curves", KeyCode.TAB);
        type(KeyCode.SPACE);
        assertThat(settings().get(MaskSettings.PAGE)).isEqualTo(MaskSettings.Page.SPEECH);
    }

    @Test
    void thePointerReadsAPlotAndDragsItsLine() {
        Chart before = plot("mask-line");
        pressOn("#plot-mask-line", KeyCode.SHIFT, KeyCode.UP);
        type(KeyCode.UP, 10);
        double x = before.x.valueAt(0.5);
        double y = before.y.valueAt(0.7);
        assertThat(text("readout")).contains(Numbers.brief(x), Numbers.brief(y));
        type(KeyCode.SPACE, KeyCode.SPACE, KeyCode.DOWN, KeyCode.ESCAPE);
        assertThat(settings().get(MaskSettings.A) * x + settings().get(MaskSettings.B))
                .isCloseTo(y, within(0.02));
        assertThat(text("readout")).isEmpty();
    }

    @Test
    void theMenuKeyOpensTheMenusOfAPlotAndOfANumber() {
        pressOn("#plot-mask-slope", KeyCode.SHIFT, KeyCode.F10);
        assertThat(openMenu()).contains("Save as PNG…");
        type(KeyCode.ESCAPE);
        pressOn("#mask-a .slider", KeyCode.SHIFT, KeyCode.F10);
        assertThat(openMenu()).contains("Explore this");
        type(KeyCode.ESCAPE);
    }

    @Test
    void aPlotSaysWhatItNowShows() {
        change(now -> now.with(MaskSettings.A, 0.5).with(MaskSettings.B, 2.0).with(MaskSettings.RANGE, 10.0));
        assertThat(fromFx(() -> node("#plot-mask-line").queryAccessibleAttribute(AccessibleAttribute.TEXT)))
                .asString()
                .contains("What g is given", "ax + b: rises from (0, 2) to (10, 7)");
    }

    private void pressOn(String query, KeyCode... keys) {
        onFx(() -> node(query).requestFocus());
        push(keys);
        settle();
    }

    private static List<String> openMenu() {
        return fromFx(() -> Window.getWindows().stream()
                .filter(ContextMenu.class::isInstance)
                .flatMap(menu -> ((ContextMenu) menu).getItems().stream())
                .map(MenuItem::getText)
                .toList());
    }

    private void assertTabReachesAll() {
        onFx(() -> {
            Parent root = stage.getScene().getRoot();
            root.lookupAll(".fold-title").forEach(title -> ((ToggleButton) title).setSelected(true));
            root.applyCss();
            root.layout();
            node("#tab-mask").requestFocus();
            Set<Node> reached = new HashSet<>();
            while (reached.add(stage.getScene().getFocusOwner())) {
                stage.getScene()
                        .getFocusOwner()
                        .fireEvent(new KeyEvent(KeyEvent.KEY_PRESSED, "", "", KeyCode.TAB, false, false, false, false));
            }
            assertThat(stage.getScene().getFocusOwner())
                    .as("Tab comes round again")
                    .isSameAs(node("#tab-mask"));
            // The menu bar has F10, and a plot's own menu button has the menu key.
            List<Node> handles = root.lookupAll("*").stream()
                    .filter(each -> HANDLES.stream().anyMatch(kind -> kind.isInstance(each)))
                    .filter(each -> BackRow.isOnShow(each) && !each.isDisabled())
                    .filter(each -> Stream.iterate(each, Objects::nonNull, Node::getParent)
                            .noneMatch(around -> around instanceof MenuBar
                                    || around.getStyleClass().contains("chart-menu")))
                    .filter(each -> !(each.getParent() instanceof ComboBox))
                    .toList();
            assertThat(handles)
                    .hasSizeGreaterThan(15)
                    .filteredOn(each -> !reached.contains(each))
                    .isEmpty();
            assertThat(handles)
                    .filteredOn(each -> String.valueOf(each.queryAccessibleAttribute(AccessibleAttribute.TEXT))
                            .matches("null|"))
                    .as("Without a name")
                    .isEmpty();
        });
    }
}
