package lipsam.screen.ui;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Supplier;
import javafx.scene.Node;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import lipsam.screen.ScreenId;
import lipsam.setting.Settings;

/** A screen's plots by name, in the screen's own arrangement or, while a lesson is presented, as its step asks. */
public final class PlotArea extends VBox {
    private static final int SPOTLIGHT_COLUMNS = 2;

    private final Session session;
    private final ScreenId screen;
    private final Map<String, Region> plots = new HashMap<>();

    public PlotArea(Session session, ScreenId screen) {
        this.session = session;
        this.screen = screen;
        getStyleClass().add("plot-area");
        VBox.setVgrow(this, Priority.ALWAYS);
    }

    /** A new plot, under the name that follows the screen's in lessons and in the {@code plot} command. */
    public ChartView chart(String name) {
        return add(name, new ChartView(session, idOf(screen, name)));
    }

    public <T extends Region> T add(String name, T plot) {
        plots.put(name, plot);
        return Widgets.withId(plot, idOf(screen, name));
    }

    public Region get(String name) {
        return Objects.requireNonNull(plots.get(name), name);
    }

    /** Equal cells, filled row by row. */
    public GridPane grid(int columns, List<String> names) {
        return Widgets.grid(columns, names.stream().map(this::get).toArray(Node[]::new));
    }

    /**
     * Lays the plots out, and again whenever a part of the settings changes. A plot that is left out is not drawn.
     *
     * @param rows makes the screen's own arrangement for that part
     */
    public <T> void arrange(Function<Settings, T> part, Function<T, List<? extends Node>> rows) {
        Runnable show = () -> {
            List<String> named = session.spotlightOn(screen);
            getChildren().clear();
            getChildren()
                    .addAll(
                            named.isEmpty()
                                    ? rows.apply(part.apply(session.settings.get()))
                                    : List.of(grid(Math.min(SPOTLIGHT_COLUMNS, named.size()), named)));
        };
        session.settings.follow(part, changed -> show.run());
        session.spotlight.addListener((property, before, after) -> show.run());
    }

    /** For a screen with only one arrangement. */
    public void arrange(Supplier<Node> layout) {
        arrange(now -> screen, unchanging -> List.of(layout.get()));
    }

    /** The node id of a plot, by which the lesson editor and tests find it. */
    public static String idOf(ScreenId screen, String name) {
        return "plot-" + screen.id() + "-" + name;
    }
}
