package lipsam.screen.explore.ui;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntConsumer;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import lipsam.chart.Export;
import lipsam.screen.ScreenId;
import lipsam.screen.explore.ExploreFigures;
import lipsam.screen.explore.ExploreSettings;
import lipsam.screen.explore.Survey;
import lipsam.screen.ui.ChartMenu;
import lipsam.screen.ui.PlotArea;
import lipsam.screen.ui.Screen;
import lipsam.screen.ui.ScreenFrame;
import lipsam.screen.ui.Session;
import lipsam.screen.ui.Widgets;
import org.kordamp.ikonli.feather.Feather;

/** Lays out the Explore screen: the map's plots, and under them the cell that is pointed at. */
final class ExploreView {
    final Node root;

    private final ExploreModel model;
    private final PlotArea plots;
    private final VBox maps = new VBox();

    /** @param open takes the number of a cell */
    ExploreView(Session session, ExploreModel model, Screen actions, IntConsumer open) {
        this.model = model;
        plots = new PlotArea(session, ScreenId.EXPLORE);
        for (String name : ExploreFigures.PANELS) {
            plots.chart(name)
                    .showing(
                            model.snapshot.flatMap(shown -> model.filling.map(busy -> Optional.of(model.chart(name)))),
                            Function.identity())
                    .extended(view -> CellPointer.attach(view, model, name, open));
        }
        plots.chart(ExploreFigures.CELL).showing(model.closeUp, ExploreModel.CloseUp::chart);
        Node card = card(session, actions);
        VBox.setVgrow(maps, Priority.ALWAYS);
        plots.arrange(now -> ScreenId.EXPLORE, unchanging -> {
            placeMaps();
            GridPane strip = Widgets.styled(Widgets.grid(2, card, plots.get(ExploreFigures.CELL)), "close-up");
            VBox.setVgrow(strip, Priority.NEVER);
            return List.of(maps, strip);
        });
        model.snapshot.addListener((property, before, after) -> {
            if (!names(before).equals(names(after))
                    && session.spotlightOn(ScreenId.EXPLORE).isEmpty()) {
                placeMaps();
            }
        });
        root = new ScreenFrame(
                session,
                ScreenId.EXPLORE,
                ExploreSettings.ALL,
                model.latex,
                model.verdict,
                new ExploreControls(session, model).sections(),
                plots);
    }

    private void placeMaps() {
        List<String> names = names(model.snapshot.get());
        maps.getChildren().setAll(plots.grid(ExploreFigures.columns(names.size()), names));
    }

    private static List<String> names(Optional<ExploreModel.Snapshot> snapshot) {
        return snapshot.map(shown -> List.copyOf(shown.panels().keySet())).orElse(ExploreFigures.PANELS.subList(0, 1));
    }

    private Node card(Session session, Screen actions) {
        Label heading = Widgets.withId(Widgets.styled(new Label(), "place"), "explore-place");
        heading.textProperty()
                .bind(model.closeUp.map(
                        now -> now.map(ExploreModel.CloseUp::heading).orElse("")));
        Label text = Widgets.withId(Widgets.styled(new Label(), "numbers"), "explore-cell");
        text.setWrapText(true);
        text.textProperty()
                .bind(model.closeUp.map(
                        now -> now.map(ExploreModel.CloseUp::text).orElse("")));
        Region gap = new Region();
        VBox.setVgrow(gap, Priority.ALWAYS);
        return Widgets.styled(new VBox(heading, text, gap, foot(session, actions)), "card");
    }

    /** How far the map has got, and once it is complete, what to do with it. */
    private Node foot(Session session, Screen actions) {
        ObservableValue<Optional<Survey>> survey = model.snapshot.map(now -> now.map(ExploreModel.Snapshot::survey));
        Label note = Widgets.withId(Widgets.stretched(Widgets.styled(new Label(), "note")), "explore-progress");
        note.textProperty()
                .bind(survey.map(now -> now.map(map -> map.isComplete()
                                ? "Point at a cell to look into it. Click to open it on "
                                        + map.plan().subject().screen().label() + "."
                                : map.done() + " of " + map.plan().size() + " cells")
                        .orElse("")));
        Button stop =
                Widgets.button("explore-stop", "Stop", Feather.SQUARE, "Stops filling the map (F7).", actions::stop);
        Button run =
                Widgets.button("explore-run", "Go on", Feather.PLAY, "Fills the rest of the map (F5).", actions::run);
        Button save = Widgets.button(
                "explore-save",
                "Save…",
                Feather.DOWNLOAD,
                "Saves all of the map's plots as one picture. Each plot's own menu has the other formats.",
                () -> survey.getValue()
                        .ifPresent(map -> ChartMenu.save(session, ExploreFigures.sheet(map), Export.PNG)));
        BooleanBinding complete = Bindings.createBooleanBinding(
                () -> survey.getValue().filter(Survey::isComplete).isPresent(), model.snapshot);
        return Widgets.row(
                note,
                Widgets.shownWhile(Widgets.styled(stop, Styles.SMALL), model.filling),
                Widgets.shownWhile(
                        Widgets.styled(run, Styles.SMALL, Styles.ACCENT),
                        model.filling.not().and(complete.not())),
                Widgets.shownWhile(
                        Widgets.styled(save, Styles.SMALL), model.filling.not().and(complete)));
    }
}
