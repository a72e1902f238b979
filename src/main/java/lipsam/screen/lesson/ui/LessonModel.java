package lipsam.screen.lesson.ui;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import lipsam.screen.lesson.Lesson;

/** Where the reader is in the lessons. */
final class LessonModel {
    final ObservableList<Lesson> lessons = FXCollections.observableArrayList();
    /** Empty while the list of lessons is on show. */
    final ObjectProperty<Optional<Place>> place = new SimpleObjectProperty<>(Optional.empty());

    final StringProperty text = new SimpleStringProperty("");
    /** The option that the reader chose, once they have. */
    final ObjectProperty<OptionalInt> prediction = new SimpleObjectProperty<>(OptionalInt.empty());

    final StringProperty reveal = new SimpleStringProperty("");
    final ObjectProperty<List<Goal>> goals = new SimpleObjectProperty<>(List.of());

    /** Whether the step is shown as a band under its own plots. */
    final BooleanProperty presented = new SimpleBooleanProperty();

    /** The step's own stage, or that of its answer once that is out. */
    Optional<Lesson.Stage> stage() {
        return place.get()
                .map(Place::step)
                .map(step -> step.question()
                        .filter(question -> prediction.get().isPresent())
                        .map(Lesson.Question::reveal)
                        .orElse(step.stage()));
    }

    /** One step of one lesson. */
    record Place(Lesson lesson, int index) {
        Lesson.Step step() {
            return lesson.steps().get(index);
        }

        boolean isLast() {
            return index == lesson.steps().size() - 1;
        }
    }

    /** A challenge's goal as the controls now stand. */
    record Goal(String text, boolean met) {}
}
