package lipsam.screen.continuity.ui;

import java.util.Optional;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import lipsam.screen.Verdict;
import lipsam.screen.continuity.TrialPage;

/** What the page of real networks shows. */
final class TrialModel {
    /** Empty while the settings are refused. */
    final ObjectProperty<Optional<TrialPage>> page = new SimpleObjectProperty<>(Optional.empty());

    final ObjectProperty<Verdict> verdict = new SimpleObjectProperty<>(Verdict.WORKING);
}
