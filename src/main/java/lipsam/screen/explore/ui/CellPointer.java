package lipsam.screen.explore.ui;

import java.util.Comparator;
import java.util.Optional;
import java.util.function.IntConsumer;
import javafx.beans.InvalidationListener;
import javafx.beans.WeakInvalidationListener;
import javafx.scene.Cursor;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.Region;
import lipsam.chart.Placement;
import lipsam.screen.explore.Panel;
import lipsam.screen.explore.Plan;
import lipsam.screen.ui.ChartView;
import lipsam.screen.ui.PictureView;
import lipsam.screen.ui.Widgets;

/** Lets the mouse or the arrow keys point at a plot's cells, frames the one that is pointed at, and opens it. */
final class CellPointer {
    /** The frame around a dot is this many pixels wide. */
    private static final double LEAST_SIZE = 14;

    private final ChartView view;
    private final ExploreModel model;
    private final String name;
    private final IntConsumer open;
    private final Region frame = Widgets.styled(new Region(), "cell-frame");
    private final InvalidationListener moved = changed -> placeFrame();

    private CellPointer(ChartView view, ExploreModel model, String name, IntConsumer open) {
        this.view = view;
        this.model = model;
        this.name = name;
        this.open = open;
    }

    /** @param name of the panel that the view shows */
    static void attach(ChartView view, ExploreModel model, String name, IntConsumer open) {
        new CellPointer(view, model, name, open).listen();
    }

    private void listen() {
        frame.setManaged(false);
        frame.setMouseTransparent(true);
        frame.setVisible(false);
        view.getChildren().add(1, frame);
        view.setAccessibleHelp(
                "The arrow keys point at a cell, and the space bar opens it. " + view.getAccessibleHelp());
        PictureView picture = view.picture();
        picture.addEventHandler(MouseEvent.MOUSE_MOVED, event -> {
            model.pointed.set(cellAt(event));
            picture.setCursor(model.pointed.get().isPresent() ? Cursor.HAND : Cursor.DEFAULT);
        });
        picture.addEventHandler(MouseEvent.MOUSE_EXITED, event -> model.pointed.set(Optional.empty()));
        picture.addEventHandler(
                MouseEvent.MOUSE_CLICKED,
                event -> cellAt(event)
                        .filter(cell -> event.getButton() == MouseButton.PRIMARY && event.getClickCount() == 1)
                        .ifPresent(open::accept));
        view.addEventHandler(KeyEvent.KEY_PRESSED, this::press);
        // Weakly, since an enlarged twin does not last.
        model.pointed.addListener(new WeakInvalidationListener(moved));
        picture.shownProperty().addListener((property, before, after) -> placeFrame());
    }

    private Optional<Integer> cellAt(MouseEvent event) {
        return view.picture()
                .placement()
                .flatMap(at -> model.panel(name).flatMap(panel -> panel.cellAt(at, event.getX(), event.getY())));
    }

    private void press(KeyEvent event) {
        KeyCode key = event.getCode();
        if (key == KeyCode.SPACE) {
            model.pointed.get().ifPresent(open::accept);
            event.consume();
        } else if (key.isArrowKey()) {
            int across = key == KeyCode.RIGHT ? 1 : key == KeyCode.LEFT ? -1 : 0;
            int up = key == KeyCode.UP ? 1 : key == KeyCode.DOWN ? -1 : 0;
            model.panel(name).ifPresent(panel -> model.pointed.set(step(panel, across, up)));
            event.consume();
        }
    }

    /** The first key points at the panel's first cell. */
    private Optional<Integer> step(Panel panel, int across, int up) {
        Plan plan = model.snapshot.get().orElseThrow().survey().plan();
        return model.pointed
                .get()
                .filter(panel.areas()::containsKey)
                .map(cell -> Optional.of(plan.neighbour(cell, across, up))
                        .filter(panel.areas()::containsKey)
                        .orElse(cell))
                .or(() -> panel.areas().keySet().stream().min(Comparator.naturalOrder()));
    }

    private void placeFrame() {
        Optional<Panel.Area> area = model.pointed
                .get()
                .flatMap(cell -> model.panel(name).map(panel -> panel.areas().get(cell)));
        Optional<Placement> placement = view.picture().placement();
        frame.setVisible(area.isPresent() && placement.isPresent());
        area.ifPresent(cell -> placement.ifPresent(at -> {
            double width = Math.max(LEAST_SIZE, at.across(cell.right()) - at.across(cell.left()));
            double height = Math.max(LEAST_SIZE, at.down(cell.bottom()) - at.down(cell.top()));
            frame.resizeRelocate(
                    view.picture().getLayoutX() + (at.across(cell.left()) + at.across(cell.right()) - width) / 2,
                    view.picture().getLayoutY() + (at.down(cell.top()) + at.down(cell.bottom()) - height) / 2,
                    width,
                    height);
        }));
    }
}
