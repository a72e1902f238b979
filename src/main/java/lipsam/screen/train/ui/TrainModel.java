package lipsam.screen.train.ui;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import lipsam.chart.Chart;
import lipsam.screen.Verdict;
import lipsam.screen.train.TrainFigures;
import lipsam.training.Training;

/** What the Train screen shows. */
final class TrainModel {
    final ObjectProperty<Optional<Snapshot>> snapshot = new SimpleObjectProperty<>(Optional.empty());
    final ObjectProperty<Verdict> verdict = new SimpleObjectProperty<>(Verdict.WORKING);
    final BooleanProperty training = new SimpleBooleanProperty();
    /** Where the last run's model was kept. */
    final ObjectProperty<Optional<Path>> kept = new SimpleObjectProperty<>(Optional.empty());

    final ObservableList<String> skipped = FXCollections.observableArrayList();
    final ObservableValue<Number> share = snapshot.map(now -> now.map(shown -> shown.progress.losses().length
                    / (double) shown.progress.recipe().steps())
            .orElse(0.0));
    final ObservableValue<String> latex = snapshot.map(now ->
            now.map(shown -> TrainFigures.latex(shown.progress.recipe().kind())).orElse(""));

    /** A run so far. The spectrograms are made with it, off the JavaFX thread. */
    record Snapshot(Training.Progress progress, Chart loss, List<Chart> example) {}
}
