package lipsam.app;

import static lipsam.app.BackRow.isOnShow;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeoutException;
import java.util.stream.Stream;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.MenuBar;
import javafx.scene.control.Slider;
import javafx.scene.control.TextField;
import javafx.scene.input.Clipboard;
import javafx.scene.input.KeyCode;
import javafx.scene.paint.Color;
import lipsam.Fixtures;
import lipsam.io.Source;
import lipsam.restore.damage.SceneSettings;
import lipsam.scene.InputSettings;
import lipsam.screen.ScreenId;
import lipsam.screen.Spotlight;
import lipsam.screen.ViewSettings;
import lipsam.screen.bound.BoundSettings;
import lipsam.screen.compare.CompareSettings;
import lipsam.screen.explore.ExploreSettings;
import lipsam.screen.lesson.Lesson;
import lipsam.screen.lesson.LessonFile;
import lipsam.screen.mask.MaskSettings;
import lipsam.screen.restore.RestoreSettings;
import lipsam.screen.ui.Background;
import lipsam.screen.ui.Widgets;
import lipsam.screen.workspace.Home;
import lipsam.screen.workspace.WorkspaceFile;
import lipsam.setting.Pick;
import lipsam.setting.Settings;
import lipsam.signal.kernel.Kernels;
import org.junit.jupiter.api.Test;

/** What lies around the screens: files, lessons, presenting and access. */
class WorkbenchTest extends WindowTest {
    private final List<String> complaints = new ArrayList<>();

    @Test
    void aSavedWorkspaceComesBackInEveryView() {
        enter("mask-b", "-3");
        change(now -> now.with(ViewSettings.DARK, true).with(SceneSettings.SEED, 7.0));
        Settings saved = settings();
        String verdict = text("mask-verdict");
        answers.addAll(List.of(folder.resolve("a.lipsam"), folder.resolve("a.lipsam")));
        push(KeyCode.SHORTCUT, KeyCode.S);
        settle();
        push(KeyCode.SHORTCUT, KeyCode.N);
        assertThat(settings().get(MaskSettings.B)).isEqualTo(-1);
        push(KeyCode.SHORTCUT, KeyCode.O);
        settle();
        assertThat(settings()).isEqualTo(saved);
        assertThat(text("mask-verdict")).isEqualTo(verdict);
        assertThat(fromFx(() -> ((TextField) node("#mask-b .text-field")).getText()))
                .isEqualTo("-3");
        assertThat(workbench.documents.recent()).containsExactly(folder.resolve("a.lipsam"));
    }

    @Test
    void theStateIsOnDiskWithoutAQuitAndIsRestored() throws TimeoutException {
        enter("mask-b", "2");
        until(() -> new Home(folder.resolve("home")).lastState().equals(Optional.of(settings())));
        close();
        open();
        assertThat(settings().get(MaskSettings.B)).isEqualTo(2);
    }

    @Test
    void aMissingFileIsOfferedForRelinking() {
        WorkspaceFile.write(
                folder.resolve("a.lipsam"),
                Settings.INITIAL.with(InputSettings.SPEECH, new Pick.Own(folder.resolve("gone.wav"))));
        answers.add(Fixtures.copy("tones.flac", folder));
        onFx(() -> workbench.documents.open(folder.resolve("a.lipsam")));
        settle();
        assertThat(questions).containsExactly("Locate gone.wav?");
        assertThat(settings().get(InputSettings.SPEECH).label()).isEqualTo("tones.flac");
    }

    @Test
    void theSceneHasThePlotsBackgroundAndKeepsNoPictureOfThem() {
        assertThat(fromFx(() -> node(".frame").getScene().getFill())).isEqualTo(Color.WHITE);
        change(now -> now.with(ViewSettings.DARK, true));
        assertThat(fromFx(() -> node(".frame").getScene().getFill())).isEqualTo(Color.web("#0D1117"));
        assertThat(fromFx(() -> node(".stage-scroll > .viewport").isCache())).isFalse();
    }

    @Test
    void aPlotEnlargesAndCopiesFromTheKeyboard() {
        clickOn(at("mask-slope", 10, 0)).push(KeyCode.SHORTCUT, KeyCode.C);
        settle();
        assertThat(fromFx(() -> Clipboard.getSystemClipboard().hasImage())).isTrue();
        type(KeyCode.ENTER);
        settle();
        assertThat(fromFx(() -> node("#enlarged").getLayoutBounds().getWidth())).isGreaterThan(1100);
        type(KeyCode.ESCAPE);
        assertThat(lookup("#enlarged").tryQuery()).isEmpty();
    }

    @Test
    void presentingEnlargesTheTypeAndTurnsPages() {
        type(KeyCode.F11);
        assertThat(workbench.session.look().get().scale()).isGreaterThan(1.3);
        type(KeyCode.PAGE_UP);
        assertThat(settings().get(ViewSettings.SCREEN)).isEqualTo(ScreenId.CONTINUITY);
        type(KeyCode.ESCAPE);
        assertThat(fromFx(stage::isFullScreen)).isFalse();
    }

