package lipsam.screen.compare.ui;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.beans.binding.Bindings;
import javafx.beans.property.SimpleStringProperty;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.MenuButton;
import javafx.scene.control.ProgressBar;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Region;
import javafx.scene.layout.RowConstraints;
import javafx.scene.layout.VBox;
import lipsam.chart.Export;
import lipsam.chart.Sheet;
import lipsam.io.Table;
import lipsam.restore.damage.DamageKind;
import lipsam.restore.damage.SceneSettings;
import lipsam.screen.ScreenId;
import lipsam.screen.compare.CompareFigures;
import lipsam.screen.compare.CompareSettings;
import lipsam.screen.compare.Outcome;
import lipsam.screen.compare.Results;
import lipsam.screen.compare.ui.CompareModel.Snapshot;
import lipsam.screen.ui.ChartMenu;
import lipsam.screen.ui.Fields;
import lipsam.screen.ui.PlotArea;
import lipsam.screen.ui.Prompts;
import lipsam.screen.ui.Screen;
import lipsam.screen.ui.ScreenFrame;
import lipsam.screen.ui.Session;
import lipsam.screen.ui.SkippedFiles;
import lipsam.screen.ui.Widgets;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** Lays out the Compare screen. */
final class CompareView {
    final Node root;

    CompareView(Session session, CompareModel model, Screen screen, Consumer<Outcome> open) {
        Fields fields = new Fields(session);
        List<Node> controls = List.of(
                Widgets.section(
                        "Scenes",
                        fields.choice(
                                CompareSettings.DAMAGE,
                                (now, damage) -> true,
                                DamageKind::label,
                                CompareSettings::withDamage),
                        fields.pick(CompareSettings.SPEECH),
                        fields.when(CompareSettings::usesRooms, fields.pick(CompareSettings.ROOMS)),
                        fields.number(CompareSettings.PAIRS),
                        fields.when(
                                now -> now.get(CompareSettings.DAMAGE).controls().stream()
                                        .anyMatch(control -> control.parameter().equals(SceneSettings.NOISE)),
                                fields.number(CompareSettings.NOISE)),
                        fields.number(CompareSettings.SEED)),
                Widgets.section(
                        "Methods",
                        fields.pick(CompareSettings.MODELS),
                        fields.when(
                                CompareSettings::usesRooms,
                                Widgets.styled(
                                        new VBox(
                                                fields.number(CompareSettings.ITERATIONS),
                                                fields.number(CompareSettings.ALPHA),
                                                fields.presets("compare-weights", CompareSettings.WEIGHTS)),
                                        "section")),
                        fields.when(
                                now -> now.get(CompareSettings.QUESTION) == CompareSettings.Question.COST,
                                new VBox(Widgets.paragraph(
                                        "The runs with γ = 0 try a small grid of α and strength on these very scenes, and the best is shown. That favours them: the other methods use their defaults.",
                                        "note")))),
                SkippedFiles.of(model.skipped));
        PlotArea plots = new PlotArea(session, ScreenId.COMPARE);
        plots.chart("quality").showing(model.snapshot, Snapshot::quality);
        plots.chart("convergence").showing(model.snapshot, Snapshot::convergence);
        Node outcomes = OutcomeTable.of(model.outcomes, open);
        plots.arrange(() -> {
            GridPane grid = plots.grid(2, List.of("quality", "convergence"));
            grid.add(outcomes, 0, 1, 2, 1);
            grid.getRowConstraints().get(0).setPercentHeight(62);
            RowConstraints table = new RowConstraints();
            table.setPercentHeight(38);
            grid.getRowConstraints().add(table);
            return grid;
        });
        root = new ScreenFrame(
                session,
                ScreenId.COMPARE,
                CompareSettings.ALL,
                new SimpleStringProperty(CompareFigures.LATEX),
                model.verdict,
                controls,
                toolbar(session, fields, model, screen),
                plots);
    }

    private static Node toolbar(Session session, Fields fields, CompareModel model, Screen screen) {
        Button run = Widgets.styled(
                Widgets.button(
                        "compare-run", "Run", Feather.PLAY, "Runs the experiment on all cores (F5).", screen::run),
                Styles.ACCENT,
                "run");
        Button stop = Widgets.iconButton(
                "compare-stop",
                "Cancel",
                Feather.SQUARE,
                "Cancels the experiment, and keeps the results so far (F7).",
                screen::stop);
        ProgressBar progress =
                Widgets.progressBar("Progress of the experiment", "The share of the runs that have ended.");
        progress.progressProperty().bind(model.share);
        run.disableProperty().bind(model.running);
        stop.disableProperty().bind(model.running.not());
        BiConsumer<String, Function<Results, Table>> saveTable = (name, table) -> model.snapshot
                .get()
                .ifPresent(shown -> session.save(
                        "Save the table",
                        name,
                        Prompts.FileType.of("CSV", "csv"),
                        file -> table.apply(shown.results()).write(file)));
        Consumer<Export> savePanels = format -> model.snapshot
                .get()
                .ifPresent(shown -> ChartMenu.save(
                        session, new Sheet("Compare", 2, List.of(shown.quality(), shown.convergence())), format));
        MenuButton export = new MenuButton(
                "",
                new FontIcon(Feather.DOWNLOAD),
                Widgets.item("Save every run as CSV…", () -> saveTable.accept("runs", Results::runsTable)),
                Widgets.item("Save the means as CSV…", () -> saveTable.accept("summary", Results::summaryTable)),
                Widgets.item("Save both panels as PNG…", () -> savePanels.accept(Export.PNG)),
                Widgets.item("Save both panels as SVG…", () -> savePanels.accept(Export.SVG)));
        export.setMinWidth(Region.USE_PREF_SIZE);
        export.disableProperty().bind(Bindings.isEmpty(model.outcomes));
        return Widgets.row(
                run,
                stop,
                progress,
                fields.segments(CompareSettings.QUESTION),
                Widgets.withId(
                        Widgets.described(export, "Export", "Saves the tables or the two panels."), "compare-export"));
    }
}
