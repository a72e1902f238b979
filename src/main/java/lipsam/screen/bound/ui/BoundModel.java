package lipsam.screen.bound.ui;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import lipsam.chart.Chart;
import lipsam.core.Numbers;
import lipsam.lipschitz.bound.Condition;
import lipsam.lipschitz.modifier.Architecture;
import lipsam.screen.Verdict;
import lipsam.screen.bound.BoundSettings;
import lipsam.screen.bound.BoundStudy;
import lipsam.screen.bound.Confirmation;
import lipsam.screen.bound.SwarmSearch;

/** What the Bound screen shows. */
final class BoundModel {
    final ObjectProperty<Optional<Search>> search = new SimpleObjectProperty<>(Optional.empty());
    final ObjectProperty<Optional<Confirmation>> confirmation = new SimpleObjectProperty<>(Optional.empty());
    final ObjectProperty<Optional<Chart>> map = new SimpleObjectProperty<>(Optional.empty());
    final BooleanProperty searching = new SimpleBooleanProperty();

    final ObservableValue<Verdict> verdict = search.map(
            now -> now.map(shown -> shown.study.verdict(shown.progress)).orElse(Verdict.WORKING));
    final ObservableValue<List<Condition>> conditions =
            search.map(now -> now.map(shown -> shown.study.conditions()).orElse(List.of()));
    final ObservableValue<String> numbers =
            search.map(now -> now.map(Search::numbers).orElse(""));
    final ObservableValue<String> latex = search.map(
            now -> now.map(shown -> BoundSettings.latex(shown.study.settings())).orElse(""));

    /** A bound, and how far the swarms have got towards it. */
    record Search(BoundStudy study, SwarmSearch.Progress progress) {
        private String numbers() {
            if (!study.bound().isBounded()) {
                return "There is no bound.";
            }
            List<String> lines = new ArrayList<>(List.of("B = " + study.bound().describe()));
            study.closedForm()
                    .ifPresent(value -> lines.add("Closed form "
                            + (study.settings().get(BoundSettings.ARCHITECTURE) == Architecture.LIPSAM_E
                                    ? "√(L² + 1)"
                                    : "L + 1")
                            + " = " + Numbers.significant(value, 6)));
            lines.add("Best swarm: "
                    + progress.best()
                            .map(best -> Numbers.significant(best.value(), 6) + " (estimated)")
                            .orElse("not run yet"));
            lines.add("Loose bound: " + Numbers.significant(study.looseBound(), 5) + " (estimated)");
            double[] j = study.bound().witness().jacobian();
            double[] singular = study.bound().witness().singularValues();
            lines.add(Numbers.format(
                    "Worst Jacobian:\n    [ %.3f   %.3f ]\n    [ %.3f   %.3f ]\nSingular values %.4f and %.4f",
                    j[0] + 0.0, j[1] + 0.0, j[2] + 0.0, j[3] + 0.0, singular[0], singular[1]));
            return String.join("\n", lines);
        }
    }
}
