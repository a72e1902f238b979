package lipsam.screen.ui;

import java.nio.file.Path;
import java.util.Optional;
import javafx.scene.Node;
import lipsam.setting.NumberParameter;

/** One screen, as the window sees it. */
public interface Screen {
    Node root();

    /** Takes a file that was dropped on the window or opened from the menu. */
    default void open(Path file) {}

    /** What makes this screen a map over a control's number, if it can be one. */
    default Optional<Runnable> exploring(NumberParameter control) {
        return Optional.empty();
    }

    /** What the Run key does. */
    default void run() {}

    default void step() {}

    default void stop() {}

    /** Halts an animation, so that {@link #run()} will start one. */
    default void pause() {}

    /** Saves what would otherwise be lost with the window. It must be quick. */
    default void close() {}
}
