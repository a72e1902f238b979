package lipsam.screen.restore.ui;

import java.util.ArrayList;
import java.util.List;
import javafx.beans.binding.Bindings;
import javafx.beans.value.ObservableValue;
import javafx.css.PseudoClass;
import javafx.geometry.HPos;
import javafx.scene.AccessibleRole;
import javafx.scene.control.Label;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import lipsam.chart.Description;
import lipsam.screen.ViewSettings;
import lipsam.screen.restore.Loop;
import lipsam.screen.ui.PictureView;
import lipsam.screen.ui.Session;
import lipsam.screen.ui.Widgets;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** Draws a loop as a ring of small live pictures. Pointing at one, or tabbing to it, chooses it and explains it. */
final class LoopView extends VBox {
    private static final PseudoClass CHOSEN = PseudoClass.getPseudoClass("chosen");

    private final Session session;
    private final GridPane ring = Widgets.styled(new GridPane(), "ring");
    private final Label sentence = Widgets.withId(Widgets.paragraph("", "sentence"), "restore-stage-sentence");
    private final List<Box> boxes = new ArrayList<>();

    private record Box(VBox root, Label name, PictureView picture) {}

    LoopView(Session session, ObservableValue<Loop> loop) {
        this.session = session;
        getStyleClass().add("loop");
        VBox.setVgrow(ring, Priority.ALWAYS);
        getChildren().addAll(ring, sentence);
        Widgets.onValue(loop, this::show);
        session.settings.follow(now -> now.get(ViewSettings.STAGE), stage -> show(loop.getValue()));
    }

    private void show(Loop loop) {
        if (loop.stages().size() != boxes.size()) {
            layOut(loop.stages().size());
        }
        int chosen = loop.chosen(session.settings.get());
        for (int i = 0; i < boxes.size(); i++) {
            Loop.Station stage = loop.stages().get(i);
            Box box = boxes.get(i);
            box.name.setText(stage.name());
            box.picture.setPicture(stage.chart().thumbnail());
            // Worked out only if a screen reader asks.
            box.root
                    .accessibleTextProperty()
                    .bind(Bindings.createStringBinding(
                            () -> stage.name() + ". " + stage.sentence() + " " + Description.of(stage.chart())));
            box.root.pseudoClassStateChanged(CHOSEN, i == chosen);
        }
        sentence.setText(
                boxes.isEmpty() ? loop.message() : loop.stages().get(chosen).sentence());
    }

    /** Clockwise in two rows. Boxes stand in the even columns and rows, and arrows between them. */
    private void layOut(int count) {
        boxes.clear();
        ring.getChildren().clear();
        ring.setManaged(count > 0);
        if (count == 0) {
            return;
        }
        int lastColumn = count - 2;
        for (int i = 0; i < count; i++) {
            boolean upper = i < count / 2;
            int column = upper ? 2 * i : 2 * (count - 1 - i);
            int row = upper ? 0 : 2;
            boxes.add(box(i + 1));
            ring.add(boxes.get(i).root, column, row);
            if (column == (upper ? lastColumn : 0)) {
                addArrow(upper ? Feather.ARROW_DOWN : Feather.ARROW_UP, column, 1);
            } else {
                addArrow(upper ? Feather.ARROW_RIGHT : Feather.ARROW_LEFT, column + (upper ? 1 : -1), row);
            }
        }
    }

    private void addArrow(Ikon direction, int column, int row) {
        FontIcon arrow = new FontIcon(direction);
        GridPane.setHalignment(arrow, HPos.CENTER);
        ring.add(arrow, column, row);
    }

    private Box box(int number) {
        Label name = new Label();
        PictureView picture = new PictureView(session.look());
        VBox.setVgrow(picture, Priority.ALWAYS);
        VBox root = Widgets.withId(Widgets.styled(new VBox(name, picture), "station"), "restore-stage-" + number);
        GridPane.setHgrow(root, Priority.ALWAYS);
        GridPane.setVgrow(root, Priority.ALWAYS);
        root.setFocusTraversable(true);
        root.setAccessibleRole(AccessibleRole.IMAGE_VIEW);
        Runnable choose = () -> session.settings.set(ViewSettings.STAGE, (double) number);
        // A move, not an entry: a pointer that merely rests here must not overrule a lesson's choice.
        root.setOnMouseMoved(event -> choose.run());
        root.setOnMousePressed(event -> choose.run());
        root.focusVisibleProperty().addListener((property, before, tabbedTo) -> {
            if (tabbedTo) {
                choose.run();
            }
        });
        return new Box(root, name, picture);
    }
}
