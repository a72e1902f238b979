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
import lipsam.prior.ModelKind;
import lipsam.screen.Verdict;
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
    final ObservableValue<String> latex = snapshot.map(
            now -> now.map(shown -> latex(shown.progress.recipe().kind())).orElse(""));

    /** A run so far. The spectrograms are made with it, off the JavaFX thread. */
    record Snapshot(Training.Progress progress, Chart loss, List<Chart> example) {}

    private static String latex(ModelKind kind) {
        String sign = "\\cdot\\mathrm{sign}(z)";
        return switch (kind) {
            case SOFT_THRESHOLD -> "\\mathcal{D}(z)=(|z|-\\tau)_+" + sign;
            case REM_AM_E -> "\\mathcal{D}(z)=z-(\\mathcal{E}(|z|))_+" + sign;
            case REM_AM_M -> "\\mathcal{D}(z)=z-g(\\mathcal{M}(|z|))\\cdot z";
            case COREM_LIPSAM_E -> "\\mathcal{D}(z)=z-(C/B)\\,(\\min(\\mathcal{E}(|z|),|z|))_+" + sign;
            case COREM_LIPSAM_M -> "\\mathcal{D}(z)=z-(C/B)\\,g(-\\max(\\mathcal{M}(|z|),\\,a|z|+b))\\cdot z";
            case ENERGY_PRIOR -> "\\textstyle\\frac{1}{2}\\sum c\\,\\log(\\varepsilon\\sigma^2+W*|Gx|^2)";
        };
    }
}
