package lipsam.app;

import atlantafx.base.theme.PrimerDark;
import atlantafx.base.theme.PrimerLight;
import atlantafx.base.theme.Styles;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.application.Application;
import javafx.beans.binding.Bindings;
import javafx.css.PseudoClass;
import javafx.scene.Group;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.Scene;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.TableView;
import javafx.scene.image.Image;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import javafx.scene.paint.Color;
import javafx.scene.text.Font;
import javafx.stage.Stage;
import lipsam.chart.Fonts;
import lipsam.core.InputException;
import lipsam.core.Resources;
import lipsam.io.sound.SoundSystem;
import lipsam.screen.ScreenId;
import lipsam.screen.ViewSettings;
import lipsam.screen.bound.ui.BoundController;
import lipsam.screen.compare.ui.CompareController;
import lipsam.screen.continuity.ui.ContinuityController;
import lipsam.screen.explore.ui.ExploreController;
import lipsam.screen.lesson.ui.LessonController;
import lipsam.screen.mask.ui.MaskController;
import lipsam.screen.restore.ui.RestoreController;
import lipsam.screen.train.ui.TrainController;
import lipsam.screen.ui.Drops;
import lipsam.screen.ui.Prompts;
import lipsam.screen.ui.Screen;
import lipsam.screen.ui.Session;
import lipsam.screen.ui.SettingsStore;
import lipsam.screen.ui.Widgets;
import lipsam.screen.workspace.AllSettings;
import lipsam.screen.workspace.Home;
import lipsam.setting.Settings;
import org.controlsfx.control.StatusBar;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** The window: puts the frame around the screens, and applies the theme and presenter mode. */
final class Workbench {
    static final String NAME = "LipsAM Workbench";
    static final String STYLES = "styles/workbench.css";
    static final String ICON = "icons/workbench.png";

    private static final PseudoClass PRESENTING = PseudoClass.getPseudoClass("presenting");
    private static final PseudoClass SPOTLIT = PseudoClass.getPseudoClass("spotlit");

    final Session session;
    final Documents documents;

    private final LessonController lessons;
    private final Menus menus;
    private final StackPane centre = new StackPane();

    Workbench(Stage stage, Home home, Prompts prompts, SoundSystem sound) {

        Optional<Settings> last = Optional.empty();
        String problem = "";
        try {
            last = home.lastState();
        } catch (InputException fault) {
            problem = "The last state could not be restored. " + fault.getMessage();
        }
        session = new Session(
                new SettingsStore(last.orElse(AllSettings.OPENING), AllSettings::reconcile),
                AllSettings.OPENING,
                home.shelf(),
                home.takes(),
                prompts,
                sound,
                Workbench::screen);
        session.notice.set(problem);
        // Before the first control is made, or JavaFX loads its own theme too.
        Fonts.FILES.forEach(file -> Font.loadFont(Resources.open(file), 12));
        session.settings.follow(
                now -> now.get(ViewSettings.DARK),
                dark -> Application.setUserAgentStylesheet(
                        (dark ? new PrimerDark() : new PrimerLight()).getUserAgentStylesheet()));
        lessons = new LessonController(session, home.lessonDrafts());
        documents = new Documents(session, home, lessons::openFile);
        menus = new Menus(session, stage, documents, lessons);

        Scene scene = new Scene(new Group());
        scene.fillProperty()
                .bind(session.look()
                        .map(look -> Color.rgb(
                                look.background().getRed(),
                                look.background().getGreen(),
                                look.background().getBlue())));
        scene.getStylesheets().add(Resources.url(STYLES));
        scene.addEventFilter(KeyEvent.KEY_PRESSED, this::turnPages);
        scene.addEventHandler(KeyEvent.KEY_PRESSED, this::leave);
        stage.setScene(scene);
        stage.titleProperty().bind(documents.title());
        stage.getIcons().add(new Image(Resources.url(ICON)));
        stage.setFullScreenExitKeyCombination(KeyCombination.NO_MATCH);
        stage.setFullScreenExitHint("");
        session.presenting.addListener((property, before, on) -> {
            scene.getRoot().pseudoClassStateChanged(PRESENTING, on);
            stage.setFullScreen(on);
        });
        session.settings.follow(now -> now.get(ViewSettings.SCREEN), screen -> {
            session.enlarged.set(Optional.empty());
            showCentre();
        });
        session.spotlight.addListener(
                (property, before, after) -> scene.getRoot().pseudoClassStateChanged(SPOTLIT, after.isPresent()));
        session.enlarged.addListener((property, before, after) -> showCentre());
        // Last, since whatever is added to a scene has its styles matched at once.
        scene.setRoot(frame(last.isEmpty()));
    }

