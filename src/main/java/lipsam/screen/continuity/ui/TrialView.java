package lipsam.screen.continuity.ui;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import lipsam.chart.Chart;
import lipsam.chart.SignalFigures;
import lipsam.screen.ScreenId;
import lipsam.screen.continuity.TrialPage;
import lipsam.screen.continuity.TrialSettings;
import lipsam.screen.continuity.TrialSettings.View;
import lipsam.screen.ui.ChartView;
import lipsam.screen.ui.Fields;
import lipsam.screen.ui.Fold;
import lipsam.screen.ui.Player;
import lipsam.screen.ui.PlotArea;
import lipsam.screen.ui.Session;
import lipsam.screen.ui.Widgets;
import org.kordamp.ikonli.feather.Feather;

/** The parts of the Continuity screen that belong to the page of real networks. */
final class TrialView {
    private static final String RIVAL = "rival-";
    private static final Chart NOTHING = SignalFigures.absent("", "Nothing to show");
    /** In a pair of spectrograms, the right one also holds the colour bar. */
    private static final double[] SPECTROGRAM_PERCENTS = {23.3, 26.7, 23.3, 26.7};

    /** The left plot's legend has five names. */
    private static final double[] LOUDNESS_PERCENTS = {65, 35};

    private final Session session;
    private final TrialController controller;
    private final TrialModel model;
    private final Fields fields;
    private final PlotArea plots;

    TrialView(Session session, TrialController controller, PlotArea plots) {
        this.session = session;
        this.controller = controller;
        this.plots = plots;
        model = controller.model;
        fields = new Fields(session);
        for (View view : View.values()) {
            TrialPage.names(view).forEach(this::addChart);
        }
    }

    Node controls() {
        ObservableValue<Boolean> hasLine = model.page.map(now -> now.stream()
                .flatMap(page -> page.study().sides().stream())
                .anyMatch(side -> side.unrepaired().isPresent()
                        && side.contestant().defendant().kind().usesMask()));
        ObservableValue<Boolean> noneOrdinary = model.page.map(now -> now.stream()
                .flatMap(page -> page.study().sides().stream())
                .noneMatch(side -> side.unrepaired().isPresent()
                        || side.contestant().defendant().isOrdinary()));
        Region repair = fields.flag(TrialSettings.REPAIRED);
        repair.disableProperty().bind(noneOrdinary);
        return Widgets.styled(
                new VBox(
                        Widgets.section(
                                "Networks",
                                fields.pick(TrialSettings.MODEL),
                                fields.pick(TrialSettings.RIVAL),
                                repair,
                                Widgets.shownWhile(fields.number(TrialSettings.A), hasLine),
                                Widgets.shownWhile(fields.number(TrialSettings.B), hasLine)),
                        Widgets.section(
                                "Sound", fields.pick(TrialSettings.SPEECH), fields.number(TrialSettings.LOUDNESS)),
                        Widgets.section(
                                "Search",
                                Widgets.styled(
                                        Widgets.stretched(Widgets.button(
                                                "continuity-search",
                                                "Find the worst change",
                                                Feather.CROSSHAIR,
                                                "Climbs from a random change to the one that each model magnifies most (F5).",
                                                controller::run)),
                                        Styles.ACCENT),
                                fields.flag(TrialSettings.FREE)),
                        new Fold(
                                "continuity-more",
                                "More",
                                List.of(
                                        fields.number(TrialSettings.NOISE),
                                        fields.number(TrialSettings.LENGTH),
                                        fields.number(TrialSettings.SEED)))),
                "sections");
    }

    List<GridPane> rows(View view) {
        List<GridPane> rows = TrialPage.rows(view).stream().map(this::row).toList();
        if (view == View.LOUDNESS) {
            share(rows.get(0), LOUDNESS_PERCENTS);
        }
        return rows;
    }

    /** Under each side's plots: what they show in words, and its two sounds. */
    Node footer() {
        GridPane footer = Widgets.grid(2, footer(0, ""), footer(1, RIVAL));
        footer.getRowConstraints().clear();
        footer.getStyleClass().clear();
        footer.setHgap(16);
        footer.setPrefHeight(Region.USE_COMPUTED_SIZE);
        footer.setMinHeight(Region.USE_PREF_SIZE);
        VBox.setVgrow(footer, null);
        return footer;
    }

    private Node footer(int side, String prefix) {
        Label note = Widgets.withId(Widgets.stretched(Widgets.paragraph("")), "continuity-" + prefix + "note");
        note.textProperty()
                .bind(model.page.map(
                        now -> now.map(page -> page.notes().get(side)).orElse("")));
        Widgets.shownWhile(note, session.showsEverything());
        ObservableValue<Boolean> missing = model.page.map(Optional::isEmpty);
        String sameGain = " In and Out are played at one gain, so what is larger is louder.";
        Node listen = controller
                .players
                .get(side)
                .bar(
                        List.of(
                                new Player.Version(
                                        prefix + "in", "In", "Plays what goes into this model." + sameGain, missing),
                                new Player.Version(
                                        prefix + "out",
                                        "Out",
                                        "Plays what comes out of this model." + sameGain,
                                        missing)),
                        version -> controller.play(side, version));
        HBox row = Widgets.row(note, fields.when(now -> now.get(TrialSettings.VIEW) != View.BUDGET, listen));
        row.setAlignment(Pos.TOP_RIGHT);
        row.setFillHeight(false);
        // Under plots that a lesson has chosen, the buttons of a side that has none would seem to belong to the other.
        Widgets.onValue(session.spotlight, spotlight -> {
            List<String> named = session.spotlightOn(ScreenId.CONTINUITY);
            row.setVisible(named.isEmpty() || named.stream().anyMatch(name -> sideOf(name) == side));
        });
        return row;
    }

    private GridPane row(List<String> names) {
        GridPane row = plots.grid(names.size(), names);
        if (names.size() == SPECTROGRAM_PERCENTS.length) {
            share(row, SPECTROGRAM_PERCENTS);
        }
        return row;
    }

    private static int sideOf(String plot) {
        return plot.startsWith(RIVAL) ? 1 : 0;
    }

    private static void share(GridPane row, double[] percents) {
        IntStream.range(0, percents.length)
                .forEach(i -> row.getColumnConstraints().get(i).setPercentWidth(percents[i]));
    }

    private void addChart(String name) {
        ChartView chart = plots.chart(name)
                .showing(
                        model.page.map(now -> now.isEmpty()
                                ? Optional.of(NOTHING)
                                : now.map(page -> page.charts().get(name))),
                        shown -> shown);
        if (name.endsWith("-in") || name.endsWith("-out")) {
            chart.following(controller.players.get(sideOf(name)));
        } else if (TrialPage.rows(View.LOUDNESS).get(0).contains(name)) {
            chart.draggable((x, y, axes) -> (loudness, height) -> session.settings.set(
                    TrialSettings.LOUDNESS,
                    Math.rint(TrialSettings.LOUDNESS.slider().clamp(loudness)) + 0.0));
        }
    }
}
