package lipsam.screen.lesson.ui;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TextField;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.cell.TextFieldListCell;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import lipsam.screen.lesson.Lesson;
import lipsam.screen.lesson.StepEdits;
import lipsam.screen.ui.ScrollTo;
import lipsam.screen.ui.Session;
import lipsam.screen.ui.Widgets;
import org.kordamp.ikonli.feather.Feather;

/** Lays out the editor: the lesson and its steps above, and the chosen step's form below. */
final class EditorView {
    final VBox root;

    private final EditorModel model;
    private final EditorController editor;

    EditorView(Session session, EditorController editor) {
        this.editor = editor;
        model = editor.model;
        TextField title = Forms.text(
                "editor-title",
                new TextField(),
                "The lesson's title",
                model.draft.map(draft -> draft.lesson().title()),
                editor::setTitle);
        ObservableValue<Boolean> empty = model.step.map(Optional::isEmpty);
        ObservableValue<Boolean> inAnswer = model.draft.map(draft -> draft.which() == 1);
        Node form = Widgets.styled(
                new VBox(
                        Widgets.shownWhile(new QuestionForm(editor).root, inAnswer),
                        new StageForm(session, editor).root,
                        Widgets.shownWhile(
                                challenge(session),
                                model.draft.map(draft -> draft.which() == 0
                                        && draft.step()
                                                .flatMap(Lesson.Step::challenge)
                                                .isPresent()))),
                "page");
        ScrollPane scroll = Widgets.scrolling(form);
        ScrollTo.followFocus(scroll);
        VBox.setVgrow(scroll, Priority.ALWAYS);
        Widgets.onValue(model.draft.map(draft -> List.of(draft.index(), draft.which())), place -> scroll.setVvalue(0));
        ObservableValue<Boolean> hasStep = empty.map(none -> !none);
        root = Widgets.styled(
                new VBox(
                        header(),
                        Widgets.styled(title, "lesson-title"),
                        Widgets.shownWhile(steps(), hasStep),
                        stepButtons(empty),
                        Widgets.shownWhile(
                                new VBox(Widgets.paragraph(
                                        "Set any screen up as your class should see it, and add it as a step.",
                                        "note")),
                                empty),
                        Widgets.shownWhile(tabs(), hasStep),
                        Widgets.shownWhile(scroll, hasStep)),
                "lessons",
                "editor");
        root.addEventFilter(KeyEvent.KEY_PRESSED, this::press);
    }

    /** While the keyboard is in the editor, Undo, Redo and Save are the lesson's. */
    private void press(KeyEvent event) {
        if (event.isShortcutDown() && !event.isAltDown() && event.getCode() == KeyCode.Z) {
            (event.isShiftDown() ? (Runnable) editor::redo : (Runnable) editor::undo).run();
            event.consume();
        } else if (event.isShortcutDown() && !event.isAltDown() && event.getCode() == KeyCode.S) {
            (event.isShiftDown() ? (Runnable) editor::saveAs : (Runnable) editor::save).run();
            event.consume();
        } else if (event.getCode() == KeyCode.ESCAPE) {
            editor.pick(false);
        }
    }

    private Node header() {
        Button undo = Forms.icon(
                "editor-undo", "Undo", Feather.CORNER_UP_LEFT, "Undoes the last change to the lesson.", editor::undo);
        Button redo =
                Forms.icon("editor-redo", "Redo", Feather.CORNER_UP_RIGHT, "Makes that change again.", editor::redo);
        undo.disableProperty().bind(editor.history.cannotUndo());
        redo.disableProperty().bind(editor.history.cannotRedo());
        Button save = Widgets.button("editor-save", "Save", Feather.SAVE, "Saves the lesson as a file.", editor::save);
        save.textProperty().bind(model.unsaved.map(unsaved -> unsaved ? "Save •" : "Save"));
        return Widgets.row(
                Widgets.styled(save, Styles.SMALL),
                Widgets.styled(
                        Widgets.button(
                                "editor-handout",
                                "Handout",
                                Feather.SHARE,
                                LessonView.HANDOUT_HELP,
                                editor::exportHandout),
                        Styles.SMALL),
                Widgets.spacer(),
                undo,
                redo,
                Forms.icon(
                        "editor-close",
                        "Close the editor",
                        Feather.X,
                        "Goes back to the list of lessons. It asks first if this one is not saved.",
                        () -> editor.close(() -> {})));
    }

