package lipsam.app.restore;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import lipsam.app.controls.ChartView;
import lipsam.app.controls.Fields;
import lipsam.app.controls.ScreenFrame;
import lipsam.app.controls.Widgets;
import lipsam.app.session.Screen;
import lipsam.app.session.Session;
import lipsam.figure.Chart;
import lipsam.figure.Look;
import lipsam.study.RestoreSettings;
import lipsam.study.ScreenId;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** Lays out the Restore screen. */
final class RestoreView {
    final Node root;

    RestoreView(
            Session session,
            RestoreModel model,
            Screen screen,
            Transport transport,
            Listening listening,
            RestoreActions actions) {
        BiFunction<String, Function<RestoreCharts, Chart>, ChartView> plot =
                (name, figure) -> new ChartView(session, "plot-restore-" + name).showing(model.charts, figure);
        BiFunction<String, Function<RestoreCharts, Chart>, ChartView> pane = (name, figure) -> plot.apply(name, figure)
                .withCursor(listening.time)
                .zoomable((factor, anchor) -> model.zoom.set(model.zoom.get().scaled(factor, anchor)));
        ChartView waveform = Widgets.styled(
                new ChartView(session, "plot-restore-waveform")
                        .showing(model.waveform, Function.identity())
                        .withCursor(listening.time)
                        .draggable(actions::selectExcerpt),
                "waveform");
        GridPane panes = Widgets.grid(
                4,
                pane.apply("clean", RestoreCharts::clean),
                pane.apply("observed", RestoreCharts::observed),
                pane.apply("restored", RestoreCharts::restored),
                pane.apply("detail", RestoreCharts::detail));
        GridPane curves = Widgets.grid(
                3,
                plot.apply("steps", RestoreCharts::steps),
                plot.apply("si-snr", RestoreCharts::siSnr),
                plot.apply("third", RestoreCharts::third).draggable((x, y, placement) -> actions::moveInRegion));
        Runnable fitColourBars = () -> widenForColourBars(
                panes,
                session.settings.get(RestoreSettings.DETAIL),
                session.look().get());
        session.settings.follow(now -> now.get(RestoreSettings.DETAIL), detail -> fitColourBars.run());
        panes.widthProperty().addListener((property, before, after) -> fitColourBars.run());
        Label summary = Widgets.withId(Widgets.styled(new Label(), "numbers"), "restore-summary");
        summary.setWrapText(true);
        summary.setMinHeight(Region.USE_PREF_SIZE);
        summary.textProperty()
                .bind(model.charts.map(now -> now.map(RestoreCharts::summary).orElse("")));
        root = new ScreenFrame(
                session,
                ScreenId.RESTORE,
                model.latex,
                model.verdict,
                new RestoreControls(session, model, actions).sections(),
                TransportBar.of(session, model, screen, transport, actions),
                Widgets.row(listenBar(model, listening), Widgets.stretched(waveform), detail(session)),
                panes,
                curves,
                summary);
    }

    /** A pane with an axis or a colour bar gets that much more room, so that all four time axes are equally long. */
    private static void widenForColourBars(GridPane panes, RestoreSettings.Detail detail, Look look) {
        double percent = 100 * look.scale() / Math.max(400, panes.getWidth());
        double bar = percent * Chart.COLOUR_BAR_WIDTH;
        double axis = percent * Chart.Y_AXIS_WIDTH;
        int bars = detail == RestoreSettings.Detail.MASK ? 2 : 1;
        for (int i = 0; i < 4; i++) {
            panes.getColumnConstraints()
                    .get(i)
                    .setPercentWidth((100 - axis - bars * bar) / 4 + (i == 0 ? axis : 0) + (i >= 4 - bars ? bar : 0));
        }
    }

    private static Node detail(Session session) {
        Region detail = new Fields(session).segments(RestoreSettings.DETAIL);
        detail.setMinWidth(Region.USE_PREF_SIZE);
        return detail;
    }

    private static Node listenBar(RestoreModel model, Listening listening) {
        HBox bar = Widgets.styled(new HBox(), "listen");
        bar.setMinWidth(Region.USE_PREF_SIZE);
        for (Listening.Version version : Listening.Version.values()) {
            String word = version.name().toLowerCase(Locale.ROOT);
            String name = version.name().charAt(0) + word.substring(1);
            String help =
                    "Plays the " + word + " signal. Click another while it plays to switch; all are equally loud.";
            ToggleButton button = Widgets.withId(
                    Widgets.described(new ToggleButton(name), "Listen to the " + word + " signal", help),
                    "listen-" + word);
            button.getStyleClass()
                    .add(List.of(Styles.LEFT_PILL, Styles.CENTER_PILL, Styles.RIGHT_PILL)
                            .get(bar.getChildren().size()));
            Runnable show = () -> button.setSelected(listening.heard.get().equals(Optional.of(version)));
            button.setOnAction(event -> {
                listening.toggle(version);
                show.run();
            });
            Widgets.onValue(listening.heard, heard -> show.run());
            Widgets.onValue(listening.obstacle, obstacle -> {
                button.setGraphic(new FontIcon(obstacle.isEmpty() ? Feather.VOLUME_2 : Feather.VOLUME_X));
                button.getTooltip().setText(obstacle.isEmpty() ? help : obstacle);
            });
            button.disableProperty()
                    .bind(
                            version == Listening.Version.RESTORED
                                    ? model.hasNoRun
                                    : model.restoration.map(
                                            now -> now.filter(ready -> version == Listening.Version.OBSERVED
                                                            || ready.recording().clean() != null)
                                                    .isEmpty()));
            bar.getChildren().add(button);
        }
        return bar;
    }
}
