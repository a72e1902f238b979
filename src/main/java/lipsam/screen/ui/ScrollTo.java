package lipsam.screen.ui;

import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.control.ScrollPane;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;

/** Brings a control into view in the panel that holds it. */
public final class ScrollTo {
    private ScrollTo() {}

    public static void reveal(Node node) {
        for (Node parent = node.getParent(); parent != null; parent = parent.getParent()) {
            if (parent instanceof Fold fold) {
                fold.open();
            } else if (parent instanceof ScrollPane scroll) {
                scroll.layout();
                Bounds place = scroll.getContent().sceneToLocal(node.localToScene(node.getLayoutBounds()));
                double window = scroll.getViewportBounds().getHeight();
                double hidden = scroll.getContent().getLayoutBounds().getHeight() - window;
                double top = scroll.getVvalue() * hidden;
                if (hidden > 0 && (place.getMinY() < top || place.getMaxY() > top + window)) {
                    scroll.setVvalue((place.getCenterY() - window / 2) / hidden);
                }
            }
        }
    }

    /** A scroll pane does not follow the keyboard by itself. */
    public static void followFocus(ScrollPane scroll) {
        scroll.addEventFilter(KeyEvent.KEY_RELEASED, event -> {
            if (event.getCode() == KeyCode.TAB && event.getTarget() instanceof Node focused) {
                reveal(focused);
            }
        });
    }
}