    /** Each thing is saved even if another fails, and nothing can be shown any more. */
    void close() {
        session.silence();
        Stream.concat(
                        Stream.<Runnable>of(documents::close),
                        session.builtScreens().stream().map(screen -> screen::close))
                .forEach(save -> {
                    try {
                        save.run();
                    } catch (InputException fault) {
                        System.err.println(fault.getMessage());
                    }
                });
    }

    private static Screen screen(Session session, ScreenId id) {
        return switch (id) {
            case CONTINUITY -> new ContinuityController(session);
            case MASK -> new MaskController(session);
            case BOUND -> new BoundController(session);
            case RESTORE -> new RestoreController(session);
            case EXPLORE -> new ExploreController(session);
            case TRAIN -> new TrainController(session);
            case COMPARE -> new CompareController(session);
        };
    }

    private Parent frame(boolean firstStart) {
        centre.setMinSize(0, 0);
        centre.setPrefHeight(0);
        VBox.setVgrow(centre, Priority.ALWAYS);
        BorderPane frame = new BorderPane(
                new VBox(notice(), centre, lessons.band()),
                menus.bar(),
                lessons.panel(),
                Widgets.shownWhile(statusBar(firstStart), session.showsEverything()),
                Widgets.shownWhile(SideBar.of(session, lessons), session.showsEverything()));
        Drops.accept(frame, documents::open);
        // Collapsed rather than hidden, which would switch its shortcuts off.
        menus.bar().managedProperty().bind(session.presenting.not());
        menus.bar()
                .opacityProperty()
                .bind(Bindings.when(session.presenting).then(0).otherwise(1));
        menus.bar().mouseTransparentProperty().bind(session.presenting);
        return Widgets.styled(frame, "frame");
    }

    /** The screen stays in the scene under an enlarged plot, so that its work and its focus go on. */
    private void showCentre() {
        Node screen = session.currentScreen().root();
        Optional<Node> enlarged = session.enlarged.get();
        screen.setVisible(enlarged.isEmpty());
        centre.getChildren().retainAll(screen);
        if (centre.getChildren().isEmpty()) {
            centre.getChildren().add(screen);
        }
        enlarged.ifPresent(centre.getChildren()::add);
        session.status.set(enlarged.isPresent() ? "Press Esc to go back." : "");
    }

    private Node notice() {
        Label text = Widgets.withId(Widgets.stretched(Widgets.paragraph("")), "notice");
        text.textProperty().bind(session.notice);
        text.setGraphic(new FontIcon(Feather.ALERT_TRIANGLE));
        Button close = Widgets.styled(
                Widgets.iconButton(
                        "notice-close",
                        "Dismiss",
                        Feather.X,
                        "Dismisses this message (Esc).",
                        () -> session.notice.set("")),
                Styles.FLAT);
        return Widgets.shownWhile(Widgets.styled(Widgets.row(text, close), "notice"), session.notice.isNotEmpty());
    }

    private Node statusBar(boolean firstStart) {
        StatusBar bar = new StatusBar();
        bar.textProperty().bind(session.status);
        bar.progressProperty().bind(session.progress);
        bar.setFocusTraversable(false);
        Label readout = Widgets.withId(new Label(), "readout");
        readout.textProperty().bind(session.readout);
        bar.getRightItems().add(readout);
        if (firstStart) {
            Button tour = Widgets.styled(
                    Widgets.button(
                            "tour-offer",
                            "New here? Take the two-minute tour",
                            Feather.COMPASS,
                            "Shows each screen in turn. It is also in the Help menu.",
                            lessons::startTour),
                    Styles.ACCENT,
                    "offer");
            bar.getLeftItems().add(tour);
            lessons.open.addListener(
                    (property, before, after) -> bar.getLeftItems().clear());
        }
        return bar;
    }

    /** A presenter's clicker sends these keys, and a focused scroll pane or table would swallow them. */
    private void turnPages(KeyEvent event) {
        boolean forward = event.getCode() == KeyCode.PAGE_DOWN;
        if ((forward || event.getCode() == KeyCode.PAGE_UP)
                && (session.presenting.get() || !(event.getTarget() instanceof TableView))) {
            menus.turn(forward ? 1 : -1);
            event.consume();
        }
    }

    private void leave(KeyEvent event) {
        if (event.getCode() != KeyCode.ESCAPE) {
            return;
        }
        if (session.enlarged.get().isPresent()) {
            session.enlarged.set(Optional.empty());
        } else if (!session.notice.get().isEmpty()) {
            session.notice.set("");
        } else {
            session.presenting.set(false);
        }
    }
}
