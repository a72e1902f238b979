package lipsam.screen.lesson.ui;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javafx.scene.Node;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import lipsam.screen.ui.Widgets;

/** Borrows a screen's own controls for a presented step, so that they behave there exactly as they do at home. */
final class ControlTray {
    final VBox root = Widgets.styled(new VBox(), "tray");

    /** Each borrowed control, by the placeholder that keeps its place. */
    private final Map<Node, Node> borrowed = new HashMap<>();

    /** A setting that has no control on this screen is left out. */
    void borrow(Node screen, List<String> keys) {
        screen.applyCss();
        for (String key : keys) {
            Node control = screen.lookup("#" + Widgets.idOf(key));
            if (control != null && control.getParent() instanceof Pane) {
                Node placeholder = new Region();
                placeholder.setManaged(false);
                swap(control, placeholder);
                borrowed.put(placeholder, control);
                root.getChildren().add(control);
            }
        }
    }

    void giveBack() {
        root.getChildren().clear();
        borrowed.forEach(ControlTray::swap);
        borrowed.clear();
    }

    private static void swap(Node leaving, Node coming) {
        List<Node> siblings = ((Pane) leaving.getParent()).getChildren();
        siblings.set(siblings.indexOf(leaving), coming);
    }
}
