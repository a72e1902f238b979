package lipsam.screen.restore.ui;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import javafx.beans.binding.Bindings;
import javafx.beans.value.ObservableValue;
import javafx.scene.layout.GridPane;
import lipsam.chart.Chart;
import lipsam.core.Named;
import lipsam.screen.ScreenId;
import lipsam.screen.restore.RestorePlot;
import lipsam.screen.restore.RestoreSettings;
import lipsam.screen.ui.ChartView;
import lipsam.screen.ui.PlotArea;
import lipsam.screen.ui.Session;
import lipsam.screen.ui.Widgets;

/** The plots of the chosen view, in rows that fill the screen. */
final class RestorePlots {
    final PlotArea root;

    private final Session session;
    private final RestoreModel model;
    private final Listening listening;
    private final RestoreGestures gestures;

    RestorePlots(Session session, RestoreModel model, Listening listening, RestoreGestures gestures) {
        this.session = session;
        this.model = model;
        this.listening = listening;
        this.gestures = gestures;
        root = new PlotArea(session, ScreenId.RESTORE);
        for (RestorePlot plot : RestorePlot.values()) {
            if (plot == RestorePlot.INSIDE) {
                root.add(plot.id(), new LoopView(session, model.loop));
            } else {
                addChart(plot);
            }
        }
        asStrip(root.chart("waveform"));
        root.arrange(
                now -> now.get(RestoreSettings.VIEW).plots(now),
                rows -> rows.stream().map(this::row).toList());
    }

    /** The plots that have to be drawn, row by row. */
    static List<List<RestorePlot>> onShow(Session session) {
        List<String> named = session.spotlightOn(ScreenId.RESTORE);
        return named.isEmpty()
                ? session.settings.get(RestoreSettings.VIEW).plots(session.settings.get())
                : named.stream()
                        .flatMap(name -> Named.find(List.of(RestorePlot.values()), name).stream())
                        .map(List::of)
                        .toList();
    }

    /** Makes a view show the whole input, on which the excerpt is chosen. */
    ChartView asStrip(ChartView view) {
        return view.showing(model.strip, Function.identity())
                .following(listening.player)
                .draggable(gestures::selectExcerpt);
    }

    private GridPane row(List<RestorePlot> plots) {
        GridPane row =
                root.grid(plots.size(), plots.stream().map(RestorePlot::id).toList());
        if (plots.size() >= ChartMaker.CROWDED_ROW) {
            Widgets.onValue(row.widthProperty(), width -> widenForColourBars(row, ChartMaker.colourBars(plots)));
        }
        return row;
    }

    private void addChart(RestorePlot plot) {
        ObservableValue<Optional<Chart>> chart = plot.showsLoop()
                ? Bindings.createObjectBinding(
                        () -> Optional.of(model.loop.get().chart(session.settings.get())),
                        model.loop,
                        session.settings.property())
                : model.charts.map(charts -> Optional.ofNullable(charts.get(plot)));
        ChartView view = root.chart(plot.id()).showing(chart, Function.identity());
        view.setUserData(chart);
        if (plot.followsTime()) {
            view.following(listening.player).zoomable(gestures::zoom);
        }
        gestures.dragOn(plot).ifPresent(view::draggable);
    }

    /** A pane with an axis or a colour bar gets that much more room, so that all time axes are equally long. */
    private void widenForColourBars(GridPane row, int bars) {
        double percent = 100 * session.look().get().scale() / Math.max(400, row.getWidth());
        double bar = percent * Chart.COLOUR_BAR_WIDTH;
        double axis = percent * Chart.Y_AXIS_WIDTH;
        int count = row.getColumnCount();
        for (int i = 0; i < count; i++) {
            row.getColumnConstraints()
                    .get(i)
                    .setPercentWidth(
                            (100 - axis - bars * bar) / count + (i == 0 ? axis : 0) + (i >= count - bars ? bar : 0));
        }
    }
}
