package lipsam.screen.lesson.ui;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.RadioButton;
import javafx.scene.control.TextField;
import javafx.scene.layout.VBox;
import lipsam.screen.lesson.Lesson;
import lipsam.screen.lesson.StepEdits;
import lipsam.screen.ui.Widgets;
import org.kordamp.ikonli.feather.Feather;

/** The form of a question: what is asked, its options, and which of them is right. */
final class QuestionForm {
    /** A presented question with more options than this takes the plots' room. */
    private static final int MOST_OPTIONS = 5;

    private static final int FEWEST_OPTIONS = 2;

    final Node root;

    private final EditorController editor;
    private final ObservableValue<Optional<Lesson.Question>> question;
    private final ObservableValue<Integer> count;
    private final VBox options = Widgets.styled(new VBox(), "checks");

    QuestionForm(EditorController editor) {
        this.editor = editor;
        question = editor.model.step.map(step -> step.flatMap(Lesson.Step::question));
        count = question.map(now -> now.map(asked -> asked.options().size()).orElse(0));
        // Rows are made once and then hidden, so that the one being typed in keeps the focus.
        Widgets.onValue(
                count,
                wanted -> IntStream.range(options.getChildren().size(), wanted)
                        .forEach(option -> options.getChildren().add(option(option))));
        Button add = Forms.link(
                "editor-add-option",
                "Add an option",
                Feather.PLUS,
                "One more prediction to choose from.",
                () -> editOptions(new Object(), list -> list.add("Something else")));
        add.disableProperty().bind(count.map(now -> now >= MOST_OPTIONS));
        root = Widgets.styled(
                new VBox(
                        Forms.text(
                                "editor-ask",
                                Forms.area(2),
                                "The question",
                                question.map(
                                        now -> now.map(Lesson.Question::ask).orElse("")),
                                typed -> editor.editQuestion("ask", asked -> asked.asking(typed))),
                        Widgets.paragraph("Mark the option that is right.", "note"),
                        options,
                        Widgets.row(
                                add,
                                Widgets.spacer(),
                                Forms.link(
                                        "editor-remove-question",
                                        "Remove",
                                        Feather.TRASH_2,
                                        "Leaves the step without a question. Undo brings it back.",
                                        editor::removeQuestion)),
                        Widgets.section("The answer")),
                "section");
    }

    private Node option(int option) {
        String name = "Option " + (option + 1);
        RadioButton right = Widgets.withId(
                Widgets.described(new RadioButton(), name + " is right", "Makes this the right option."),
                "editor-right-" + (option + 1));
        Widgets.onValue(
                question,
                now -> right.setSelected(
                        now.filter(asked -> asked.answer() == option).isPresent()));
        right.setOnAction(event -> {
            editor.editQuestion(new Object(), asked -> asked.offering(asked.options(), option));
            right.setSelected(true);
        });
        TextField text = Forms.text(
                "editor-option-" + (option + 1),
                new TextField(),
                name,
                question.map(now -> now.stream()
                        .flatMap(asked -> asked.options().stream())
                        .skip(option)
                        .findFirst()
                        .orElse("")),
                typed -> editOptions(name, list -> list.set(option, typed)));
        Button remove = Forms.icon(
                "editor-remove-option-" + (option + 1),
                "Remove option " + (option + 1),
                Feather.X,
                "Removes this option.",
                () -> editor.editQuestion(new Object(), asked -> StepEdits.withoutOption(asked, option)));
        remove.disableProperty().bind(count.map(now -> now <= FEWEST_OPTIONS));
        return Widgets.shownWhile(Widgets.row(right, Widgets.stretched(text), remove), count.map(now -> option < now));
    }

    private void editOptions(Object gesture, Consumer<List<String>> edit) {
        editor.editQuestion(gesture, asked -> {
            List<String> list = new ArrayList<>(asked.options());
            edit.accept(list);
            return asked.offering(list, asked.answer());
        });
    }
}
