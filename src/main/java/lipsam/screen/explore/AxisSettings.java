package lipsam.screen.explore;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import lipsam.screen.quantity.Subjects;
import lipsam.setting.ChoiceParameter;
import lipsam.setting.FlagParameter;
import lipsam.setting.NumberParameter;
import lipsam.setting.Parameter;
import lipsam.setting.Preset;
import lipsam.setting.Settings;

/** The parameters of one axis. Its range may reach past what the setting allows, and those cells are then refused. */
public record AxisSettings(
        ChoiceParameter<Knob> knob, NumberParameter from, NumberParameter to, FlagParameter logarithmic) {
    private static final double FARTHEST = 1e15;

    /** @param optional whether it may be left out */
    static AxisSettings of(String key, String label, NumberParameter initial, boolean optional) {
        return new AxisSettings(
                new ChoiceParameter<>(
                        key,
                        label,
                        Knob.of(initial),
                        Stream.concat(
                                        optional ? Stream.of(Knob.NONE) : Stream.empty(),
                                        Subjects.NUMBERS.stream().map(Knob::of))
                                .toList(),
                        optional
                                ? "A second setting gives a heat map. With none, the map is a set of curves."
                                : "The setting that changes from left to right."),
                end(key + "-from", "From", initial.slider().low(), "The first value on this axis."),
                end(key + "-to", "To", initial.slider().high(), "The last value on this axis."),
                new FlagParameter(
                        key + "-log",
                        "Log",
                        initial.isLogarithmic(),
                        "Spaces the values by equal factors, not by equal steps."));
    }

    public List<Parameter<?>> all() {
        return List.of(knob, from, to, logarithmic);
    }

    /** Takes a setting over the range of its slider. */
    public Settings choosing(Settings settings, Knob chosen) {
        return chosen.setting()
                .map(setting -> over(
                                setting,
                                setting.slider().low(),
                                setting.slider().high(),
                                setting.isLogarithmic())
                        .applyTo(settings))
                .orElse(settings.with(knob, chosen));
    }

    public Preset over(NumberParameter setting, double first, double last, boolean log) {
        return new Preset(setting.label())
                .with(knob, Knob.of(setting))
                .with(from, first)
                .with(to, last)
                .with(logarithmic, log);
    }

    /** Refuses a range that makes no axis. */
    public Optional<Axis> axis(Settings settings, int cells) {
        return settings.get(knob)
                .setting()
                .map(setting ->
                        Axis.of(setting, settings.get(from), settings.get(to), settings.get(logarithmic), cells));
    }

    private static NumberParameter end(String key, String label, double initial, String help) {
        return NumberParameter.of(key, label, initial, -100, 100, NumberParameter.Scale.LINEAR, help)
                .allowing(-FARTHEST, FARTHEST);
    }
}
