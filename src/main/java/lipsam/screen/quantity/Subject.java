package lipsam.screen.quantity;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.Stream;
import lipsam.chart.Ink;
import lipsam.core.InputException;
import lipsam.io.Picks;
import lipsam.lipschitz.modifier.BuiltInMask;
import lipsam.screen.ScreenId;
import lipsam.screen.mask.MaskSettings;
import lipsam.setting.NumberParameter;
import lipsam.setting.Parameter;
import lipsam.setting.Settings;

/** A screen as a function from settings to quantities. {@link Subjects} lists them. */
public abstract class Subject {
    /** The one number that has a control, but is stored inside a formula. */
    private static final NumberParameter SLOPE = MaskSettings.SIGMOID_SLOPE;

    private final ScreenId screen;
    private final List<Parameter<?>> inputs;
    private final List<NumberParameter> numbers;
    private final List<Study<?>> studies;
    private final Map<Quantity, ToDoubleBiFunction<Settings, Settings>> direct = new LinkedHashMap<>();

    /**
     * @param inputs all that its studies can depend on. A new map starts with the first number among them that applies.
     * @param studies a new map starts with the first quantity of the first
     */
    Subject(ScreenId screen, List<Parameter<?>> inputs, List<Study<?>> studies) {
        this.screen = screen;
        this.inputs = inputs.stream().distinct().toList();
        this.studies = studies;
        numbers = Stream.concat(
                        this.inputs.stream(), Stream.of(SLOPE).filter(slope -> this.inputs.contains(MaskSettings.G)))
                .filter(NumberParameter.class::isInstance)
                .map(NumberParameter.class::cast)
                .toList();
    }

    /** Adds a quantity that no one study gives, as a function of the settings at the start and now. */
    final void add(Quantity quantity, ToDoubleBiFunction<Settings, Settings> value) {
        direct.put(quantity, value);
    }

    public final ScreenId screen() {
        return screen;
    }

    public final List<Parameter<?>> inputs() {
        return inputs;
    }

    /** The settings that can be a map's axes. */
    public final List<NumberParameter> numbers() {
        return numbers;
    }

    public final List<Quantity> quantities() {
        return Stream.concat(studies.stream().flatMap(study -> study.quantities().stream()), direct.keySet().stream())
                .toList();
    }

    /**
     * Computes only what this one quantity needs. One that is not its own is the value of a setting.
     *
     * @param start what a quantity that measures a change starts from
     */
    public final double value(Quantity quantity, Settings start, Settings now) {
        ToDoubleBiFunction<Settings, Settings> own = direct.get(quantity);
        return own != null
                ? own.applyAsDouble(start, now)
                : studyOf(quantity)
                        .map(study -> read(study, now).values().get(quantity.name()))
                        .orElseGet(() -> stored(
                                now,
                                numbers().stream()
                                        .filter(number -> number.key().equals(quantity.name()))
                                        .findFirst()
                                        .orElseThrow()));
    }

    /** What this quantity's study finds, and all others that are no slow search, so that none is computed later. */
    public final Reading read(Quantity shown, Settings now) {
        Reading reading = studyOf(shown).map(study -> read(study, now)).orElse(Reading.NOTHING);
        Settings page = turnedTo(shown, now);
        for (Study<?> study : studies) {
            try {
                Reading other = study.isSearch() ? Reading.NOTHING : read(study, now);
                // Another page's guarantee and picture are about something else.
                reading = reading.and(study.turnedTo(page).equals(page) ? other : Reading.of(other.values()));
            } catch (InputException unrelated) {
                // It is reported when one of that study's own quantities is asked for.
            }
        }
        return reading;
    }

    /** The settings with this screen at the page that has the quantity. */
    public final Settings turnedTo(Quantity quantity, Settings settings) {
        return studyOf(quantity).map(study -> study.turnedTo(settings)).orElse(settings);
    }

    /** The first quantity of the page that is open. */
    public Quantity firstQuantity(Settings settings) {
        return studies.stream()
                .filter(study -> study.turnedTo(settings).equals(settings))
                .findFirst()
                .orElse(studies.get(0))
                .quantities()
                .iterator()
                .next();
    }

    /** Sets a number as its control would: one that followed from other settings no longer does. */
    public final Settings with(Settings settings, NumberParameter number, double value) {
        return storing(follows(settings, number) ? fixed(settings) : settings, number, value);
    }

    /** NaN for the sigmoid's slope while g is no sigmoid. */
    public static double stored(Settings settings, NumberParameter number) {
        return number.equals(SLOPE)
                ? BuiltInMask.sigmoidSlope(settings.get(MaskSettings.G)).orElse(Double.NaN)
                : settings.get(number);
    }

    public static Settings storing(Settings settings, NumberParameter number, double value) {
        return number.equals(SLOPE)
                ? settings.with(MaskSettings.G, BuiltInMask.sigmoid(value))
                : settings.with(number, value);
    }

    /** The formula in force, typeset. It may read files. */
    public abstract String latex(Settings settings);

    /** Whether a number has any effect under these settings, as far as can be told without reading a file. */
    public final boolean applies(Settings settings, NumberParameter number) {
        return numbers().contains(number)
                && !Double.isNaN(stored(settings, number))
                && uses(settings, number.equals(SLOPE) ? MaskSettings.A : number);
    }

    /** Whether it reads one of its inputs under these settings. */
    boolean uses(Settings settings, NumberParameter number) {
        return true;
    }

    /** Whether the value in force follows from other settings, whatever is stored for it. */
    public boolean follows(Settings settings, NumberParameter number) {
        return false;
    }

    /** With every value in force stored as it is now. It may read files. */
    public Settings fixed(Settings settings) {
        return settings;
    }

    /** With the values that follow from others fixed as they are in the result of an earlier {@link #fixed}. */
    public Settings fixedAs(Settings settings, Settings earlier) {
        return settings;
    }

    /** Whether it has methods to compare, and iterations to limit. */
    public boolean solves() {
        return false;
    }

    /** The methods that a new set of curves compares. */
    public Lineup usualLineup(Settings settings) {
        return Lineup.ONE;
    }

    /** The methods to compare. It may read files. */
    public List<Variant> variants(Settings settings, Lineup lineup) {
        return List.of(new Variant("", "", Ink.BLUE, settings));
    }

    /** With at most this many iterations. */
    public Settings limited(Settings settings, int iterations) {
        return settings;
    }

    /** Whether one point takes so much memory, or so many cores, that points are computed one at a time. */
    public boolean isLarge(Settings settings) {
        return false;
    }

    /** Without whatever makes no difference to the result. */
    Settings essence(Settings settings) {
        return settings;
    }

    private Reading read(Study<?> study, Settings settings) {
        return study.read(settings, Picks.key(essence(settings), inputs));
    }

    private Optional<Study<?>> studyOf(Quantity quantity) {
        return studies.stream()
                .filter(study -> study.quantities().contains(quantity))
                .findFirst();
    }

    static double flag(boolean yes) {
        return yes ? 1 : 0;
    }
}
