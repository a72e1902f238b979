package lipsam.screen.quantity;

import static lipsam.screen.quantity.Quantity.Trait.LESS_IS_BETTER;
import static lipsam.screen.quantity.Quantity.Trait.MORE_IS_BETTER;

import java.util.List;
import lipsam.chart.Chart;
import lipsam.screen.ScreenId;
import lipsam.screen.compare.CompareFigures;
import lipsam.screen.compare.CompareSettings;
import lipsam.screen.compare.Experiment;
import lipsam.screen.compare.Results;
import lipsam.setting.Settings;

/** The quantities of the Compare screen. Each point is a whole experiment. */
final class CompareSubject extends Subject {
    CompareSubject() {
        super(ScreenId.COMPARE, CompareSettings.ALL, List.of(experiment()));
    }

    @Override
    public String latex(Settings settings) {
        return settings.get(CompareSettings.DAMAGE).latex();
    }

    @Override
    public boolean isLarge(Settings settings) {
        return true;
    }

    private static Study<Results> experiment() {
        return new Study<>(settings -> Experiment.run(settings, skipped -> {}, partial -> {}))
                .giving(
                        Quantity.observed("compare.cost", "What the guarantee costs", LESS_IS_BETTER)
                                .in("dB"),
                        results -> best(results, false) - best(results, true))
                .giving(
                        Quantity.observed("compare.with-guarantee", "Best with a guarantee", MORE_IS_BETTER)
                                .in("dB"),
                        results -> best(results, true))
                .giving(
                        Quantity.observed("compare.without-guarantee", "Best without one", MORE_IS_BETTER)
                                .in("dB"),
                        results -> best(results, false))
                .finding(results -> {
                    Chart quality = CompareFigures.quality(results);
                    return Reading.NOTHING.sketchedBy(() -> quality);
                });
    }

    private static double best(Results results, boolean guaranteed) {
        return results.best().stream()
                .filter(standing -> standing.method().hasPrior() && standing.isGuaranteed() == guaranteed)
                .mapToDouble(Results.Standing::decibels)
                .max()
                .orElse(Double.NaN);
    }
}
