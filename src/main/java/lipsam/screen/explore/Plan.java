package lipsam.screen.explore;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lipsam.core.InputException;
import lipsam.core.Numbers;
import lipsam.restore.solver.Tuning;
import lipsam.screen.quantity.Quantity;
import lipsam.screen.quantity.Subject;
import lipsam.screen.quantity.Subjects;
import lipsam.screen.quantity.Variant;
import lipsam.setting.NumberParameter;
import lipsam.setting.Settings;

/**
 * The cells of a map. They are numbered method by method, and within a method column by column, from the bottom up.
 *
 * @param settings the current state, which gives whatever is on no axis
 * @param y empty for curves
 */
public record Plan(
        Settings settings,
        Subject subject,
        Axis x,
        Optional<Axis> y,
        Quantity shown,
        Optional<Quantity> against,
        List<Variant> variants) {
    /** A map keeps some kilobytes for each cell, and a picture can show no more. */
    private static final int MOST_CELLS = 10_000;

    /** Refuses a map that makes no sense. It may read files. */
    public static Plan of(Settings settings) {
        Subject subject = ExploreSettings.subject(settings);
        int cells = settings.whole(ExploreSettings.CELLS);
        Plan plan = new Plan(
                settings,
                subject,
                ExploreSettings.X.axis(settings, cells).orElseThrow(),
                ExploreSettings.Y.axis(settings, cells),
                settings.get(ExploreSettings.SHOW),
                Optional.of(settings.get(ExploreSettings.AGAINST)).filter(second -> !second.equals(Quantity.NONE)),
                subject.variants(settings, settings.get(ExploreSettings.METHODS)));
        plan.check();
        return plan;
    }

    public List<Axis> axes() {
        return Stream.concat(Stream.of(x), y.stream()).toList();
    }

    public int columns() {
        return x.values().length;
    }

    public int rows() {
        return y.map(axis -> axis.values().length).orElse(1);
    }

    public int size() {
        return variants.size() * columns() * rows();
    }

    public int index(int variant, int column, int row) {
        return (variant * columns() + column) * rows() + row;
    }

    public int variantOf(int index) {
        return index / (columns() * rows());
    }

    public int columnOf(int index) {
        return index / rows() % columns();
    }

    public int rowOf(int index) {
        return index % rows();
    }

    /** The cell some steps away, as far as the map goes. Upwards from a curve lies the next method's. */
    public int neighbour(int index, int across, int up) {
        return index(
                Math.floorMod(variantOf(index) + (y.isEmpty() ? up : 0), variants.size()),
                Math.max(0, Math.min(columns() - 1, columnOf(index) + across)),
                Math.max(0, Math.min(rows() - 1, rowOf(index) + up)));
    }

    /** The formula in force. A current point that is refused has none, and says why in its own cell. */
    public String latex() {
        try {
            return subject.latex(subject.turnedTo(shown, settings));
        } catch (InputException refused) {
            return "";
        }
    }

    /** The method that is chosen now, or the first if it is not among them. */
    int ownVariant() {
        return Math.max(0, variants.stream().map(Variant::settings).toList().indexOf(settings));
    }

    /** A cell's value on each axis. */
    List<Double> placeOf(int index) {
        return Stream.concat(
                        Stream.of(x.values()[columnOf(index)]), y.stream().map(axis -> axis.values()[rowOf(index)]))
                .toList();
    }

    /** Such as "γ = 0.001, α = 10". */
    String worded(List<Double> place) {
        List<Axis> axes = axes();
        return IntStream.range(0, axes.size())
                .mapToObj(i -> axes.get(i).symbol() + " = " + axes.get(i).worded(place.get(i)))
                .collect(Collectors.joining(", "));
    }

    String nameOf(Quantity quantity) {
        return quantity.naming().apply(settings);
    }

    List<Quantity> drawn() {
        return Stream.concat(Stream.of(shown), against.stream()).toList();
    }

    /** Those that are drawn, with what a theorem gives in their place. */
    List<Quantity> quantities() {
        return drawn().stream()
                .flatMap(quantity ->
                        Stream.concat(Stream.of(quantity), quantity.provenBy().map(Subjects::quantity).stream()))
                .distinct()
                .toList();
    }

    /** A value that follows from other settings is set last, so that the others that it fixes suit this cell. */
    Settings settingsOf(int index) {
        Settings method = variants.get(variantOf(index)).settings();
        Settings cell = method;
        for (boolean following : List.of(false, true)) {
            for (int i = 0; i < axes().size(); i++) {
                NumberParameter setting = axes().get(i).setting();
                if (subject.follows(method, setting) == following) {
                    cell = subject.with(
                            cell, setting, accepted(setting, placeOf(index).get(i)));
                }
            }
        }
        return cell;
    }

    /** The limit does not hold where the iterations are themselves on an axis. */
    Settings limited(Settings cell) {
        return axes().stream().anyMatch(axis -> axis.setting().equals(Tuning.ITERATIONS))
                ? cell
                : subject.limited(cell, settings.whole(ExploreSettings.ITERATIONS));
    }

    /** Whether any corner is, with each setting at its greatest. */
    boolean isLarge() {
        Settings corner = settings;
        for (Axis axis : axes()) {
            corner = Subject.storing(
                    corner, axis.setting(), axis.setting().allowed().clamp(axis.values()[axis.values().length - 1]));
        }
        return subject.isLarge(corner);
    }

    private static double accepted(NumberParameter setting, double value) {
        try {
            setting.check(value);
            return value;
        } catch (InputException fault) {
            throw new InputException(
                    setting.label() + " cannot be " + Numbers.brief(value) + ". " + fault.getMessage(), fault);
        }
    }

    private void check() {
        for (Axis axis : axes()) {
            if (!subject.numbers().contains(axis.setting())) {
                throw new InputException(shown.name() + " does not depend on "
                        + axis.setting().key() + ". Choose from "
                        + subject.numbers().stream().map(NumberParameter::key).collect(Collectors.joining(", ")) + ".");
            }
        }
        if (y.filter(axis -> axis.setting().equals(x.setting())).isPresent()) {
            throw new InputException(
                    "Both axes are " + x.setting().key() + ". Choose another setting for one of them.");
        }
        against.filter(second -> !Subjects.of(second).equals(subject)).ifPresent(second -> {
            throw new InputException(shown.name() + " and " + second.name()
                    + " belong to different screens. Choose two quantities of one screen.");
        });
        if (size() > MOST_CELLS) {
            throw new InputException("That is " + size() + " cells, and a map holds at most " + MOST_CELLS
                    + ". Take fewer values on each axis.");
        }
    }
}
