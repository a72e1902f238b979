package lipsam.screen.ui;

import java.nio.file.Path;
import javafx.scene.Node;

/** One screen, as the window sees it. */
public interface Screen {
    Node root();

    /** Takes a file that was dropped on the window or opened from the menu. */
    default void open(Path file) {}

    /** What the Run key does. */
    default void run() {}

    default void step() {}

    default void stop() {}

    /** Halts an animation, so that {@link #run()} will start one. */
    default void pause() {}

    /** Saves what would otherwise be lost with the window. It must be quick. */
    default void close() {}
}
