package lipsam.screen.lesson.ui;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanBinding;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.control.TextArea;
import javafx.scene.control.ToggleButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.VBox;
import lipsam.screen.lesson.Lesson;
import lipsam.screen.lesson.LiveNumber;
import lipsam.screen.ui.Session;
import lipsam.screen.ui.Widgets;
import lipsam.screen.workspace.AllSettings;
import lipsam.setting.Settings;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** The form of a step or of its answer: its state, what it shows, and its text. */
final class StageForm {
    /** More plots than this are too small on a projector. */
    private static final int MOST_PLOTS = 2;

    final Node root;

    private final Session session;
    private final EditorController editor;
    private final EditorModel model;

    StageForm(Session session, EditorController editor) {
        this.session = session;
        this.editor = editor;
        model = editor.model;
        root = Widgets.styled(new VBox(state(), shown(), words()), "sections");
    }

    private Node state() {
        BooleanBinding same = Bindings.createBooleanBinding(
                () -> !model.editing.get() || editor.showsStage(),
                model.editing,
                model.draft,
                session.settings.property());
        Button update = Widgets.button(
                "editor-update",
                "Update",
                Feather.CAMERA,
                "Takes the screen as it stands now, and keeps the text.",
                editor::retake);
        Button show = Widgets.button(
                "editor-show",
                "Show",
                Feather.ROTATE_CCW,
                "Sets the screen back to how it was taken.",
                editor::showStage);
        Stream.of(update, show)
                .forEach(button ->
                        Widgets.styled(button, Styles.SMALL).disableProperty().bind(same));
        Label state = Widgets.withId(Widgets.stretched(Widgets.styled(new Label(), "note")), "editor-state");
        state.textProperty().bind(same.map(unchanged -> unchanged ? "As on the screen" : "The screen differs"));
        Label hint = Widgets.paragraph("", "note");
        hint.textProperty()
                .bind(model.draft.map(draft -> draft.which() == 1
                                && draft.step()
                                        .filter(step -> draft.stage()
                                                .map(Lesson.Stage::settings)
                                                .equals(Optional.of(step.stage().settings())))
                                        .isPresent()
                        ? "The answer has the step's own settings. To show another state, move the controls and press Update."
                        : ""));
        CheckBox run = Widgets.withId(
                Widgets.described(
                        new CheckBox("Press Run on opening it"),
                        "Press Run on opening it",
                        "Starts the screen's work, as F5 does."),
                "editor-run");
        Widgets.onValue(
                model.stage,
                stage -> run.setSelected(stage.filter(Lesson.Stage::run).isPresent()));
        run.setOnAction(event -> editor.editStage(new Object(), stage -> stage.running(run.isSelected())));
        return Widgets.styled(new VBox(Widgets.row(state, show, update), hint, run), "section");
    }

    private Node shown() {
        ToggleButton pick = Widgets.withId(
                Widgets.stretched(Widgets.described(
                        new ToggleButton("", new FontIcon(Feather.MOUSE_POINTER)),
                        "Choose plots and controls",
                        "Then click each plot or control that the projector should show. The space bar does it too.")),
                "editor-pick");
        pick.textProperty().bind(model.picking.map(on -> on ? "Done choosing" : "Choose plots and controls"));
        Widgets.onValue(model.picking, pick::setSelected);
        pick.setOnAction(event -> editor.pick(pick.isSelected()));
        FlowPane chips = Widgets.styled(new FlowPane(), "chips");
        Widgets.onValue(
                model.draft.map(draft -> List.of(
                        draft.which(),
                        draft.step().flatMap(Lesson.Step::pointer),
                        draft.stage().map(Lesson.Stage::spotlight))),
                changed -> chips.getChildren().setAll(chips(model.draft.get())));
        Label hint = Widgets.withId(Widgets.paragraph("", "note"), "editor-pick-hint");
        hint.textProperty().bind(Bindings.createStringBinding(this::hint, model.picking, model.draft));
        return Widgets.styled(new VBox(pick, chips, hint), "section");
    }

