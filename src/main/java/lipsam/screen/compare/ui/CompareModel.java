package lipsam.screen.compare.ui;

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
import lipsam.screen.compare.CompareFigures;
import lipsam.screen.compare.Outcome;
import lipsam.screen.compare.Results;

/** What the Compare screen shows. */
final class CompareModel {
    final ObjectProperty<Optional<Snapshot>> snapshot = new SimpleObjectProperty<>(Optional.empty());
    final ObjectProperty<Verdict> verdict = new SimpleObjectProperty<>(Verdict.WORKING);
    final BooleanProperty running = new SimpleBooleanProperty();
    final ObservableList<Outcome> outcomes = FXCollections.observableArrayList();
    final ObservableList<String> skipped = FXCollections.observableArrayList();
    final ObservableValue<Number> share = snapshot.map(now -> now.map(
                    shown -> shown.results.outcomes().size() / Math.max(1.0, shown.results.planned()))
            .orElse(0.0));

    /** Results so far. The charts take medians over all runs, so they are made off the JavaFX thread. */
    record Snapshot(Results results, Chart quality, Chart convergence) {
        static Snapshot of(Results results) {
            return new Snapshot(results, CompareFigures.quality(results), CompareFigures.convergence(results));
        }
    }

    /** Rows are appended, so that the table keeps its place and its selection as results stream in. */
    void show(Snapshot next) {
        List<Outcome> rows = next.results.outcomes();
        if (rows.size() < outcomes.size() || !rows.subList(0, outcomes.size()).equals(outcomes)) {
            outcomes.clear();
        }
        outcomes.addAll(rows.subList(outcomes.size(), rows.size()));
        snapshot.set(Optional.of(next));
        verdict.set(
                next.results.planned() == 0
                        ? new Verdict(
                                Verdict.Tone.NEUTRAL, "Ready", "Press Run to restore every scene with every method.")
                        : next.results.verdict());
    }
}
