package lipsam.app;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.Scene;
import javafx.scene.control.Labeled;
import javafx.scene.control.ScrollPane;
import javafx.scene.text.Text;
import lipsam.screen.Spotlight;
import lipsam.screen.ui.ChartView;
import lipsam.screen.ui.Widgets;
import org.kordamp.ikonli.javafx.FontIcon;

/** What someone at the back of a lecture hall could not make out in a presented step. */
final class BackRow {
    private static final double LEAST_WIDTH = 400;
    private static final double LEAST_HEIGHT = 220;
    private static final double LEAST_TYPE = 14;

    private BackRow() {}

    static List<String> complaints(Scene scene, Spotlight spotlight) {
        Parent root = scene.getRoot();
        root.applyCss();
        root.layout();
        List<String> complaints = new ArrayList<>();
        List<Node> plots = ((Parent) root.lookup(".plot-area .plots")).getChildrenUnmodifiable();
        List<String> named = spotlight.plots().stream()
                .map(name -> "plot-" + spotlight.screen().id() + "-" + name)
                .toList();
        if (!plots.stream().map(Node::getId).toList().equals(named)) {
            complaints.add("The plots are " + plots);
        }
        List<Node> controls = ((Parent) root.lookup(".tray")).getChildrenUnmodifiable();
        if (isOnShow(root.lookup(".control-panel"))
                || !controls.stream()
                        .filter(BackRow::isOnShow)
                        .map(Node::getId)
                        .toList()
                        .equals(spotlight.controls().stream().map(Widgets::idOf).toList())) {
            complaints.add("The controls are " + controls);
        }
        plots.stream()
                .filter(plot -> !isLarge(plot) || !isWhollyInView(plot))
                .forEach(plot -> complaints.add("Too small, or cut: " + plot.getId() + " "
                        + (plot instanceof ChartView chart ? chart.picture().placement() : plot.getLayoutBounds())));
        for (Node node : root.lookupAll("*")) {
            if (node instanceof Labeled label
                    && isOnShow(label)
                    && label.getText() != null
                    && !label.getText().isEmpty()
                    && !isReadable(label)) {
                complaints.add("Too small, or cut: " + label.getText());
            }
        }
        return complaints;
    }

    static boolean isOnShow(Node node) {
        return node == null || (node.isVisible() && node.getOpacity() > 0 && isOnShow(node.getParent()));
    }

    /** A diagram has no axes, so all of it counts. */
    private static boolean isLarge(Node plot) {
        return plot instanceof ChartView chart
                ? chart.picture()
                        .placement()
                        .filter(data -> data.width() >= LEAST_WIDTH
                                && data.height() >= LEAST_HEIGHT
                                && data.tickSize() >= LEAST_TYPE)
                        .isPresent()
                : plot.getLayoutBounds().getWidth() >= LEAST_WIDTH
                        && plot.getLayoutBounds().getHeight() >= LEAST_HEIGHT;
    }

    /** A label that lacks room gives its text node a shortened text. An icon is a text node too. */
    private static boolean isReadable(Labeled label) {
        return label.getFont().getSize() >= LEAST_TYPE
                && isWhollyInView(label)
                && label.getChildrenUnmodifiable().stream()
                        .noneMatch(child -> child instanceof Text drawn
                                && !(child instanceof FontIcon)
                                && !drawn.getText().equals(label.getText()));
    }

    /** Inside the window, and inside every scroll pane around it. */
    private static boolean isWhollyInView(Node node) {
        Bounds own = node.localToScene(node.getLayoutBounds());
        return Stream.iterate(node.getParent(), Objects::nonNull, Node::getParent)
                .filter(around -> around instanceof ScrollPane || around.getParent() == null)
                .allMatch(
                        around -> around.localToScene(around.getLayoutBounds()).contains(own));
    }
}
