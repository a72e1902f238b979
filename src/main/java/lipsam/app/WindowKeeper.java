package lipsam.app;

import java.util.stream.Stream;
import javafx.animation.PauseTransition;
import javafx.geometry.Rectangle2D;
import javafx.stage.Screen;
import javafx.stage.Stage;
import javafx.util.Duration;
import lipsam.core.InputException;
import lipsam.screen.workspace.Home;
import lipsam.screen.workspace.WindowPlace;

/** Opens the window where it last stood, and notes where it stands. */
final class WindowKeeper {
    private static final double FIRST_WIDTH = 1480;
    private static final double FIRST_HEIGHT = 900;
    private static final double LEAST_WIDTH = 960;
    private static final double LEAST_HEIGHT = 540;

    /** A window manager reports a new size before it says that the window is maximised, so sizes count only at rest. */
    private static final Duration REST = Duration.millis(300);

    private static final int ATTEMPTS = 5;
    private static final Duration BETWEEN_ATTEMPTS = Duration.millis(120);

    private final Stage stage;
    private final Home home;
    private WindowPlace place;

    WindowKeeper(Stage stage, Home home) {
        this.stage = stage;
        this.home = home;
        place = fitted(home.windowPlace().orElseGet(WindowKeeper::first));
    }

    void show() {
        Rectangle2D desktop = Screen.getPrimary().getVisualBounds();
        stage.setMinWidth(Math.min(LEAST_WIDTH, desktop.getWidth()));
        stage.setMinHeight(Math.min(LEAST_HEIGHT, desktop.getHeight()));
        insist(ATTEMPTS);
        stage.show();
    }

    /** Under Openbox, GTK falls back to its smallest size just after the window is up, so the place is asked for again. */
    private void insist(int attemptsLeft) {
        if (attemptsLeft == 0 || stage.isFullScreen()) {
            stage.setMaximized(place.maximised());
            follow();
            return;
        }
        stage.setX(place.x());
        stage.setY(place.y());
        stage.setWidth(place.width());
        stage.setHeight(place.height());
        PauseTransition pause = new PauseTransition(BETWEEN_ATTEMPTS);
        pause.setOnFinished(event -> insist(attemptsLeft - 1));
        pause.play();
    }

    /** A place that cannot be kept is no reason to hold up closing. */
    void save() {
        try {
            home.saveWindowPlace(place);
        } catch (InputException fault) {
            System.err.println(fault.getMessage());
        }
    }

    private void follow() {
        PauseTransition rest = new PauseTransition(REST);
        rest.setOnFinished(event -> {
            if (!stage.isFullScreen() && !stage.isIconified()) {
                place = stage.isMaximized()
                        ? new WindowPlace(place.x(), place.y(), place.width(), place.height(), true)
                        : new WindowPlace(stage.getX(), stage.getY(), stage.getWidth(), stage.getHeight(), false);
            }
        });
        Stream.of(
                        stage.xProperty(),
                        stage.yProperty(),
                        stage.widthProperty(),
                        stage.heightProperty(),
                        stage.maximizedProperty())
                .forEach(property -> property.addListener(changed -> rest.playFromStart()));
    }

    private static WindowPlace first() {
        Rectangle2D desktop = Screen.getPrimary().getVisualBounds();
        return new WindowPlace(
                desktop.getMinX() + (desktop.getWidth() - FIRST_WIDTH) / 2,
                desktop.getMinY() + (desktop.getHeight() - FIRST_HEIGHT) / 2,
                FIRST_WIDTH,
                FIRST_HEIGHT,
                desktop.getWidth() <= FIRST_WIDTH);
    }

    /** Onto the display that shows its middle, or the main one if that display is gone. */
    private static WindowPlace fitted(WindowPlace wanted) {
        Rectangle2D desktop = Screen.getScreensForRectangle(
                        wanted.x() + wanted.width() / 2, wanted.y() + wanted.height() / 2, 1, 1)
                .stream()
                .findFirst()
                .orElse(Screen.getPrimary())
                .getVisualBounds();
        return new WindowPlace(
                        wanted.x(),
                        wanted.y(),
                        Math.max(LEAST_WIDTH, wanted.width()),
                        Math.max(LEAST_HEIGHT, wanted.height()),
                        wanted.maximised())
                .within(desktop.getMinX(), desktop.getMinY(), desktop.getWidth(), desktop.getHeight());
    }
}
