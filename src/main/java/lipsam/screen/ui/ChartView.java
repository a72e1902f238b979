package lipsam.screen.ui;

import atlantafx.base.theme.Styles;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import javafx.beans.InvalidationListener;
import javafx.beans.WeakInvalidationListener;
import javafx.beans.binding.Bindings;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Point2D;
import javafx.geometry.Pos;
import javafx.scene.AccessibleAttribute;
import javafx.scene.AccessibleRole;
import javafx.scene.Cursor;
import javafx.scene.control.Button;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import lipsam.chart.Chart;
import lipsam.chart.Description;
import lipsam.chart.Placement;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/** A chart with what every plot offers: a readout, dragging, zooming, a cursor, enlarging and export. */
public final class ChartView extends StackPane {
    /** An arrow key jumps by this share of the time axis. */
    private static final double SEEK_SHARE = 0.2;

    private final Session session;
    private final ObjectProperty<Optional<Chart>> chart = new SimpleObjectProperty<>(Optional.empty());
    private final DoubleProperty cursor = new SimpleDoubleProperty(Double.NaN);
    private final PictureView picture;
    private final PlotPointer pointer;
    /** What the keyboard's pointer is on, or empty. */
    private final StringProperty pointedAt = new SimpleStringProperty("");

    private final Region cursorLine = Widgets.styled(new Region(), "cursor");
    private final InvalidationListener spotlightMoved = changed -> show();
    private @Nullable Drag drag;
    private @Nullable Wheel wheel;
    private @Nullable Gesture gesture;
    private DoubleConsumer seek = x -> {};
    private Consumer<ChartView> extra = view -> {};

    /** Starts a drag at a point in the units of the axes. */
    @FunctionalInterface
    public interface Drag {
        Gesture start(double x, double y, Placement placement);
    }

    /** Follows the pointer from the press on. */
    @FunctionalInterface
    public interface Gesture {
        void move(double x, double y);
    }

    /** Zooms by a factor around a share of the way across. */
    @FunctionalInterface
    public interface Wheel {
        void zoom(double factor, double anchor);
    }

    public ChartView(Session session, String id) {
        this.session = session;
        picture = new PictureView(session.look());
        setId(id);
        setFocusTraversable(true);
        setAccessibleRole(AccessibleRole.IMAGE_VIEW);
        setAccessibleHelp(
                "Enter enlarges it, and Shift+F10 exports it. Shift and an arrow key point into it, and the space bar then drags.");
        // Worked out only when a screen reader asks, since it goes through every point.
        accessibleTextProperty()
                .bind(Bindings.createStringBinding(
                        () -> pointedAt.get().isEmpty()
                                ? "Plot: " + chart.get().map(Description::of).orElse("empty")
                                : pointedAt.get(),
                        chart,
                        pointedAt));
        pointer = new PlotPointer(picture, this::grab, point -> {
            pointedAt.set(reading(point));
            session.readout.set(pointedAt.get());
            notifyAccessibleAttributeChanged(AccessibleAttribute.TEXT);
        });
        setMinSize(0, 0);
        getStyleClass().add("chart-view");
        cursorLine.setManaged(false);
        cursorLine.setMouseTransparent(true);
        cursorLine.setVisible(false);
        Button more = Widgets.styled(
                Widgets.iconButton(
                        id + "-menu",
                        "Plot menu",
                        Feather.MORE_HORIZONTAL,
                        "Enlarge, copy or export this plot.",
                        () -> showMenu(Optional.empty())),
                Styles.FLAT,
                "chart-menu");
        more.setFocusTraversable(false);
        setAlignment(more, Pos.TOP_RIGHT);
        getChildren().addAll(picture, cursorLine, pointer.ring, more);
        chart.addListener((property, before, after) -> show());
        session.spotlight.addListener(new WeakInvalidationListener(spotlightMoved));
        cursor.addListener((property, before, after) -> placeCursor());
        listen();
    }

    /** Draws each value of a model's property, as soon as there is one. */
    public <T> ChartView showing(ObservableValue<Optional<T>> source, Function<T, Chart> figure) {
        Widgets.onValue(source, value -> value.ifPresent(present -> chart.set(Optional.of(figure.apply(present)))));
        return this;
    }

    public ChartView draggable(Drag newDrag) {
        drag = newDrag;
        picture.setCursor(Cursor.CROSSHAIR);
        return this;
    }

    public ChartView zoomable(Wheel newWheel) {
        wheel = newWheel;
        return this;
    }

    /** A vertical line at this x, or none while it is NaN. */
    public ChartView withCursor(ObservableValue<Number> x) {
        cursor.bind(x);
        return this;
    }

    /** Shows the time that is being played. While it does, a click or an arrow key jumps to another. */
    public ChartView following(Player player) {
        seek = player::seek;
        return withCursor(player.time);
    }

    /** Adds a screen's own behaviour to this plot, and to each enlarged twin of it. */
    public ChartView extended(Consumer<ChartView> newExtra) {
        extra = newExtra;
        newExtra.accept(this);
        return this;
    }

    public PictureView picture() {
        return picture;
    }

