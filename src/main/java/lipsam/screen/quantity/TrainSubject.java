package lipsam.screen.quantity;

import static lipsam.screen.quantity.Quantity.Trait.MORE_IS_BETTER;

import java.util.List;
import lipsam.chart.Chart;
import lipsam.screen.ScreenId;
import lipsam.screen.train.TrainFigures;
import lipsam.screen.train.TrainSettings;
import lipsam.setting.Settings;
import lipsam.training.Training;

/** The quantities of the Train screen. Each point is a whole training run, whose model is not kept. */
final class TrainSubject extends Subject {
    TrainSubject() {
        super(ScreenId.TRAIN, TrainSettings.ALL, List.of(training()));
    }

    @Override
    public String latex(Settings settings) {
        return "";
    }

    @Override
    public boolean isLarge(Settings settings) {
        return true;
    }

    private static Study<Training.Progress> training() {
        return new Study<>(settings ->
                        TrainSettings.start(settings, skipped -> {}).finish().progress())
                .giving(
                        Quantity.observed("train.gain", "Validation gain", MORE_IS_BETTER)
                                .in("dB"),
                        run -> run.best().gainDb())
                .giving(
                        Quantity.observed("train.lipschitz", "Learned L"),
                        run -> run.best().lipschitz())
                .giving(
                        Quantity.estimated("train.bound", "Learned B"),
                        run -> run.best().bound())
                .finding(run -> {
                    Chart gain = TrainFigures.gain(run);
                    return Reading.NOTHING.sketchedBy(() -> gain);
                });
    }
}
