package lipsam.screen.explore;

import java.util.List;
import java.util.stream.Stream;
import lipsam.restore.solver.Tuning;
import lipsam.screen.mask.MaskSettings;
import lipsam.screen.quantity.Lineup;
import lipsam.screen.quantity.Quantity;
import lipsam.screen.quantity.Subject;
import lipsam.screen.quantity.Subjects;
import lipsam.setting.ChoiceParameter;
import lipsam.setting.NumberParameter;
import lipsam.setting.Parameter;
import lipsam.setting.Settings;

/** The Explore screen's parameters: which map to draw. Everything that is not on an axis comes from the other screens. */
public final class ExploreSettings {
    public static final AxisSettings X = AxisSettings.of("explore.x", "Across", MaskSettings.A, false);
    public static final AxisSettings Y = AxisSettings.of("explore.y", "Up", MaskSettings.B, true);

    public static final ChoiceParameter<Quantity> SHOW = new ChoiceParameter<>(
            "explore.show",
            "Show",
            Subjects.quantity("mask.speech-gain"),
            Subjects.QUANTITIES,
            "The quantity that is drawn. Each cell already knows the others, so changing it costs nothing.");

    public static final ChoiceParameter<Quantity> AGAINST = new ChoiceParameter<>(
            "explore.against",
            "Against",
            Quantity.NONE,
            Stream.concat(Stream.of(Quantity.NONE), Subjects.QUANTITIES.stream())
                    .toList(),
            "A second quantity. A heat map gets its contours, and a plot of one against the other. Curves get a second plot.");

    public static final ChoiceParameter<Lineup> METHODS = new ChoiceParameter<>(
            "explore.methods",
            "Methods",
            Lineup.ONE,
            List.of(Lineup.values()),
            "Each method gets a curve or a map of its own. The rival is the one chosen on Restore.");

    public static final NumberParameter CELLS = NumberParameter.of(
                    "explore.cells",
                    "Values on each axis",
                    16,
                    2,
                    41,
                    NumberParameter.Scale.WHOLE,
                    "How many values of each setting are computed, ends included.")
            .allowing(2, 1000);

    public static final NumberParameter ITERATIONS = NumberParameter.of(
                    "explore.iterations",
                    "Iterations in a cell",
                    Tuning.ITERATIONS.allowed().high(),
                    10,
                    Tuning.ITERATIONS.allowed().high(),
                    NumberParameter.Scale.WHOLE_LOGARITHMIC,
                    "A cell's run stops here, if its solver would go on for longer.")
            .allowing(1, Tuning.ITERATIONS.allowed().high());

    public static final List<Parameter<?>> ALL =
            Parameter.join(Parameter.join(X.all(), Y.all()), List.of(SHOW, AGAINST, METHODS, CELLS, ITERATIONS));

    /** A map that the window starts by itself stops each run here, so that it is ready in seconds. */
    static final double QUICK_ITERATIONS = 300;

    private ExploreSettings() {}

    public static Subject subject(Settings settings) {
        return Subjects.of(settings.get(SHOW));
    }

    /** All that the map depends on. */
    public static Settings request(Settings settings) {
        return settings.only(Parameter.join(ALL, subject(settings).inputs()));
    }

    /** Curves over one setting of a screen. */
    public static Settings exploring(Settings settings, Subject subject, NumberParameter setting) {
        Settings curves = Y.choosing(X.choosing(settings, Knob.of(setting)), Knob.NONE);
        return curves.with(SHOW, subject.firstQuantity(settings))
                .with(AGAINST, Quantity.NONE)
                .with(METHODS, subject.usualLineup(settings))
                .with(CELLS, subject.isLarge(settings) ? 5 : CELLS.initial())
                .with(ITERATIONS, Math.min(QUICK_ITERATIONS, settings.get(ITERATIONS)));
    }

    /** Curves over the first setting of a screen that has an effect. */
    public static Settings exploring(Settings settings, Subject subject) {
        return exploring(
                settings,
                subject,
                subject.numbers().stream()
                        .filter(number -> subject.applies(settings, number))
                        .findFirst()
                        .orElseThrow());
    }

    /**
     * Chooses the setting of an axis. If the other axis has it already, the two change places. Curves that become heat maps
     * go down to one method, since five maps would be slow to fill and too small to read.
     */
    public static Settings withKnob(Settings settings, AxisSettings axis, Knob knob) {
        AxisSettings other = axis.equals(X) ? Y : X;
        if (!settings.get(other.knob()).equals(knob)) {
            return axis.choosing(
                    settings.get(axis.knob()).equals(Knob.NONE) ? settings.with(METHODS, Lineup.ONE) : settings, knob);
        }
        return settings.get(axis.knob()).equals(Knob.NONE)
                ? settings
                : copy(copy(settings, settings, other, axis), settings, axis, other);
    }

    private static Settings copy(Settings target, Settings source, AxisSettings from, AxisSettings to) {
        return target.with(to.knob(), source.get(from.knob()))
                .with(to.from(), source.get(from.from()))
                .with(to.to(), source.get(from.to()))
                .with(to.logarithmic(), source.get(from.logarithmic()));
    }
}
