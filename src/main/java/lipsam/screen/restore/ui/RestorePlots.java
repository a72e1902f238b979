package lipsam.screen.restore.ui;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import javafx.scene.Node;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import lipsam.chart.Chart;
import lipsam.screen.restore.RestorePlot;
import lipsam.screen.restore.RestoreSettings;
import lipsam.screen.ui.ChartView;
import lipsam.screen.ui.Session;
import lipsam.screen.ui.Widgets;
import lipsam.setting.Settings;

/** The plots of the chosen view, in rows that fill the screen. */
final class RestorePlots {
    final VBox root = Widgets.styled(new VBox(), "plot-rows");

    private final Session session;
    private final RestoreModel model;
    private final Listening listening;
    private final RestoreGestures gestures;
    private final Map<RestorePlot, ChartView> views = new EnumMap<>(RestorePlot.class);

    RestorePlots(Session session, RestoreModel model, Listening listening, RestoreGestures gestures) {
        this.session = session;
        this.model = model;
        this.listening = listening;
        this.gestures = gestures;
        VBox.setVgrow(root, Priority.ALWAYS);
        session.settings.follow(
                RestorePlots::rows,
                rows -> root.getChildren().setAll(rows.stream().map(this::row).toList()));
    }

    static List<List<RestorePlot>> rows(Settings settings) {
        return settings.get(RestoreSettings.VIEW).plots(settings);
    }

    private GridPane row(List<RestorePlot> plots) {
        GridPane row = Widgets.grid(
                plots.size(),
                plots.stream()
                        .map(plot -> views.computeIfAbsent(plot, this::view))
                        .toArray(Node[]::new));
        if (plots.size() >= ChartMaker.CROWDED_ROW) {
            Widgets.onValue(row.widthProperty(), width -> widenForColourBars(row, ChartMaker.colourBars(plots)));
        }
        return row;
    }

    private ChartView view(RestorePlot plot) {
        ChartView view = new ChartView(session, "plot-restore-" + plot.id())
                .showing(model.charts.map(charts -> Optional.ofNullable(charts.get(plot))), Function.identity());
        if (plot.followsTime()) {
            view.withCursor(listening.time).zoomable(gestures::zoom);
        }
        gestures.dragOn(plot).ifPresent(view::draggable);
        return view;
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
