package lipsam.screen.ui;

import java.nio.IntBuffer;
import java.util.Optional;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicReference;
import javafx.beans.InvalidationListener;
import javafx.beans.WeakInvalidationListener;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.value.ObservableValue;
import javafx.scene.Scene;
import javafx.scene.image.ImageView;
import javafx.scene.image.PixelBuffer;
import javafx.scene.image.PixelFormat;
import javafx.scene.image.WritableImage;
import javafx.scene.layout.Region;
import javafx.stage.Window;
import lipsam.chart.Look;
import lipsam.chart.Picture;
import lipsam.chart.Placement;
import lipsam.chart.Raster;
import lipsam.core.Cores;
import lipsam.core.Threads;
import org.jspecify.annotations.Nullable;

/**
 * Shows a picture, drawn at the screen's own resolution on a background thread. One drawing is under way at a time, and
 * the next takes whatever is newest, so the JavaFX thread only ever copies pixels.
 */
public class PictureView extends Region {
    private static final ExecutorService PAINTERS =
            Executors.newFixedThreadPool(Math.min(4, Cores.COUNT), Threads.named("lipsam-paint"));
    private static final int SMALLEST = 8;

    private final ImageView view = new ImageView();
    private final ObservableValue<Look> look;
    private final ObservableValue<Number> density =
            sceneProperty().flatMap(Scene::windowProperty).flatMap(Window::renderScaleXProperty);
    private final ReadOnlyObjectWrapper<Optional<Picture>> shown = new ReadOnlyObjectWrapper<>(Optional.empty());
    private final InvalidationListener redraw = changed -> requestLayout();
    private @Nullable Picture picture;
    private @Nullable Request drawn;
    private @Nullable PixelBuffer<IntBuffer> buffer;
    private Optional<Placement> placement = Optional.empty();
    private int[] scratch = new int[0];
    private boolean drawing;

    /** Compares pictures by identity, where they do not define equality. */
    private record Request(Picture picture, Look look, int width, int height, double density) {}

    public PictureView(ObservableValue<Look> look) {
        this.look = look;
        view.setManaged(false);
        view.setSmooth(false);
        getChildren().add(view);
        setMinSize(0, 0);
        setPrefSize(0, 0);
        look.addListener(new WeakInvalidationListener(redraw));
        density.addListener((property, before, after) -> requestLayout());
    }

    public final void setPicture(Picture newPicture) {
        picture = newPicture;
        drawIfStale();
    }

    /** The picture whose pixels are on the screen. */
    public final ReadOnlyObjectProperty<Optional<Picture>> shownProperty() {
        return shown.getReadOnlyProperty();
    }

    /** Where that picture's axes are, in this node's coordinates. */
    public final Optional<Placement> placement() {
        return placement;
    }

    @Override
    protected void layoutChildren() {
        drawIfStale();
    }

    private void drawIfStale() {
        if (drawing
                || picture == null
                || density.getValue() == null
                || getWidth() < SMALLEST
                || getHeight() < SMALLEST) {
            return;
        }
        double scale = density.getValue().doubleValue();
        Request request = new Request(
                picture,
                look.getValue(),
                (int) Math.round(getWidth() * scale),
                (int) Math.round(getHeight() * scale),
                scale);
        if (request.equals(drawn)) {
            return;
        }
        drawn = request;
        drawing = true;
        int[] pixels =
                scratch.length == request.width * request.height ? scratch : new int[request.width * request.height];
        scratch = pixels;
        AtomicReference<@Nullable Raster> result = new AtomicReference<>();
        Background.run(
                PAINTERS,
                () -> result.set(
                        Raster.draw(request.picture, request.look, request.width, request.height, scale, pixels)),
                () -> {
                    drawing = false;
                    Optional.ofNullable(result.get()).ifPresent(raster -> show(raster, request));
                    drawIfStale();
                });
    }

    private void show(Raster raster, Request request) {
        PixelBuffer<IntBuffer> target = buffer;
        if (target == null || target.getWidth() != raster.width() || target.getHeight() != raster.height()) {
            target = new PixelBuffer<>(
                    raster.width(),
                    raster.height(),
                    IntBuffer.allocate(raster.pixels().length),
                    PixelFormat.getIntArgbPreInstance());
            buffer = target;
            view.setImage(new WritableImage(target));
        }
        view.setFitWidth(raster.width() / request.density);
        view.setFitHeight(raster.height() / request.density);
        target.updateBuffer(pixels -> {
            pixels.getBuffer().put(0, raster.pixels());
            return null;
        });
        placement = raster.placement();
        shown.set(Optional.of(request.picture));
    }
}