    /** Fills the window with a live twin of this plot, or puts it away if this is that twin. */
    public void toggleEnlarged() {
        if (session.enlarged.get().isPresent()) {
            session.enlarged.set(Optional.empty());
            return;
        }
        ChartView twin = new ChartView(session, "enlarged").withCursor(cursor);
        twin.chart.bind(chart.map(shown -> shown.map(Chart::alone)));
        twin.drag = drag;
        twin.wheel = wheel;
        twin.seek = seek;
        extra.accept(twin);
        twin.sceneProperty().addListener((property, before, scene) -> {
            if (scene == null) {
                twin.chart.unbind();
                requestFocus();
            }
        });
        session.enlarged.set(Optional.of(twin));
        twin.requestFocus();
    }

    /** In the spotlight a plot has lost the neighbours whose axis or colour bar it shared. */
    private void show() {
        chart.get()
                .ifPresent(shown -> picture.setPicture(session.spotlight.get().isPresent() ? shown.alone() : shown));
    }

    private Optional<Gesture> grab(Point2D point) {
        return Optional.ofNullable(drag)
                .flatMap(handler -> picture.placement().map(at -> handler.start(point.getX(), point.getY(), at)));
    }

    /** In the units of the axes, if the mouse is within them. */
    private Optional<Point2D> pointOf(MouseEvent event) {
        return picture.placement()
                .filter(at -> at.contains(event.getX(), event.getY()))
                .map(at -> new Point2D(at.toX(event.getX()), at.toY(event.getY())));
    }

    private String reading(Optional<Point2D> point) {
        return point.flatMap(at -> chart.get().map(shown -> shown.describe(at.getX(), at.getY())))
                .orElse("");
    }

    private void listen() {
        picture.setOnMousePressed(event -> {
            requestFocus();
            pointer.putAway();
            gesture = event.getButton() == MouseButton.PRIMARY
                    ? pointOf(event).flatMap(this::grab).orElse(null)
                    : null;
            follow(event);
            // The scroll pane around the plots would otherwise take the focus back.
            event.consume();
        });
        picture.setOnMouseDragged(this::follow);
        picture.setOnMouseClicked(event -> {
            if (event.getClickCount() == 2 && event.getButton() == MouseButton.PRIMARY && gesture == null) {
                toggleEnlarged();
            } else if (event.getButton() == MouseButton.PRIMARY && event.isStillSincePress()) {
                pointOf(event).ifPresent(point -> seek.accept(point.getX()));
            }
        });
        picture.setOnMouseMoved(event -> session.readout.set(reading(pointOf(event))));
        picture.setOnMouseExited(event -> session.readout.set(""));
        picture.setOnScroll(event -> picture.placement().ifPresent(at -> {
            if (wheel != null) {
                wheel.zoom(Math.pow(2, -event.getDeltaY() / 100), at.x().share(at.toX(event.getX())));
                event.consume();
            }
        }));
        setOnContextMenuRequested(event -> showMenu(Optional.of(new Point2D(event.getScreenX(), event.getScreenY()))));
        setOnKeyPressed(this::press);
        addEventFilter(KeyEvent.KEY_PRESSED, pointer::press);
        focusedProperty().addListener((property, before, after) -> pointer.putAway());
    }

    private void press(KeyEvent event) {
        if (event.getCode() == KeyCode.ENTER) {
            toggleEnlarged();
        } else if (event.getCode() == KeyCode.C && event.isShortcutDown()) {
            chart.get().ifPresent(shown -> ChartMenu.copy(session, shown));
        } else if (wheel != null && !event.getText().isEmpty() && "+=-".contains(event.getText())) {
            wheel.zoom(event.getText().equals("-") ? 1.5 : 1 / 1.5, pointer.across());
        } else if (!Double.isNaN(cursor.get())
                && (event.getCode() == KeyCode.LEFT || event.getCode() == KeyCode.RIGHT)) {
            double step = event.getCode() == KeyCode.LEFT ? -SEEK_SHARE : SEEK_SHARE;
            picture.placement()
                    .ifPresent(at -> seek.accept(at.x().valueAt(at.x().share(cursor.get()) + step)));
            event.consume();
        }
    }

    private void follow(MouseEvent event) {
        Gesture current = gesture;
        if (current != null) {
            picture.placement().ifPresent(at -> current.move(at.toX(event.getX()), at.toY(event.getY())));
        }
    }

    private void showMenu(Optional<Point2D> place) {
        Point2D at = place.orElseGet(() -> localToScreen(Math.max(0, getWidth() - 180), 28));
        chart.get()
                .ifPresent(shown -> ChartMenu.of(session, shown, this::toggleEnlarged)
                        .show(getScene().getWindow(), at.getX(), at.getY()));
    }

    private void placeCursor() {
        Optional<Placement> at =
                picture.placement().filter(found -> found.contains(found.across(cursor.get()), found.top()));
        cursorLine.setVisible(at.isPresent());
        at.ifPresent(found -> cursorLine.resizeRelocate(
                picture.getLayoutX() + found.across(cursor.get()),
                picture.getLayoutY() + found.top(),
                2,
                found.height()));
    }
}
