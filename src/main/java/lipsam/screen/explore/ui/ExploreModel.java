package lipsam.screen.explore.ui;

import java.util.Map;
import java.util.Optional;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import lipsam.chart.Chart;
import lipsam.screen.Verdict;
import lipsam.screen.explore.ExploreFigures;
import lipsam.screen.explore.Panel;
import lipsam.screen.explore.Summary;
import lipsam.screen.explore.Survey;

/** What the Explore screen shows. */
final class ExploreModel {
    /** Empty while there is no map, as when its settings are refused. */
    final ObjectProperty<Optional<Snapshot>> snapshot = new SimpleObjectProperty<>(Optional.empty());

    final ObjectProperty<Verdict> verdict = new SimpleObjectProperty<>(Verdict.WORKING);
    final StringProperty latex = new SimpleStringProperty("");
    final BooleanProperty filling = new SimpleBooleanProperty();

    /** The number of the cell that is pointed at. */
    final ObjectProperty<Optional<Integer>> pointed = new SimpleObjectProperty<>(Optional.empty());

    /** That cell, or while there is none, the current point. */
    final ObjectProperty<Optional<CloseUp>> closeUp = new SimpleObjectProperty<>(Optional.empty());

    /** A map so far. Its plots go through every cell, so they are made with it, off the JavaFX thread. */
    record Snapshot(Survey survey, Map<String, Panel> panels, Verdict verdict) {
        static Snapshot of(Survey survey) {
            return new Snapshot(survey, ExploreFigures.panels(survey), new Summary(survey).verdict());
        }
    }

    /** One cell, in words and as its own plot. */
    record CloseUp(String heading, String text, Chart chart) {
        static CloseUp absent(String message) {
            return new CloseUp("", "", ExploreFigures.absent("Cell", message));
        }
    }

    Chart chart(String name) {
        return panel(name)
                .map(Panel::chart)
                .orElseGet(() -> ExploreFigures.absent("Map", filling.get() ? "Working…" : "Nothing to show"));
    }

    Optional<Panel> panel(String name) {
        return snapshot.get().map(shown -> shown.panels().get(name));
    }
}
