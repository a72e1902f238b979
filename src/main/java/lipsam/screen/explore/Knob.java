package lipsam.screen.explore;

import java.util.Optional;
import lipsam.core.Named;
import lipsam.setting.NumberParameter;

/** A numeric setting as a choice for an axis, or none. */
public record Knob(Optional<NumberParameter> setting) implements Named {
    public static final Knob NONE = new Knob(Optional.empty());

    public static Knob of(NumberParameter setting) {
        return new Knob(Optional.of(setting));
    }

    @Override
    public String name() {
        return setting.map(NumberParameter::key).orElse("none");
    }

    @Override
    public String label() {
        return setting.map(NumberParameter::label).orElse("None");
    }
}
