package lipsam.app.restore;

import java.util.List;
import java.util.Optional;
import lipsam.figure.Chart;
import lipsam.figure.RegionFigure;
import lipsam.figure.RestoreFigures;
import lipsam.figure.SignalFigures;
import lipsam.figure.TraceFigures;
import lipsam.recovery.SolverKind;
import lipsam.study.Iterate;
import lipsam.study.Restoration;
import lipsam.study.RestoreSettings;
import lipsam.study.RunRecord;
import org.jspecify.annotations.Nullable;

/** Everything that the Restore screen draws for one iteration. */
record RestoreCharts(
        Chart clean,
        Chart observed,
        Chart restored,
        Chart detail,
        Chart steps,
        Chart siSnr,
        Chart third,
        String summary) {
    /** Makes the charts off the JavaFX thread, and keeps those that an iteration does not change. */
    static final class Maker {
        private @Nullable RestoreFigures figures;

        RestoreCharts make(
                Optional<Restoration> restoration,
                Optional<RunRecord> run,
                int playhead,
                List<RunRecord> pins,
                RestoreFigures.Zoom zoom,
                RestoreSettings.Detail detail) {
            Optional<Iterate> iterate = run.map(record -> record.at(playhead));
            int iteration = iterate.map(Iterate::iteration).orElse(0);
            TraceFigures traces = new TraceFigures(run, iteration, pins);
            String waiting = restoration.isPresent() ? "Press Run" : "";
            Chart noRestored = SignalFigures.absent("Restored", waiting).besideAnother();
            Chart noDetail = SignalFigures.absent(detail.label(), waiting).besideAnother();
            if (restoration.isEmpty()) {
                return new RestoreCharts(
                        SignalFigures.absent("Clean", ""),
                        SignalFigures.absent("Observed", "").besideAnother(),
                        noRestored,
                        noDetail,
                        traces.steps(),
                        traces.siSnr(),
                        traces.energy(),
                        "");
            }
            Restoration ready = restoration.get();
            RestoreFigures panes = figures != null && figures.shows(ready.recording(), zoom)
                    ? figures
                    : new RestoreFigures(ready.recording(), zoom);
            figures = panes;
            return new RestoreCharts(
                    panes.clean(),
                    panes.observed(),
                    iterate.map(shown -> panes.restored(shown, detail).besideAnother())
                            .orElse(noRestored),
                    iterate.map(shown ->
                                    panes.detail(ready.solver(), shown, detail).besideAnother())
                            .orElse(noDetail),
                    traces.steps(),
                    traces.siSnr(),
                    ready.solver().kind() == SolverKind.DESCENT ? traces.energy() : RegionFigure.of(ready),
                    run.map(record -> record.summary(iteration)).orElse(""));
        }
    }
}
