package lipsam.screen.mask.ui;

import java.util.List;
import java.util.Optional;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import lipsam.chart.Chart;
import lipsam.lipschitz.bound.Condition;
import lipsam.screen.Verdict;
import lipsam.screen.mask.MaskSettings;
import lipsam.screen.mask.MaskStudy;
import lipsam.screen.mask.SpeechFigures;
import lipsam.screen.mask.SpeechStudy;
import lipsam.setting.Settings;

/** What the Mask screen shows. */
final class MaskModel {
    final ObjectProperty<Optional<MaskStudy>> study = new SimpleObjectProperty<>(Optional.empty());

    /** Empty unless the speech is on show. */
    final ObjectProperty<Optional<Heard>> heard = new SimpleObjectProperty<>(Optional.empty());

    final ObjectProperty<Verdict> verdict = new SimpleObjectProperty<>(Verdict.WORKING);
    final ObservableValue<List<Condition>> conditions =
            study.map(now -> now.map(MaskStudy::conditions).orElse(List.of()));
    final ObservableValue<String> latex =
            study.map(now -> MaskStudy.latex(now.map(MaskStudy::form).orElse(MaskSettings.FORM.initial())));

    /** The charts go through every bin, so they are made with the study, off the JavaFX thread. */
    record Heard(SpeechStudy study, Chart noisy, Chart kept, Chart cloud, Chart masked) {
        /** @param before its picture of the noisy speech is kept if that is the same, and so is not drawn again */
        static Heard of(Settings settings, Optional<Heard> before) {
            SpeechStudy study = SpeechStudy.of(settings);
            Chart noisy = before.filter(old -> old.study.speech().equals(study.speech()))
                    .map(Heard::noisy)
                    .orElseGet(() -> SpeechFigures.noisy(study));
            return new Heard(
                    study, noisy, SpeechFigures.kept(study), SpeechFigures.cloud(study), SpeechFigures.masked(study));
        }
    }
}
