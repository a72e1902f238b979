package lipsam.screen.bound.ui;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import lipsam.chart.Chart;
import lipsam.screen.ScreenId;
import lipsam.screen.bound.BoundFigures;
import lipsam.screen.bound.BoundSettings;
import lipsam.screen.bound.BoundStudy;
import lipsam.screen.bound.SwarmSearch;
import lipsam.screen.mask.MaskSettings;
import lipsam.screen.ui.ChartView;
import lipsam.screen.ui.Fields;
import lipsam.screen.ui.PlotArea;
import lipsam.screen.ui.Screen;
import lipsam.screen.ui.ScreenFrame;
import lipsam.screen.ui.Session;
import lipsam.screen.ui.Widgets;
import lipsam.setting.Settings;
import org.kordamp.ikonli.feather.Feather;

/** Lays out the Bound screen. */
final class BoundView {
    final Node root;

    BoundView(Session session, BoundModel model, Screen actions, ChartView.Drag setMask) {
        Fields fields = new Fields(session);
        Predicate<Settings> typed = now -> now.get(BoundSettings.TYPED);
        Predicate<Settings> landscape = now -> now.get(BoundSettings.PAGE) == BoundSettings.Page.LANDSCAPE;
        Label numbers = Widgets.withId(Widgets.paragraph("", "numbers"), "bound-numbers");
        numbers.textProperty().bind(model.numbers);
        List<Node> controls = List.of(
                Widgets.section(
                        "Architecture",
                        fields.when(typed.negate(), fields.choice(BoundSettings.ARCHITECTURE)),
                        fields.flag(BoundSettings.TYPED),
                        fields.when(
                                typed,
                                Widgets.styled(
                                        new VBox(
                                                fields.formula(BoundSettings.PSI),
                                                Widgets.conditions(model.conditions)),
                                        "section")),
                        fields.number(MaskSettings.LIPSCHITZ)),
                fields.when(
                        landscape.or(BoundSettings::usesMask),
                        Widgets.section(
                                "Mask",
                                fields.formula(MaskSettings.G),
                                fields.number(MaskSettings.A),
                                fields.number(MaskSettings.B),
                                Widgets.styled(
                                        Widgets.button(
                                                "bound-paper",
                                                "Use the paper's g, a and b",
                                                Feather.BOOK_OPEN,
                                                MaskSettings.PAPER_CHECK.label(),
                                                () -> session.settings.change(MaskSettings.PAPER_CHECK::applyTo)),
                                        Styles.FLAT,
                                        Styles.SMALL))),
                Widgets.section("Result", numbers),
                Widgets.section("Swarm", fields.number(BoundSettings.RESTARTS), fields.number(BoundSettings.SEED)));

        PlotArea plots = new PlotArea(session, ScreenId.BOUND);
        BiConsumer<String, BiFunction<BoundStudy, SwarmSearch.Progress, Chart>> ofSearch = (name, figure) ->
                plots.chart(name).showing(model.search, now -> figure.apply(now.study(), now.progress()));
        ofSearch.accept("swarm", BoundFigures::swarm);
        ofSearch.accept("slopes", BoundFigures::slopes);
        ofSearch.accept("shortfall", BoundFigures::shortfall);
        ofSearch.accept("jacobian", BoundFigures::jacobian);
        plots.chart("confirmation").showing(model.confirmation, BoundFigures::confirmation);
        plots.chart("map").showing(model.map, Function.identity()).draggable(setMask);
        plots.arrange(
                landscape::test,
                wide -> List.of(plots.grid(
                        2,
                        wide ? List.of("confirmation", "map") : List.of("swarm", "slopes", "shortfall", "jacobian"))));
        root = new ScreenFrame(
                session,
                ScreenId.BOUND,
                BoundSettings.ALL,
                model.latex,
                model.verdict,
                controls,
                Widgets.shownWhile(toolbar(fields, model, actions), session.showsEverything()),
                plots);
    }

    private static Node toolbar(Fields fields, BoundModel model, Screen actions) {
        Button stop = Widgets.button("bound-stop", "Cancel", Feather.SQUARE, "Stops the search.", actions::stop);
        stop.disableProperty().bind(model.searching.not());
        ProgressBar progress =
                Widgets.progressBar("Progress of the search", "The share of the restarts that have ended.");
        progress.progressProperty()
                .bind(model.search.map(now -> now.map(shown -> shown.progress().finished()
                                / (double) shown.progress().restarts())
                        .orElse(0.0)));
        Region pages = fields.segments(BoundSettings.PAGE);
        pages.setMinWidth(Region.USE_PREF_SIZE);
        return Widgets.row(
                Widgets.styled(
                        Widgets.button(
                                "bound-run",
                                "Run the swarms",
                                Feather.PLAY,
                                "Runs the paper's particle swarm again (F5).",
                                actions::run),
                        Styles.ACCENT),
                stop,
                progress,
                pages);
    }
}
