package lipsam.app;

import java.nio.file.Path;
import java.util.List;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.collections.ListChangeListener;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.input.KeyCombination;
import javafx.stage.Stage;
import lipsam.screen.ScreenId;
import lipsam.screen.ViewSettings;
import lipsam.screen.lesson.ui.EditorController;
import lipsam.screen.lesson.ui.LessonController;
import lipsam.screen.ui.Prompts;
import lipsam.screen.ui.Session;
import lipsam.screen.ui.Widgets;

/** The menu bar, and with it every shortcut. */
final class Menus {
    private final Session session;
    private final Stage stage;
    private final Documents documents;
    private final LessonController lessons;
    private final MenuBar bar = new MenuBar();

    Menus(Session session, Stage stage, Documents documents, LessonController lessons) {
        this.session = session;
        this.stage = stage;
        this.documents = documents;
        this.lessons = lessons;
        bar.setUseSystemMenuBar(true);
        bar.getMenus().addAll(file(), edit(), view(), run(), lesson(), help());
        MenuKey.install(stage);
        stage.setOnCloseRequest(event -> {
            event.consume();
            quit();
        });
    }

    MenuBar bar() {
        return bar;
    }

    /** Through the steps of an open lesson, and otherwise through the screens. */
    void turn(int direction) {
        if (!lessons.inLesson().get()) {
            List<ScreenId> screens = ViewSettings.SCREEN.choices();
            session.settings.set(
                    ViewSettings.SCREEN,
                    screens.get(Math.floorMod(
                            screens.indexOf(session.settings.get(ViewSettings.SCREEN)) + direction, screens.size())));
        } else if (direction > 0) {
            lessons.next();
        } else {
            lessons.previous();
        }
    }

    private Menu file() {
        Menu recent = new Menu("Open recent");
        Runnable list = () -> {
            recent.getItems()
                    .setAll(documents.recent().stream()
                            .map(path -> Widgets.item(path.toString(), () -> documents.open(path)))
                            .toList());
            recent.setDisable(recent.getItems().isEmpty());
        };
        list.run();
        documents.recent().addListener((ListChangeListener<Path>) change -> list.run());
        return new Menu(
                "_File",
                null,
                item("New workspace", "Shortcut+N", documents::startAfresh),
                item("Open workspace…", "Shortcut+O", documents::chooseWorkspace),
                recent,
                item("Save workspace", "Shortcut+S", documents::save),
                item("Save workspace as…", "Shortcut+Shift+S", documents::saveAs),
                new SeparatorMenuItem(),
                item(
                        "Open audio…",
                        "Shortcut+I",
                        () -> session.prompts
                                .open("Open a recording, or clean sound", Prompts.FileType.AUDIO)
                                .ifPresent(documents::open)),
                Widgets.item(
                        "Open model…",
                        () -> session.prompts
                                .open("Open a model", Prompts.FileType.MODEL)
                                .ifPresent(
                                        path -> session.screen(ScreenId.RESTORE).open(path))),
                Widgets.item("Open lesson…", lessons::chooseFile),
                new SeparatorMenuItem(),
                item("Quit", "Shortcut+Q", this::quit));
    }

    private Menu edit() {
        MenuItem undo = item("Undo", "Shortcut+Z", session.settings::undo);
        MenuItem redo = item("Redo", "Shortcut+Shift+Z", session.settings::redo);
        undo.disableProperty().bind(session.settings.cannotUndo());
        redo.disableProperty().bind(session.settings.cannotRedo());
        return new Menu("_Edit", null, undo, redo);
    }

    private Menu view() {
        Menu view = new Menu("_View");
        for (ScreenId screen : ScreenId.values()) {
            view.getItems()
                    .add(item(
                            screen.label(),
                            "Shortcut+" + (view.getItems().size() + 1),
                            () -> session.settings.set(ViewSettings.SCREEN, screen)));
        }
        BooleanProperty dark = new SimpleBooleanProperty();
        session.settings.follow(now -> now.get(ViewSettings.DARK), dark::set);
        dark.addListener((property, before, on) -> session.settings.set(ViewSettings.DARK, on));
        view.getItems()
                .addAll(
                        new SeparatorMenuItem(),
                        item("Next screen or lesson step", "Page Down", () -> turn(1)),
                        item("Previous screen or lesson step", "Page Up", () -> turn(-1)),
                        new SeparatorMenuItem(),
                        toggle("Lessons", "Shortcut+L", lessons.open),
                        toggle("Controls", "F9", session.controlsShown),
                        toggle("Dark theme", "Shortcut+D", dark),
                        toggle("Presenter mode", "F11", session.presenting));
        return view;
    }

    private Menu run() {
        return new Menu(
                "_Run",
                null,
                item("Run or pause", "F5", () -> session.currentScreen().run()),
                item("Step", "F6", () -> session.currentScreen().step()),
                item("Stop", "F7", () -> {
                    session.silence();
                    session.currentScreen().stop();
                }));
    }

    private Menu lesson() {
        EditorController editor = lessons.editor;
        Menu copies = new Menu("New lesson from a copy");
        MenuItem edit = Widgets.item("Edit this lesson", lessons::editCurrent);
        edit.disableProperty().bind(lessons.inLesson().not());
        List<MenuItem> saving = List.of(
                Widgets.item("Save lesson", editor::save),
                Widgets.item("Save lesson as…", editor::saveAs),
                Widgets.item("Gather into one folder", editor::gather));
        saving.forEach(item -> item.disableProperty().bind(editor.editing().not()));
        MenuItem handout = Widgets.item("Export handout…", lessons::exportHandout);
        handout.disableProperty().bind(editor.editing().or(lessons.inLesson()).not());
        MenuItem stop = Widgets.item("Stop the handout", lessons.handouts::stop);
        stop.disableProperty().bind(lessons.handouts.busy().not());
        Menu menu = new Menu(
                "_Lesson",
                null,
                Widgets.item("New lesson", editor::startNew),
                copies,
                edit,
                item("Add as a step", "Shortcut+K", editor::addStep),
                new SeparatorMenuItem());
        menu.getItems().addAll(saving);
        menu.getItems().addAll(new SeparatorMenuItem(), handout, stop);
        menu.setOnShowing(event -> copies.getItems().setAll(lessons.copies()));
        return menu;
    }

    private Menu help() {
        return new Menu(
                "_Help",
                null,
                Widgets.item("Take the tour", lessons::startTour),
                Widgets.item(
                        "Glossary",
                        () -> Dialogs.own(Dialogs.glossary(), stage, "Glossary").show()),
                item(
                        "Keyboard shortcuts",
                        "F1",
                        () -> Dialogs.own(Dialogs.shortcuts(bar.getMenus()), stage, "Shortcuts")
                                .show()),
                Widgets.item(
                        "About " + Workbench.NAME,
                        () -> Dialogs.own(Dialogs.about(), stage, "About").show()));
    }

    private void quit() {
        lessons.editor.close(stage::close);
    }

    private static MenuItem item(String text, String keys, Runnable action) {
        MenuItem item = Widgets.item(text, action);
        item.setAccelerator(keys(keys));
        return item;
    }

    private static MenuItem toggle(String text, String keys, BooleanProperty state) {
        CheckMenuItem item = new CheckMenuItem(text);
        item.selectedProperty().bindBidirectional(state);
        item.setUserData(state);
        item.setAccelerator(keys(keys));
        return item;
    }

    private static KeyCombination keys(String keys) {
        return KeyCombination.keyCombination(keys);
    }
}
