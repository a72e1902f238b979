package lipsam.screen.lesson.ui;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.beans.binding.Bindings;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import javafx.collections.ListChangeListener;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ContentDisplay;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import lipsam.screen.lesson.Lesson;
import lipsam.screen.ui.ScrollTo;
import lipsam.screen.ui.Widgets;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** Lays out the lessons: their list or one step in a panel, or one step in a band as wide as the window. */
final class LessonView {
    static final String HANDOUT_HELP =
            "Writes this lesson as one web page, with its plots and sounds, for readers who have no workbench.";

    final Node panel;
    final HBox band = Widgets.styled(new HBox(), "lessons", "band");

    private final LessonModel model;
    private final LessonController controller;
    private final VBox page = Widgets.styled(new VBox(), "page");

    private final VBox panelFoot = new VBox();
    private final Node tray;
    private final Node turner;

    /** @param tray holds the controls of a presented step */
    LessonView(LessonModel model, LessonController controller, Node tray) {
        this.tray = tray;
        this.model = model;
        this.controller = controller;
        ScrollPane scroll = Widgets.scrolling(page);
        VBox.setVgrow(scroll, Priority.ALWAYS);
        Node tools = Widgets.stretched(Widgets.row(
                Forms.link(
                        "lesson-list",
                        "All lessons",
                        Feather.LIST,
                        "Back to the list of lessons.",
                        controller::showList),
                Widgets.spacer(),
                Forms.icon(
                        "lesson-edit",
                        "Edit",
                        Feather.EDIT_2,
                        "Opens this lesson in the editor. A shipped one is copied.",
                        controller::editCurrent),
                Forms.icon(
                        "lesson-handout", "Export handout", Feather.SHARE, HANDOUT_HELP, controller::exportHandout)));
        Button close = Forms.icon(
                "lesson-close", "Close the lessons", Feather.X, "Closes this panel.", () -> controller.open.set(false));
        Button leave = Forms.icon(
                "lesson-leave",
                "Stop presenting",
                Feather.MINIMIZE,
                "Leaves presenter mode (Esc).",
                controller::stopPresenting);
        Button back = Widgets.button(
                "lesson-back", "Back", Feather.CHEVRON_LEFT, "The step before (Page Up).", controller::previous);
        Button next = Widgets.styled(
                Widgets.button(
                        "lesson-next", "Next", Feather.CHEVRON_RIGHT, "The next step (Page Down).", controller::next),
                Styles.ACCENT);
        next.setContentDisplay(ContentDisplay.RIGHT);
        next.textProperty()
                .bind(Bindings.createStringBinding(
                        () -> model.place
                                .get()
                                .map(place -> place.step().question().isPresent()
                                                && model.prediction.get().isEmpty()
                                        ? "Show me"
                                        : place.isLast() ? "Finish" : "Next")
                                .orElse("Next"),
                        model.place,
                        model.prediction));
        back.disableProperty()
                .bind(model.place.map(place -> place.map(at -> at.index() == 0).orElse(true)));
        ObservableValue<Boolean> inLesson = model.place.map(Optional::isPresent);
        turner = Widgets.shownWhile(
                Widgets.row(back, Widgets.spacer(), Widgets.shownWhile(leave, model.presented), next), inLesson);
        Node make = Widgets.stretched(Widgets.row(
                Forms.link(
                        "lesson-new", "New", Feather.PLUS, "Starts a lesson of your own.", controller.editor::startNew),
                Widgets.styled(
                        Forms.menu(
                                "lesson-copy",
                                "From a copy",
                                Feather.COPY,
                                "Starts a lesson of your own from one of these.",
                                controller::copies),
                        Styles.FLAT)));
        panel = Widgets.styled(
                new VBox(
                        Widgets.row(
                                Widgets.shownWhile(tools, inLesson),
                                Widgets.shownWhile(make, inLesson.map(reading -> !reading)),
                                close),
                        scroll,
                        panelFoot),
                "lessons");
        ScrollTo.followFocus(scroll);
        Widgets.shownWhile(band, model.presented);
        model.presented.addListener((property, before, after) -> show());
        model.place.addListener((property, before, after) -> show());
        model.lessons.addListener((ListChangeListener<Lesson>) change -> show());
        model.reveal.addListener((property, before, after) -> Platform.runLater(() -> {
            scroll.layout();
            scroll.setVvalue(after.isEmpty() ? 0 : 1);
        }));
    }

    private void show() {
        Stream.of(page, panelFoot, band).forEach(holder -> holder.getChildren().clear());
        model.place.get().ifPresentOrElse(model.presented.get() ? this::showInBand : this::showInPanel, this::showList);
    }

