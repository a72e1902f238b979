package lipsam.chart;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lipsam.core.Numbers;
import lipsam.io.Table;
import org.jspecify.annotations.Nullable;

/** Marks on a pair of axes, over an optional heat map. Each method returns a changed copy. */
public final class Chart implements Figure {
    /** The room that a spectrogram's axis and colour bar take, at a scale of 1. */
    public static final double Y_AXIS_WIDTH = 24;

    public static final double COLOUR_BAR_WIDTH = 54;

    public enum Option {
        /** One unit is equally long on both axes. */
        EQUAL_UNITS,
        /** The plot starts at a fixed distance from the left, so that stacked charts line up. */
        ALIGNED,
        NO_COLOUR_BAR,
        /** It has no legend and short labels, so its type keeps its size in less width. */
        MAY_BE_NARROW,
        NO_Y_AXIS,
        /** The chart to the left shows the y axis for both. */
        SHARED_Y_AXIS
    }

    public final Scale x;
    public final Scale y;
    final List<Mark> marks;
    final @Nullable Shading heat;
    final Set<Option> options;
    /** Shown in place of data that is not there. */
    final String message;

    private final String title;

    private final Optional<Supplier<Table>> table;

    public Chart(String title, Scale x, Scale y) {
        this(title, x, y, List.of(), null, Set.of(), "", Optional.empty());
    }

    private Chart(
            String title,
            Scale x,
            Scale y,
            List<Mark> marks,
            @Nullable Shading heat,
            Set<Option> options,
            String message,
            Optional<Supplier<Table>> table) {
        this.title = title;
        this.x = x;
        this.y = y;
        this.marks = marks;
        this.heat = heat;
        this.options = options;
        this.message = message;
        this.table = table;
    }

    public Chart with(Mark... more) {
        return with(List.of(more));
    }

    public Chart with(List<Mark> more) {
        return new Chart(
                title, x, y, Stream.concat(marks.stream(), more.stream()).toList(), heat, options, message, table);
    }

    public Chart over(Shading newHeat) {
        return new Chart(title, x, y, marks, newHeat, options, message, table);
    }

    public Chart using(Option option) {
        return new Chart(
                title,
                x,
                y,
                marks,
                heat,
                Stream.concat(options.stream(), Stream.of(option)).collect(Collectors.toUnmodifiableSet()),
                message,
                table);
    }

    public Chart saying(String newMessage) {
        return new Chart(title, x, y, marks, heat, options, newMessage, table);
    }

    public Chart titled(String newTitle) {
        return new Chart(newTitle, x, y, marks, heat, options, message, table);
    }

    /** For data that says more than its marks do. */
    public Chart exporting(Supplier<Table> data) {
        return new Chart(title, x, y, marks, heat, options, message, Optional.of(data));
    }

    /** For a place to the right of a chart with the same y axis. */
    public Chart besideAnother() {
        return using(Option.SHARED_Y_AXIS);
    }

    /** The data alone, for a size at which axes could not be read. */
    public Picture thumbnail() {
        return new Thumbnail(this);
    }

    boolean hasYAxis() {
        return !options.contains(Option.NO_Y_AXIS) && !options.contains(Option.SHARED_Y_AXIS);
    }

    boolean hasColourBar() {
        return heat != null && !options.contains(Option.NO_COLOUR_BAR);
    }

    /** Type shrinks where it would crowd the plot out, as it can when presenting on a small screen. */
    private Look fitted(Look look, Rectangle2D area) {
        double across = area.getWidth() / look.scale()
                - (hasYAxis() ? Y_AXIS_WIDTH : 0)
                - (hasColourBar() ? COLOUR_BAR_WIDTH : 0);
        return look.scaled(Math.max(
                0.9, look.scale() * Math.min(1, across / (options.contains(Option.MAY_BE_NARROW) ? 125 : 175))));
    }

    /** With a colour bar and an axis of its own, for when it is shown without its neighbours. */
    public Chart alone() {
        return new Chart(
                title,
                x,
                y,
                marks,
                heat,
                options.stream()
                        .filter(option -> option != Option.NO_COLOUR_BAR && option != Option.SHARED_Y_AXIS)
                        .collect(Collectors.toUnmodifiableSet()),
                message,
                table);
    }

    @Override
    public String title() {
        return title;
    }

    /** The values at a point, for the status bar. */
    public String describe(double atX, double atY) {
        String place = reading(x, atX) + (options.contains(Option.NO_Y_AXIS) ? "" : "    " + reading(y, atY));
        return heat == null ? place : place + "    " + reading(heat.key(), heat.at(x, y, atX, atY));
    }

    @Override
    public Optional<Placement> draw(Graphics2D graphics, Rectangle2D area, Look look) {
        return Optional.of(new ChartPainter(this, fitted(look, area)).draw(graphics, area));
    }

    @Override
    public Table data() {
        return table.orElse(this::drawnData).get();
    }

    private Table drawnData() {
        Table drawn = heat == null
                ? new Table("series", name(x, "x"), name(y, "y"))
                : new Table(name(x, "x"), name(y, "y"), heat.key().label());
        if (heat == null) {
            forEachPoint((series, at) -> drawn.add(series, at[0], at[1]));
        } else {
            forEachPoint((series, at) -> drawn.add(at[0], at[1], at[2]));
        }
        return drawn;
    }

    /** Gives each point as {x, y, value}: the heat map's cells if there is one, else the marks' points with no value. */
    void forEachPoint(BiConsumer<String, double[]> visitor) {
        if (heat != null) {
            String series = heat.key().label();
            heat.forEachCell(x, y, cell -> visitor.accept(series, cell));
            return;
        }
        for (Mark mark : marks) {
            String series = mark instanceof Mark.Note note ? note.text() : mark.name();
            for (int i = 0; i < mark.x().length; i++) {
                visitor.accept(series, new double[] {mark.x()[i], mark.y()[i], Double.NaN});
            }
        }
    }

    private static String name(Scale scale, String fallback) {
        return scale.label().isEmpty() ? fallback : scale.label();
    }

    private static String reading(Scale scale, double value) {
        return (scale.label().isEmpty() ? "" : scale.label() + ": ") + Numbers.brief(value);
    }
}
