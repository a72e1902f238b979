package lipsam.screen.ui;

import java.util.List;
import java.util.Locale;
import javafx.scene.Node;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** A section of controls that are rarely needed, shown on demand. */
public final class Fold extends VBox {
    private final ToggleButton heading;

    public Fold(String id, String title, List<Node> controls) {
        heading = Widgets.withId(
                Widgets.styled(
                        Widgets.stretched(Widgets.described(
                                new ToggleButton(title.toUpperCase(Locale.ROOT)),
                                title,
                                "Shows or hides these controls.")),
                        "fold-title"),
                id);
        heading.graphicProperty()
                .bind(heading.selectedProperty()
                        .map(open -> new FontIcon(open ? Feather.CHEVRON_DOWN : Feather.CHEVRON_RIGHT)));
        VBox content = Widgets.styled(new VBox(controls.toArray(Node[]::new)), "section");
        getChildren().addAll(heading, Widgets.shownWhile(content, heading.selectedProperty()));
        getStyleClass().add("section");
    }

    void open() {
        heading.setSelected(true);
    }
}