    private void showList() {
        page.getChildren()
                .addAll(
                        Widgets.paragraph("Lessons", "lesson-title"),
                        Widgets.paragraph(
                                "Each sets the screens up for you. Undo brings your own settings back.", "note"));
        for (Lesson lesson : model.lessons) {
            page.getChildren()
                    .add(Widgets.withId(
                            choice(lesson.title(), () -> controller.start(lesson)),
                            "lesson-" + (model.lessons.indexOf(lesson) + 1)));
        }
    }

    private void showInPanel(LessonModel.Place place) {
        page.getChildren()
                .addAll(
                        Widgets.paragraph(place.lesson().title(), "lesson-title"),
                        Widgets.paragraph(
                                "Step " + (place.index() + 1) + " of "
                                        + place.lesson().steps().size(),
                                "note"),
                        bound("lesson-text", model.text));
        page.getChildren().addAll(task(place.step()));
        page.getChildren().add(bound("lesson-reveal", model.reveal));
        panelFoot.getChildren().add(turner);
    }

    /** The answer takes the place of the text, since a band has no room for both. */
    private void showInBand(LessonModel.Place place) {
        VBox words = Widgets.stretched(Widgets.styled(
                new VBox(
                        Widgets.paragraph(
                                place.lesson().title() + "  ·  " + (place.index() + 1) + "/"
                                        + place.lesson().steps().size(),
                                "lesson-title"),
                        Widgets.shownWhile(bound("lesson-text", model.text), model.reveal.isEmpty()),
                        bound("lesson-reveal", model.reveal)),
                "words"));
        VBox task = Widgets.styled(new VBox(task(place.step()).toArray(Node[]::new)), "task");
        task.setManaged(!task.getChildren().isEmpty());
        VBox.setVgrow(tray, Priority.ALWAYS);
        band.getChildren().addAll(words, task, Widgets.styled(new VBox(tray, turner), "handles"));
    }

    /** What the reader is asked to predict or to reach. */
    private List<Node> task(Lesson.Step step) {
        List<Node> nodes = new ArrayList<>();
        step.question().ifPresent(question -> {
            nodes.add(Widgets.paragraph(question.ask(), "ask"));
            IntStream.range(0, question.options().size()).forEach(option -> nodes.add(option(question, option)));
        });
        if (step.challenge().isPresent()) {
            nodes.add(goals());
            nodes.add(Widgets.styled(
                    Widgets.button(
                            "lesson-solution",
                            "Show a solution",
                            Feather.EYE,
                            "Sets the controls to one solution.",
                            controller::showSolution),
                    Styles.FLAT,
                    Styles.SMALL));
        }
        return nodes;
    }

    private Node option(Lesson.Question question, int option) {
        Button button = Widgets.withId(
                choice(question.options().get(option), () -> controller.predict(option)),
                "lesson-option-" + (option + 1));
        button.disableProperty().bind(model.prediction.map(OptionalInt::isPresent));
        button.graphicProperty()
                .bind(model.prediction.map(chosen -> chosen.isEmpty()
                        ? null
                        : option == question.answer()
                                ? Widgets.styled(new FontIcon(Feather.CHECK_CIRCLE), "right")
                                : option == chosen.getAsInt()
                                        ? Widgets.styled(new FontIcon(Feather.X_CIRCLE), "wrong")
                                        : null));
        return button;
    }

    private Node goals() {
        VBox list = Widgets.styled(new VBox(), "checks");
        ObjectProperty<List<LessonModel.Goal>> goals = new SimpleObjectProperty<>(List.of());
        list.setUserData(goals);
        goals.bind(model.goals);
        Widgets.onValue(goals, now -> {
            list.getChildren()
                    .setAll(now.stream()
                            .map(goal -> Widgets.check(goal.met(), goal.text()))
                            .toList());
            if (!now.isEmpty() && now.stream().allMatch(LessonModel.Goal::met)) {
                list.getChildren().add(Widgets.withId(Widgets.paragraph("Solved!", "solved"), "lesson-solved"));
            }
        });
        return list;
    }

    private static Label bound(String id, StringProperty text) {
        Label label = Widgets.withId(Widgets.paragraph("", "lesson-text"), id);
        label.textProperty().bind(text);
        return label;
    }

    private static Button choice(String text, Runnable action) {
        Button button = Widgets.styled(Widgets.stretched(new Button(text)), "option");
        button.setMnemonicParsing(false);
        button.setWrapText(true);
        button.setMinHeight(Region.USE_PREF_SIZE);
        button.setOnAction(event -> action.run());
        return button;
    }
}
