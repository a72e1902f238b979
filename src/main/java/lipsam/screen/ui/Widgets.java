package lipsam.screen.ui;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Control;
import javafx.scene.control.Label;
import javafx.scene.control.MenuItem;
import javafx.scene.control.ProgressBar;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.RowConstraints;
import javafx.scene.layout.VBox;
import javafx.util.Duration;
import lipsam.lipschitz.bound.Condition;
import lipsam.setting.Glossary;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** Small nodes that look the same on every screen. */
public final class Widgets {
    private Widgets() {}

    /** The node id of a parameter's control, by which lessons and tests find it. */
    public static String idOf(String key) {
        return key.replace('.', '-');
    }

    public static <T extends Node> T styled(T node, String... styleClasses) {
        node.getStyleClass().addAll(styleClasses);
        return node;
    }

    public static <T extends Node> T withId(T node, String id) {
        node.setId(id);
        return node;
    }

    /** Gives a control its tooltip and what a screen reader says of it. */
    public static <T extends Control> T described(T control, String name, String help) {
        Tooltip tooltip = new Tooltip(Glossary.explain(name, help));
        tooltip.setWrapText(true);
        tooltip.setMaxWidth(360);
        tooltip.setShowDuration(Duration.INDEFINITE);
        control.setTooltip(tooltip);
        control.setAccessibleText(name);
        control.setAccessibleHelp(help);
        return control;
    }

    public static Button button(String id, String text, Ikon icon, String help, Runnable action) {
        Button button = described(new Button(text, new FontIcon(icon)), text, help);
        button.setMinWidth(Region.USE_PREF_SIZE);
        button.setOnAction(event -> action.run());
        return withId(button, id);
    }

    public static Button iconButton(String id, String name, Ikon icon, String help, Runnable action) {
        Button button = styled(button(id, name, icon, help, action), Styles.BUTTON_ICON);
        button.setText("");
        return button;
    }

    /** Scrolls up and down. JavaFX would keep a picture of all its content, and draw that anew for every small change. */
    public static ScrollPane scrolling(Node content) {
        ScrollPane scroll = new ScrollPane(content);
        scroll.setFitToWidth(true);
        scroll.setHbarPolicy(ScrollPane.ScrollBarPolicy.NEVER);
        scroll.skinProperty()
                .addListener(skinned -> scroll.getChildrenUnmodifiable().forEach(part -> part.setCache(false)));
        return scroll;
    }

    public static ProgressBar progressBar(String name, String help) {
        return styled(stretched(described(new ProgressBar(0), name, help)), Styles.SMALL);
    }

    public static MenuItem item(String text, Runnable action) {
        MenuItem item = new MenuItem(text);
        item.setMnemonicParsing(false);
        item.setOnAction(event -> action.run());
        return item;
    }

    /** Wraps, and takes no room while it is empty. */
    public static Label paragraph(String text, String... styleClasses) {
        Label label = styled(new Label(text), styleClasses);
        label.setWrapText(true);
        label.setMinHeight(Region.USE_PREF_SIZE);
        return shownWhile(label, label.textProperty().isNotEmpty());
    }

    public static <T extends Node> T shownWhile(T node, ObservableValue<Boolean> condition) {
        node.visibleProperty().bind(condition);
        node.managedProperty().bind(node.visibleProperty());
        return node;
    }

    public static VBox section(String title, Node... controls) {
        VBox section = styled(new VBox(styled(new Label(title.toUpperCase(Locale.ROOT)), "section-title")), "section");
        section.getChildren().addAll(controls);
        return section;
    }

    public static HBox row(Node... nodes) {
        return styled(new HBox(nodes), "row");
    }

    public static <T extends Region> T stretched(T region) {
        region.setMaxWidth(Double.MAX_VALUE);
        HBox.setHgrow(region, Priority.ALWAYS);
        return region;
    }

    public static Region spacer() {
        return stretched(new Region());
    }

    /** Equal cells, filled row by row, that take all the height there is. */
    public static GridPane grid(int columns, Node... cells) {
        GridPane grid = styled(new GridPane(), "plots");
        for (int i = 0; i < cells.length; i++) {
            grid.add(cells[i], i % columns, i / columns);
        }
        for (int column = 0; column < columns; column++) {
            ColumnConstraints share = new ColumnConstraints();
            share.setPercentWidth(100.0 / columns);
            grid.getColumnConstraints().add(share);
        }
        for (int row = 0; row < grid.getRowCount(); row++) {
            RowConstraints share = new RowConstraints();
            share.setPercentHeight(100.0 / grid.getRowCount());
            grid.getRowConstraints().add(share);
        }
        grid.setPrefHeight(0);
        VBox.setVgrow(grid, Priority.ALWAYS);
        return grid;
    }

    /** A line with a tick or a cross. */
    public static Label check(boolean holds, String text) {
        Label label = paragraph(text, "check", holds ? "holds" : "fails");
        label.setGraphic(new FontIcon(holds ? Feather.CHECK_CIRCLE : Feather.X_CIRCLE));
        label.setAccessibleText((holds ? "Holds: " : "Fails: ") + text);
        return label;
    }

    /** The conditions, each with its evidence. */
    public static VBox conditions(ObservableValue<List<Condition>> conditions) {
        VBox list = styled(new VBox(), "checks");
        onValue(
                conditions,
                now -> list.getChildren()
                        .setAll(now.stream()
                                .map(each -> check(
                                        each.holds(),
                                        each.statement() + " ("
                                                + each.evidence().word() + ")"))
                                .toList()));
        return list;
    }

    /** Calls the listener now and at every change. */
    public static <T> void onValue(ObservableValue<T> value, Consumer<T> listener) {
        listener.accept(value.getValue());
        value.addListener((property, before, after) -> listener.accept(after));
    }
}
