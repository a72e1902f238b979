package lipsam.screen.continuity.ui;

import java.util.Optional;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import lipsam.chart.Chart;
import lipsam.screen.Verdict;
import lipsam.screen.continuity.ContinuityFigures;
import lipsam.screen.continuity.ContinuityStudy;
import lipsam.setting.Settings;

/** What the Continuity screen shows. */
final class ContinuityModel {
    final ObjectProperty<Optional<Snapshot>> snapshot = new SimpleObjectProperty<>(Optional.empty());
    final ObservableValue<Verdict> verdict =
            snapshot.map(now -> now.map(shown -> shown.study().verdict()).orElse(Verdict.WORKING));
    final ObservableValue<String> latex =
            snapshot.map(now -> now.map(shown -> shown.study().latex()).orElse(""));

    /** The charts evaluate the modifier thousands of times, so they are made with the study, off the JavaFX thread. */
    record Snapshot(ContinuityStudy study, Chart inputs, Chart outputs, Chart section, Chart ratio) {
        static Snapshot of(Settings settings) {
            ContinuityStudy study = ContinuityStudy.of(settings);
            return new Snapshot(
                    study,
                    ContinuityFigures.inputs(study),
                    ContinuityFigures.outputs(study),
                    ContinuityFigures.section(study),
                    ContinuityFigures.ratio(study));
        }
    }
}
