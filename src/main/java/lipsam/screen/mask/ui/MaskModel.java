package lipsam.screen.mask.ui;

import java.util.List;
import java.util.Optional;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import lipsam.lipschitz.bound.Condition;
import lipsam.screen.Verdict;
import lipsam.screen.mask.MaskSettings;
import lipsam.screen.mask.MaskStudy;

/** What the Mask screen shows. */
final class MaskModel {
    final ObjectProperty<Optional<MaskStudy>> study = new SimpleObjectProperty<>(Optional.empty());
    final ObservableValue<Verdict> verdict =
            study.map(now -> now.map(MaskStudy::verdict).orElse(Verdict.WORKING));
    final ObservableValue<List<Condition>> conditions =
            study.map(now -> now.map(MaskStudy::conditions).orElse(List.of()));
    final ObservableValue<String> latex = study.map(now -> "\\mathcal{A}(x)="
            + now.map(MaskStudy::form)
                    .orElse(MaskSettings.FORM.initial())
                    .latex()
                    .replace("u,", "\\mathcal{M}(x),")
                    .replace("av", "ax")
                    .replace(",v", ",x"));
}
