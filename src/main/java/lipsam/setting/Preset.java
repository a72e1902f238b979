package lipsam.setting;

import java.util.List;
import java.util.stream.Stream;

/** Named values for some parameters. It counts as chosen for as long as all of them hold. */
public record Preset(String label, Settings values, List<Parameter<?>> parameters) {
    public Preset(String label) {
        this(label, Settings.INITIAL, List.of());
    }

    public <T> Preset with(Parameter<T> parameter, T value) {
        return new Preset(
                label,
                values.with(parameter, value),
                Stream.<Parameter<?>>concat(parameters.stream(), Stream.of(parameter))
                        .toList());
    }

    /** Adds another's values, which win where both have one. */
    public Preset and(Preset other) {
        return new Preset(label, other.applyTo(values), Parameter.join(parameters, other.parameters));
    }

    public Preset named(String newLabel) {
        return new Preset(newLabel, values, parameters);
    }

    public Settings applyTo(Settings settings) {
        return settings.withFrom(values, parameters);
    }

    public boolean matches(Settings settings) {
        return !settings.differs(values, parameters);
    }
}