    private Node steps() {
        ListView<String> list = Widgets.withId(
                Widgets.described(new ListView<>(), "Steps", "Choose a step to see it and to change it."),
                "editor-steps");
        list.setCellFactory(view -> {
            ListCell<String> cell = new TextFieldListCell<>();
            // A long text is cut short, and does not make the list scroll sideways.
            cell.setPrefWidth(0);
            return cell;
        });
        AtomicBoolean showing = new AtomicBoolean();
        Widgets.onValue(model.draft, draft -> {
            showing.set(true);
            List<String> names = IntStream.range(0, draft.lesson().steps().size())
                    .mapToObj(i -> name(i, draft.lesson().steps().get(i)))
                    .toList();
            boolean moved = list.getSelectionModel().getSelectedIndex() != draft.index();
            if (!list.getItems().equals(names)) {
                list.getItems().setAll(names);
            }
            list.getSelectionModel().select(draft.index());
            if (moved) {
                list.scrollTo(Math.max(0, draft.index() - 2));
            }
            showing.set(false);
        });
        list.getSelectionModel().selectedIndexProperty().addListener((property, before, index) -> {
            if (!showing.get() && index.intValue() >= 0) {
                editor.select(index.intValue(), 0);
            }
        });
        return list;
    }

    private static String name(int index, Lesson.Step step) {
        return (index + 1) + "  " + step.stage().spotlight().screen().label() + ": "
                + step.stage().text().strip().replaceAll("\\s+", " ");
    }

    private Node stepButtons(ObservableValue<Boolean> empty) {
        Button up =
                Forms.icon("editor-up", "Move up", Feather.ARROW_UP, "Puts this step earlier.", () -> editor.move(-1));
        Button down = Forms.icon(
                "editor-down", "Move down", Feather.ARROW_DOWN, "Puts this step later.", () -> editor.move(1));
        Button delete = Forms.icon(
                "editor-delete",
                "Delete the step",
                Feather.TRASH_2,
                "Deletes this step. Undo brings it back.",
                editor::delete);
        Button preview = Forms.icon(
                "editor-preview",
                "Preview",
                Feather.MONITOR,
                "Presents the lesson from this step, as the projector will show it. Esc comes back.",
                editor::preview);
        up.disableProperty().bind(model.draft.map(draft -> draft.index() == 0));
        down.disableProperty()
                .bind(model.draft.map(
                        draft -> draft.index() >= draft.lesson().steps().size() - 1));
        Stream.of(delete, preview).forEach(button -> button.disableProperty().bind(empty));
        return Widgets.row(
                Widgets.styled(
                        Widgets.button(
                                "editor-add",
                                "Add as a step",
                                Feather.PLUS,
                                "Takes the screen as it stands, as a new step after this one.",
                                editor::addStep),
                        Styles.ACCENT,
                        Styles.SMALL),
                Widgets.spacer(),
                up,
                down,
                delete,
                preview);
    }

    private Node tabs() {
        ObservableValue<Boolean> asks =
                model.step.map(step -> step.flatMap(Lesson.Step::question).isPresent());
        ToggleButton own = tab("editor-tab-step", "Step", "What the class sees first.", 0);
        own.textProperty().bind(model.draft.map(draft -> "Step " + (draft.index() + 1)));
        ToggleButton answer =
                tab("editor-tab-answer", "Its question", "The question, and the state that answers it.", 1);
        Button add = Widgets.button(
                "editor-add-question",
                "Add a question",
                Feather.HELP_CIRCLE,
                "Asks for a prediction. Its answer is the screen as it stands, so move the controls first.",
                editor::addQuestion);
        return Widgets.styled(
                Widgets.row(
                        own,
                        Widgets.shownWhile(answer, asks),
                        Widgets.shownWhile(Widgets.stretched(add), asks.map(has -> !has))),
                "tabs");
    }

    private ToggleButton tab(String id, String text, String help, int which) {
        ToggleButton tab = Widgets.withId(Widgets.stretched(Widgets.described(new ToggleButton(text), text, help)), id);
        tab.setOnAction(event -> {
            editor.select(model.draft.get().index(), which);
            tab.setSelected(true);
        });
        Widgets.onValue(model.draft, draft -> tab.setSelected(draft.which() == which));
        return tab;
    }

    /** A copied step keeps its challenge. New goals are written in the file. */
    private Node challenge(Session session) {
        Label goals = Widgets.paragraph("", "note");
        goals.textProperty()
                .bind(model.step.map(step -> step.flatMap(Lesson.Step::challenge).stream()
                        .flatMap(challenge -> challenge.goals().stream())
                        .map(goal -> "• " + goal.say())
                        .collect(Collectors.joining("\n"))));
        return Widgets.section(
                "Challenge",
                goals,
                Widgets.row(
                        Forms.link(
                                "editor-solution",
                                "Take as its solution",
                                Feather.CAMERA,
                                "Makes the screen as it stands the solution that can be shown.",
                                () -> editor.editStep(
                                        new Object(), step -> StepEdits.solvedBy(step, session.settings.get()))),
                        Widgets.spacer(),
                        Forms.icon(
                                "editor-remove-challenge",
                                "Remove the challenge",
                                Feather.TRASH_2,
                                "Leaves the step without goals.",
                                () -> editor.editStep(new Object(), step -> step.challenging(Optional.empty())))));
    }
}
