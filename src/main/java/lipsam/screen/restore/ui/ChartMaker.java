package lipsam.screen.restore.ui;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import lipsam.chart.Chart;
import lipsam.chart.SignalFigures;
import lipsam.core.Cancellation;
import lipsam.screen.restore.Loop;
import lipsam.screen.restore.Moment;
import lipsam.screen.restore.RestorePlot;
import lipsam.screen.restore.RestoreSettings;

/** Makes the charts that are on show, off the JavaFX thread, and keeps those that an iteration does not change. */
final class ChartMaker {
    /** So many spectrograms in a row share their frequency axis and their colour bar. */
    static final int CROWDED_ROW = 4;

    private final Map<RestorePlot, Chart> still = new EnumMap<>(RestorePlot.class);
    private Object stillFor = List.of();

    /** The loop is only worked out while a plot shows it. */
    record Made(Map<RestorePlot, Chart> charts, Loop loop) {}

    /** @param absent what each plot says, in an empty frame, while there is no moment */
    Made make(Optional<Moment> moment, List<List<RestorePlot>> rows, String absent) {
        Object key = moment.<Object>map(now -> List.of(
                        now.study(), now.zoom(), now.reference(), now.display().get(RestoreSettings.LOG_FREQUENCY)))
                .orElse(List.of());
        if (!key.equals(stillFor)) {
            still.clear();
            stillFor = key;
        }
        Loop loop = moment.filter(now -> rows.stream().flatMap(List::stream).anyMatch(RestorePlot::showsLoop))
                .map(Loop::of)
                .orElse(Loop.saying(absent));
        Map<RestorePlot, Chart> charts = new EnumMap<>(RestorePlot.class);
        for (List<RestorePlot> row : rows) {
            for (RestorePlot plot : row) {
                Cancellation.check();
                if (!plot.showsLoop()) {
                    Chart chart = moment.map(now -> plot.isStill()
                                    ? still.computeIfAbsent(plot, unused -> plot.chart(now))
                                    : plot.chart(now))
                            .orElse(SignalFigures.absent(plot.label(), absent));
                    charts.put(plot, row.size() < CROWDED_ROW ? chart : crowded(chart, row.indexOf(plot), row));
                }
            }
        }
        return new Made(charts, loop);
    }

    /** The first pane has the frequency axis, and the last one that shows levels has their colour bar. */
    private static Chart crowded(Chart chart, int place, List<RestorePlot> row) {
        Chart beside = place == 0 ? chart : chart.besideAnother();
        return place < row.size() - colourBars(row) ? beside.using(Chart.Option.NO_COLOUR_BAR) : beside;
    }

    static int colourBars(List<RestorePlot> crowdedRow) {
        return crowdedRow.contains(RestorePlot.MASK) ? 2 : 1;
    }
}