    @Test
    void everyLessonCanBeReadFromTheBackRow() {
        click("#tab-lessons");
        presentOnAProjector();
        List<Lesson> lessons = LessonFile.shipped();
        for (Lesson lesson : lessons) {
            press("#lesson-" + (lessons.indexOf(lesson) + 1));
            assertThat(lesson.steps())
                    .allMatch(step -> !step.stage().spotlight().plots().isEmpty());
            walk(lesson);
        }
        for (String name : List.of("v1-lesson.json", "v2-lesson.json")) {
            Path file = Fixtures.copy(name, folder);
            answers.add(file);
            onFx(((MenuBar) fromFx(() -> node(".menu-bar")))
                    .getMenus().get(0).getItems().stream()
                            .filter(item -> "Open lesson…".equals(item.getText()))
                            .findFirst()
                            .orElseThrow()::fire);
            settle();
            walk(LessonFile.read(new Source.UserFile(file)));
        }
        assertThat(complaints).isEmpty();
        assertThat(text("notice")).isEmpty();
    }

    @Test
    void aBorrowedControlWorksAndGoesHomeWhenPresentingEnds() {
        click("#tab-lessons");
        click("#lesson-1");
        click("#lesson-next");
        click("#lesson-next");
        presentOnAProjector();
        enter("mask-b", "-2");
        assertThat(settings().get(MaskSettings.B)).isEqualTo(-2);
        assertThat(lookup(".band #mask-b").tryQuery()).isPresent();
        type(KeyCode.ESCAPE);
        settle();
        assertThat(fromFx(() -> isOnShow(node(".control-panel #mask-b")))).isTrue();
        assertThat(lookup(".plot-area .chart-view").queryAll()).hasSize(6);
    }

    @Test
    void onAProjectorEveryControlHasANameAndLiesInsideTheWindow() {
        change(now -> now.with(CompareSettings.PAIRS, 1.0)
                .with(CompareSettings.ITERATIONS, 1.0)
                .with(ExploreSettings.CELLS, 2.0)
                .with(ExploreSettings.ITERATIONS, 2.0)
                .with(BoundSettings.RESTARTS, 1.0));
        for (ScreenId screen : ScreenId.values()) {
            click("#tab-" + screen.id());
            settle();
            assertThat(fromFx(() -> Stream.of(
                                    ".stage .button",
                                    ".stage .toggle-button",
                                    ".chart-view",
                                    ".slider",
                                    ".combo-box",
                                    ".text-field",
                                    ".toggle-switch")
                            .flatMap(kind -> stage.getScene().getRoot().lookupAll(kind).stream())
                            .toList()))
                    .isNotEmpty()
                    .filteredOn(BackRow::isOnShow)
                    .allSatisfy(control -> {
                        assertThat(control.getAccessibleText())
                                .as("%s on %s", control, screen)
                                .isNotBlank();
                        assertThat(control.localToScene(control.getLayoutBounds())
                                        .getMaxX())
                                .as("%s", control)
                                .isLessThanOrEqualTo(1280);
                    });
        }
    }

    @Test
    void dialogsTellTheKernelAndTheDetailsOfAFault() {
        assertThat(fromFx(() -> ((Label) Dialogs.about().getDialogPane().lookup("#about-kernel")).getText()))
                .contains(Kernels.BEST.description());
        onFx(() -> ((Button) Dialogs.unexpected(new IllegalStateException("planted"))
                        .getDialogPane()
                        .lookup("#error-copy"))
                .fire());
        assertThat(fromFx(() -> Clipboard.getSystemClipboard().getString())).contains("IllegalStateException: planted");
    }

    /** The test's own screen is larger than a projector's, so the window is not left to fill it. */
    private void presentOnAProjector() {
        onFx(() -> {
            workbench.session.presenting.set(true);
            stage.setFullScreen(false);
            stage.setWidth(1280);
            stage.setHeight(720);
        });
        settle();
        assertThat(fromFx(() ->
                        List.of(stage.getScene().getWidth(), stage.getScene().getHeight())))
                .containsExactly(1280.0, 720.0);
    }

    private void walk(Lesson lesson) {
        for (Lesson.Step step : lesson.steps()) {
            String place = lesson.title() + ", step " + (lesson.steps().indexOf(step) + 1);
            until(() -> !text("lesson-text").startsWith("Computing")
                    && isOnShow(node("#" + Widgets.idOf(step.pointer().orElseThrow()))));
            assertThat(settings()).as(place).isEqualTo(step.stage().settings());
            inspect(place, step.stage().spotlight());
            step.question().ifPresent(question -> {
                assertThat(text("lesson-reveal")).isEmpty();
                press("#lesson-option-1");
                until(() -> text("lesson-reveal").length() > 40);
                inspect(place + ", answered", question.reveal().spotlight());
            });
            if (step.challenge().isPresent()) {
                press("#lesson-solution");
                until(() -> stage.getScene().lookup("#lesson-solved") != null);
                inspect(place + ", solved", step.stage().spotlight());
            }
            press("#lesson-next");
        }
    }

    /** Animations are paused, since their frames would only cost time. */
    private void press(String button) {
        onFx(() -> {
            ((Button) node(button)).fire();
            workbench.session.currentScreen().pause();
        });
    }

    /** A restoration is looked at where it ends, since it has the most to say there. Races and other long work are cut short. */
    private void inspect(String place, Spotlight spotlight) {
        if (spotlight.screen() == ScreenId.RESTORE
                && settings().get(RestoreSettings.RIVAL).equals(InputSettings.NONE)) {
            until(Background::isIdle);
            onFx(() -> ((Slider) node("#restore-scrub")).setValue(Double.MAX_VALUE));
        } else {
            onFx(workbench.session.currentScreen()::stop);
        }
        settle();
        if (!spotlight.plots().isEmpty()) {
            fromFx(() -> BackRow.complaints(stage.getScene(), spotlight))
                    .forEach(complaint -> complaints.add(place + ": " + complaint));
        }
    }
}
