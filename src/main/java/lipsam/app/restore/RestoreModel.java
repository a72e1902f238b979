package lipsam.app.restore;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import lipsam.denoiser.ModelKind;
import lipsam.figure.Chart;
import lipsam.figure.RestoreFigures;
import lipsam.study.Iterate;
import lipsam.study.Restoration;
import lipsam.study.RunRecord;
import lipsam.study.Verdict;

/** What the Restore screen shows. */
final class RestoreModel {
    /** Empty while the settings are refused. */
    final ObjectProperty<Optional<Restoration>> restoration = new SimpleObjectProperty<>(Optional.empty());

    final ObjectProperty<Optional<RunRecord>> run = new SimpleObjectProperty<>(Optional.empty());
    final ObjectProperty<List<RunRecord>> pins = new SimpleObjectProperty<>(List.of());
    /** The iteration on show. */
    final IntegerProperty playhead = new SimpleIntegerProperty();

    final BooleanProperty playing = new SimpleBooleanProperty();
    final ObjectProperty<RestoreFigures.Zoom> zoom = new SimpleObjectProperty<>(RestoreFigures.Zoom.WHOLE);
    final ObjectProperty<Verdict> verdict = new SimpleObjectProperty<>(Verdict.WORKING);
    final ObjectProperty<Optional<Chart>> waveform = new SimpleObjectProperty<>(Optional.empty());
    final ObjectProperty<Optional<RestoreCharts>> charts = new SimpleObjectProperty<>(Optional.empty());
    /** The channels of the input file and of the room's. */
    final IntegerProperty channels = new SimpleIntegerProperty(1);

    final IntegerProperty roomChannels = new SimpleIntegerProperty(1);

    final ObservableValue<String> latex =
            restoration.map(now -> now.map(Restoration::latex).orElse(""));
    final ObservableValue<String> notes = restoration.map(now ->
            now.map(ready -> String.join("\n", ready.recording().notes())).orElse(""));
    final ObservableValue<Boolean> hasNoRun = run.map(Optional::isEmpty);

    /** Whether the model in use is of a kind that a control applies to. */
    ObservableValue<Boolean> uses(Predicate<ModelKind> kind) {
        return restoration.map(now -> now.filter(ready -> ready.solver().kind().usesDenoiser()
                        && kind.test(ready.model().kind()))
                .isPresent());
    }

    int lastIteration() {
        return run.get().map(record -> record.last().iteration()).orElse(0);
    }

    Optional<Iterate> iterate() {
        return run.get().map(record -> record.at(playhead.get()));
    }
}
