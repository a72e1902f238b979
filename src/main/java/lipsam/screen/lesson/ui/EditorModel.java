package lipsam.screen.lesson.ui;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import lipsam.screen.lesson.Lesson;

/** The lesson that is being written. */
final class EditorModel {
    static final Lesson EMPTY = new Lesson("My lesson", List.of());

    final BooleanProperty editing = new SimpleBooleanProperty();
    final ObjectProperty<Draft> draft = new SimpleObjectProperty<>(new Draft(EMPTY, 0, 0));
    final ObservableValue<Optional<Lesson.Step>> step = draft.map(Draft::step);
    final ObservableValue<Optional<Lesson.Stage>> stage = draft.map(Draft::stage);

    /** The lesson as it was opened or last saved. */
    final ObjectProperty<Lesson> saved = new SimpleObjectProperty<>(EMPTY);

    final ObjectProperty<Optional<Path>> file = new SimpleObjectProperty<>(Optional.empty());
    final BooleanBinding unsaved = Bindings.createBooleanBinding(
            () -> editing.get() && !draft.get().lesson().equals(saved.get()), editing, draft, saved);

    /** Whether a click on a plot or a control chooses it, and does nothing else. */
    final BooleanProperty picking = new SimpleBooleanProperty();

    /** The text with its numbers filled in; empty if it has none. */
    final StringProperty filled = new SimpleStringProperty("");

    /** Why the numbers cannot be filled in, or empty. */
    final StringProperty problem = new SimpleStringProperty("");

    /** The claims of a copied step that its settings no longer bear out, or empty. */
    final StringProperty brokenClaims = new SimpleStringProperty("");

    /**
     * A lesson, and the place in it that is being edited. Undo brings both back.
     *
     * @param which 0 for the step itself, and 1 for its answer
     */
    record Draft(Lesson lesson, int index, int which) {
        Draft {
            index = Math.max(0, Math.min(index, lesson.steps().size() - 1));
            which = lesson.steps().isEmpty()
                    ? 0
                    : Math.min(which, lesson.steps().get(index).stages().size() - 1);
        }

        Optional<Lesson.Step> step() {
            return lesson.steps().stream().skip(index).findFirst();
        }

        Optional<Lesson.Stage> stage() {
            return step().map(chosen -> chosen.stages().get(which));
        }

        Draft of(Lesson changed) {
            return new Draft(changed, index, which);
        }

        Draft at(int newIndex, int newWhich) {
            return new Draft(lesson, newIndex, newWhich);
        }

        Draft withStep(UnaryOperator<Lesson.Step> edit) {
            return step().map(chosen -> of(lesson.withSteps(steps -> steps.set(index, edit.apply(chosen)))))
                    .orElse(this);
        }
    }
}
