package lipsam.app;

import javafx.geometry.Bounds;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.input.ContextMenuEvent;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.stage.Stage;

/** Opens the menu of the focused control or plot with the menu key or Shift+F10. JavaFX does so only on Windows. */
final class MenuKey {
    private MenuKey() {}

    static void install(Stage stage) {
        if (!System.getProperty("os.name").startsWith("Windows")) {
            stage.addEventFilter(KeyEvent.KEY_PRESSED, MenuKey::press);
        }
    }

    private static void press(KeyEvent event) {
        if ((event.getCode() == KeyCode.CONTEXT_MENU || (event.getCode() == KeyCode.F10 && event.isShiftDown()))
                && event.getTarget() instanceof Node focused) {
            event.consume();
            Bounds bounds = focused.getLayoutBounds();
            Point2D inScene = focused.localToScene(bounds.getCenterX(), bounds.getCenterY());
            Point2D onScreen = focused.localToScreen(bounds.getCenterX(), bounds.getCenterY());
            focused.fireEvent(new ContextMenuEvent(
                    ContextMenuEvent.CONTEXT_MENU_REQUESTED,
                    inScene.getX(),
                    inScene.getY(),
                    onScreen.getX(),
                    onScreen.getY(),
                    true,
                    null));
        }
    }
}
