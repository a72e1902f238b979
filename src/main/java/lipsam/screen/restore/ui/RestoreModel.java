package lipsam.screen.restore.ui;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import lipsam.chart.Chart;
import lipsam.prior.Model;
import lipsam.prior.ModelKind;
import lipsam.restore.damage.SceneSettings;
import lipsam.restore.solver.Solvers;
import lipsam.restore.solver.Tuning;
import lipsam.scene.InputSettings;
import lipsam.scene.RepairAll;
import lipsam.screen.Verdict;
import lipsam.screen.restore.Findings;
import lipsam.screen.restore.Iterate;
import lipsam.screen.restore.Loop;
import lipsam.screen.restore.Moment;
import lipsam.screen.restore.RestoreEdits;
import lipsam.screen.restore.RestorePlot;
import lipsam.screen.restore.RestoreSettings;
import lipsam.screen.restore.RestoreStudy;
import lipsam.screen.restore.RunRecord;
import lipsam.screen.restore.Zoom;
import lipsam.setting.Pick;
import lipsam.setting.Settings;

/** What the Restore screen shows. */
final class RestoreModel {
    /** Empty while the settings are refused. */
    final ObjectProperty<Optional<RestoreStudy>> study = new SimpleObjectProperty<>(Optional.empty());

    final ObjectProperty<Optional<RunRecord>> run = new SimpleObjectProperty<>(Optional.empty());
    final ObjectProperty<List<RunRecord>> pins = new SimpleObjectProperty<>(List.of());
    /** The iteration on show. */
    final IntegerProperty playhead = new SimpleIntegerProperty();

    final BooleanProperty playing = new SimpleBooleanProperty();
    final ObjectProperty<Zoom> zoom = new SimpleObjectProperty<>(Zoom.WHOLE);
    final ObjectProperty<Verdict> verdict = new SimpleObjectProperty<>(Verdict.WORKING);
    final ObjectProperty<Optional<Chart>> strip = new SimpleObjectProperty<>(Optional.empty());
    final ObjectProperty<Map<RestorePlot, Chart>> charts = new SimpleObjectProperty<>(Map.of());
    final ObjectProperty<Loop> loop = new SimpleObjectProperty<>(Loop.saying(""));
    final StringProperty summary = new SimpleStringProperty("");
    /** What was found in the file that was opened last. */
    final ObjectProperty<Optional<Findings>> findings = new SimpleObjectProperty<>(Optional.empty());

    /** Whether those are on offer, which they are until the user has chosen what to do with the file. */
    final BooleanProperty offering = new SimpleBooleanProperty();

    /** The steps of Repair all; none while it is off or under way. */
    final ObjectProperty<List<RepairAll.Step>> steps = new SimpleObjectProperty<>(List.of());

    /** Whether the last step is to be opened once the steps are known. */
    boolean awaitsLastStep;
    /** The channels of the input file. */
    final IntegerProperty channels = new SimpleIntegerProperty(1);

    final ObservableValue<String> notes = study.map(
            now -> now.map(ready -> String.join("\n", ready.remarks().notes())).orElse(""));
    final ObservableValue<String> warnings = Bindings.createStringBinding(
            () -> Stream.concat(
                            study.get().stream().flatMap(ready -> ready.remarks().warnings().stream()),
                            run.get().stream().flatMap(record -> record.warnings().stream()))
                    .collect(Collectors.joining("\n")),
            study,
            run);
    final ObservableValue<Boolean> hasNoRun = run.map(Optional::isEmpty);

    /** The loop's terms while its stages are on show, and otherwise the solver's update. */
    String latex(Settings display) {
        return loop.get().stages().isEmpty()
                ? study.get().map(RestoreStudy::latex).orElse("")
                : loop.get().latex(display);
    }

    /** Whether the denoiser in use is of a kind that a control applies to. */
    ObservableValue<Boolean> uses(Predicate<ModelKind> kind) {
        return study.map(now ->
                now.flatMap(RestoreStudy::model).map(Model::kind).filter(kind).isPresent());
    }

    /** The solver's values as the screen shows them. The recommended ones can depend on what the recording holds. */
    Tuning inForce(Settings settings) {
        Settings shown = study.get()
                .filter(ready -> settings.get(RestoreSettings.AUTOMATIC)
                        && ready.solver().kind().equals(settings.get(RestoreSettings.SOLVER)))
                .map(ready -> ready.values().applyTo(settings))
                .orElseGet(() -> RestoreEdits.withRecommended(settings));
        return Tuning.from(shown, Solvers.PARAMETERS);
    }

    /** The findings that belong to the sound of a study. */
    Moment.Marked marked(RestoreStudy shown) {
        Settings settings = shown.settings();
        if (RepairAll.isOn(settings)) {
            return new Moment.Marked(
                    steps.get().stream()
                            .flatMap(step -> step.finding().stream())
                            .toList(),
                    0);
        }
        return findings.get()
                .filter(found -> SceneSettings.isRecording(settings)
                        && settings.get(InputSettings.RECORDING).equals(new Pick.Own(found.file()))
                        && found.rate() == shown.scene().observed().rate())
                .map(found -> new Moment.Marked(
                        found.found(), shown.scene().input().span().start()))
                .orElse(Moment.Marked.NONE);
    }

    int lastIteration() {
        return run.get().map(RunRecord::length).orElse(0);
    }

    Optional<Iterate> iterate() {
        return run.get().map(record -> record.at(playhead.get()));
    }
}
