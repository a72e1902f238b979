package lipsam.screen.ui;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.geometry.Point2D;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.paint.Color;
import javafx.scene.shape.Circle;

/**
 * A pointer for the keyboard. Shift and the arrow keys move it over a plot, and the space bar takes hold of what is
 * there and lets go, so whatever a mouse can read or drag needs none.
 */
final class PlotPointer {
    /** One key moves it by this share of an axis. */
    private static final double STRIDE = 0.02;

    private static final double RADIUS = 7;
    private static final Point2D MIDDLE = new Point2D(0.5, 0.5);

    final Circle ring = new Circle(RADIUS);

    private final PictureView picture;
    private final Function<Point2D, Optional<ChartView.Gesture>> grab;
    private final Consumer<Optional<Point2D>> read;
    /** In shares of the axes; empty while it is put away. */
    private Optional<Point2D> place = Optional.empty();

    private Optional<ChartView.Gesture> held = Optional.empty();

    /**
     * @param grab starts a drag at a point in the units of the axes, if the plot has one
     * @param read told where the pointer is, in those units
     */
    PlotPointer(
            PictureView picture,
            Function<Point2D, Optional<ChartView.Gesture>> grab,
            Consumer<Optional<Point2D>> read) {
        this.picture = picture;
        this.grab = grab;
        this.read = read;
        ring.setManaged(false);
        ring.setMouseTransparent(true);
        ring.setVisible(false);
        ring.setStroke(Color.DEEPPINK);
        ring.setStrokeWidth(2.5);
        picture.shownProperty().addListener((property, before, after) -> place.ifPresent(there -> show()));
    }

    void press(KeyEvent event) {
        KeyCode key = event.getCode();
        if (key.isArrowKey() && (event.isShiftDown() || place.isPresent())) {
            place = Optional.of(place.map(now -> new Point2D(
                            moved(now.getX(), key, KeyCode.LEFT, KeyCode.RIGHT),
                            moved(now.getY(), key, KeyCode.DOWN, KeyCode.UP)))
                    .orElse(MIDDLE));
        } else if (key == KeyCode.SPACE && place.isPresent()) {
            held = held.isPresent() ? Optional.empty() : point().flatMap(grab);
        } else if (key == KeyCode.ESCAPE && place.isPresent()) {
            putAway();
        } else {
            return;
        }
        event.consume();
        held.ifPresent(gesture -> point().ifPresent(at -> gesture.move(at.getX(), at.getY())));
        show();
    }

    /** Its share of the way across; the middle while it is put away. */
    double across() {
        return place.orElse(MIDDLE).getX();
    }

    void putAway() {
        if (place.isPresent()) {
            place = Optional.empty();
            held = Optional.empty();
            show();
        }
    }

    private static double moved(double share, KeyCode key, KeyCode less, KeyCode more) {
        return Math.max(0, Math.min(1, share + (key == more ? STRIDE : key == less ? -STRIDE : 0)));
    }

    private Optional<Point2D> point() {
        return place.flatMap(shares -> picture.placement()
                .map(at -> new Point2D(at.x().valueAt(shares.getX()), at.y().valueAt(shares.getY()))));
    }

    private void show() {
        Optional<Point2D> point = point();
        ring.setVisible(point.isPresent());
        ring.setFill(held.isPresent() ? Color.DEEPPINK : Color.TRANSPARENT);
        point.ifPresent(there -> picture.placement().ifPresent(at -> {
            ring.setCenterX(picture.getLayoutX() + at.across(there.getX()));
            ring.setCenterY(picture.getLayoutY() + at.down(there.getY()));
        }));
        read.accept(point);
    }
}
