package lipsam.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeoutException;
import javafx.scene.Node;
import javafx.scene.control.Labeled;
import javafx.scene.control.ListView;
import javafx.scene.control.TextArea;
import javafx.scene.input.KeyCode;
import javafx.stage.WindowEvent;
import lipsam.Fixtures;
import lipsam.io.Source;
import lipsam.screen.ScreenId;
import lipsam.screen.Spotlight;
import lipsam.screen.lesson.Lesson;
import lipsam.screen.lesson.LessonFile;
import lipsam.screen.mask.MaskSettings;
import lipsam.screen.train.TrainSettings;
import lipsam.screen.workspace.Home;
import lipsam.setting.Pick;
import org.junit.jupiter.api.Test;

/** A lecturer who makes a lesson in the window. */
class LessonEditorTest extends WindowTest {
    @Test
    void aLessonIsBuiltPreviewedSavedAndHandedOutWithTheMouse() throws IOException {
        clicks("#tab-lessons", "#lesson-new", "#editor-add");
        double slope = settings().get(MaskSettings.A);
        clicks("#plot-mask-slope", "#plot-mask-mask", "#plot-mask-line", "#plot-mask-mask", "#mask-a .slider");
        assertThat(settings().get(MaskSettings.A)).as("Choosing moves nothing").isEqualTo(slope);
        clicks("#editor-insert");
        clickOn("#editor-number-mask-bound");
        settle();
        assertThat(text("editor-filled")).endsWith("Bound B: 17.24.");
        change(now -> now.with(MaskSettings.A, 0.5));
        clicks("#editor-add-question", "#editor-right-2");
        clicks("#tab-continuity", "#editor-add", "#plot-continuity-inputs", "#editor-up");

        clicks("#editor-preview", "#lesson-next");
        assertThat(fromFx(() -> BackRow.complaints(
                        stage.getScene(), workbench.session.spotlight.get().orElseThrow())))
                .isEmpty();
        clicks("#lesson-leave");
        assertThat(text("editor-tab-step")).isEqualTo("Step 2");

        Lesson saved = save("mine.json");
        assertThat(saved.steps().get(0).stage().spotlight())
                .isEqualTo(new Spotlight(ScreenId.CONTINUITY, List.of("inputs"), List.of()));
        Lesson.Step step = saved.steps().get(1);
        assertThat(step.stage().spotlight())
                .isEqualTo(new Spotlight(ScreenId.MASK, List.of("slope", "line"), List.of("mask.a")));
        assertThat(step.pointer()).contains("mask.a");
        assertThat(step.stages())
                .extracting(each -> each.settings().get(MaskSettings.A))
                .containsExactly(slope, 0.5);
        assertThat(step.question().orElseThrow().ask())
                .isEqualTo("We set Line slope a to 0.5. What happens to Bound B?");
        assertThat(step.question().orElseThrow().answer()).isEqualTo(1);

        answers.add(folder.resolve("mine.html"));
        clicks("#editor-handout");
        assertThat(Files.readString(folder.resolve("mine.html"))).contains("Bound B: 17.24.", "B. It falls");
        assertThat(questions).isEmpty();
    }

    @Test
    void aCopyIsEditedWithUndoAndAClaimThatBreaksIsNamed() {
        Lesson original = LessonFile.shipped("the-line").orElseThrow();
        clicks("#tab-lessons", "#lesson-copy");
        clickOn(lookup(".menu-item .label")
                .match(each -> ((Labeled) each).getText().equals(original.title()))
                .<Node>query());
        settle();
        clicks("#editor-delete", "#editor-down", "#editor-text");
        write("!", 0);
        push(KeyCode.SHORTCUT, KeyCode.Z);
        clicks("#editor-undo", "#editor-undo", "#editor-redo");
        assertThat(save("copy.json").steps())
                .isEqualTo(original.steps().subList(1, original.steps().size()));

        clicks("#editor-undo", "#editor-tab-answer");
        change(now -> now.with(MaskSettings.RANGE, 2.0));
        assertThat(text("editor-state")).isEqualTo("The screen differs");
        clicks("#editor-update");
        assertThat(text("editor-claims")).contains("relies on mask.steepest-without-line");
    }

    @Test
    void unsavedWorkOutlivesACrashAndClosingAsksFirst() throws TimeoutException {
        clicks("#tab-lessons", "#lesson-new", "#editor-add", "#editor-text");
        write(" {half typed}", 0);
        clicks("#editor-save");
        assertThat(text("notice")).contains("Step 1", "{half typed} is no live number");

        onFx(stage::hide);
        open();
        assertThat(fromFx(() -> ((TextArea) node("#editor-text")).getText())).endsWith("{half typed}");
        clicks("#editor-add", "#editor-up", "#editor-down", "#editor-up");
        type(KeyCode.ESCAPE);
        onFx(() -> ((ListView<?>) node("#editor-steps")).getSelectionModel().select(1));
        clicks("#editor-delete");

        requestClose();
        assertThat(questions).containsExactly("Save the lesson “My lesson”?");
        assertThat(fromFx(stage::isShowing)).as("No file was chosen").isTrue();
        answers.add(folder.resolve("last.json"));
        requestClose();
        assertThat(fromFx(stage::isShowing)).isFalse();
        assertThat(folder.resolve("last.json")).exists();
        assertThat(new Home(folder.resolve("home")).lessonDrafts()).isEmptyDirectory();
    }

    @Test
    void savingOffersToGatherOnlyWhatTheLessonUses() {
        Path speech = Fixtures.copy("tones.wav", folder);
        change(now -> now.with(MaskSettings.PAGE, MaskSettings.Page.SPEECH)
                .with(MaskSettings.SPEECH, new Pick.Own(speech))
                .with(TrainSettings.CORPUS, new Pick.Own(folder)));
        clicks("#tab-lessons", "#lesson-new", "#editor-add");
        answers.add(folder.resolve("week.json"));
        clicks("#editor-save", "#editor-add", "#editor-save");
        assertThat(questions).containsExactly("Gather the lesson's files into one folder?");
        assertThat(folder.resolve("week").toFile().list()).containsExactlyInAnyOrder("week.json", "tones.wav");
    }

    private void requestClose() {
        onFx(() -> stage.fireEvent(new WindowEvent(stage, WindowEvent.WINDOW_CLOSE_REQUEST)));
        settle();
    }

    private Lesson save(String name) {
        answers.add(folder.resolve(name));
        clicks("#editor-save");
        assertThat(text("editor-save")).isEqualTo("Save");
        return LessonFile.read(new Source.UserFile(folder.resolve(name)));
    }

    private void clicks(String... queries) {
        for (String query : queries) {
            click(query);
            settle();
        }
    }
}