    private String hint() {
        int plots = model.draft
                .get()
                .stage()
                .map(stage -> stage.spotlight().plots().size())
                .orElse(0);
        if (plots > MOST_PLOTS) {
            return "More than two plots will be small on a projector.";
        }
        return model.picking.get()
                ? "Click the plots and controls to show."
                : plots == 0 ? "With no plot chosen, the whole screen is shown." : "";
    }

    private List<Node> chips(EditorModel.Draft draft) {
        List<Node> chips = new ArrayList<>();
        Optional<String> pointer = draft.step().flatMap(Lesson.Step::pointer);
        draft.stage().map(Lesson.Stage::spotlight).ifPresent(shown -> {
            for (String name : shown.plots()) {
                chips.add(chip(name, name, Feather.BAR_CHART_2, Widgets.item("Remove", () -> editor.togglePlot(name))));
            }
            for (String key : shown.controls()) {
                boolean pointed = pointer.equals(Optional.of(key));
                MenuItem point = Widgets.item("Point at this one", () -> editor.pointAt(key));
                MenuItem remove = Widgets.item("Remove", () -> editor.toggleControl(key));
                // The control that is pointed at belongs to the step, and its answer always shows it.
                point.setDisable(pointed || draft.which() == 1);
                remove.setDisable(pointed && draft.which() == 1);
                Node chip = chip(key, AllSettings.find(key).orElseThrow().label(), Feather.SLIDERS, point, remove);
                chips.add(pointed ? Widgets.styled(chip, "pointed") : chip);
            }
        });
        return chips;
    }

    private static Node chip(String name, String label, Ikon icon, MenuItem... items) {
        return Forms.menu(
                "editor-chip-" + Widgets.idOf(name), label, icon, "The projector shows this.", () -> List.of(items));
    }

    private Node words() {
        TextArea text = Forms.text(
                "editor-text",
                Forms.area(5),
                "What to tell the class",
                model.stage.map(stage -> stage.map(Lesson.Stage::text).orElse("")),
                typed -> editor.editStage("text", stage -> stage.saying(typed)));
        text.addEventFilter(MouseEvent.MOUSE_CLICKED, event -> editor.pick(false));
        MenuButton insert = Forms.menu(
                "editor-insert",
                "Insert a live number",
                Feather.HASH,
                "Puts a number into the text that is computed whenever the step is shown.",
                () -> numbers(text));
        Label filled = Widgets.withId(Widgets.paragraph("", "filled"), "editor-filled");
        filled.textProperty()
                .bind(Bindings.when(model.problem.isEmpty()).then(model.filled).otherwise(""));
        Label problem = Widgets.withId(Widgets.paragraph("", "problem"), "editor-problem");
        problem.textProperty().bind(model.problem);
        Label broken = Widgets.withId(Widgets.paragraph("", "problem"), "editor-claims");
        broken.textProperty().bind(model.brokenClaims);
        Button drop = Forms.link(
                "editor-drop-claims",
                "The text no longer relies on it",
                Feather.CHECK,
                "Forgets what the copied text relied on.",
                () -> editor.editStage(new Object(), stage -> stage.claiming(List.of())));
        return Widgets.styled(
                new VBox(
                        text,
                        insert,
                        Widgets.stretched(filled),
                        problem,
                        broken,
                        Widgets.shownWhile(drop, model.brokenClaims.isNotEmpty())),
                "section");
    }

    private List<MenuItem> numbers(TextArea text) {
        Settings settings = model.draft.get().stage().orElseThrow().settings();
        Function<LiveNumber, MenuItem> item = number -> {
            MenuItem insert = Widgets.item(number.label(), () -> {
                editor.pick(false);
                text.replaceSelection(
                        number.after(text.getText(0, text.getSelection().getStart())));
                text.requestFocus();
            });
            insert.setId("editor-number-" + Widgets.idOf(number.key()));
            return insert;
        };
        Menu own = new Menu("A control's value");
        LiveNumber.settingsOf(settings).stream().map(item).forEach(own.getItems()::add);
        return Stream.concat(LiveNumber.resultsOf(settings).stream().map(item), Stream.of(new SeparatorMenuItem(), own))
                .toList();
    }
}
