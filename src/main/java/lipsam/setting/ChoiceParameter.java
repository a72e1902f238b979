package lipsam.setting;

import java.util.List;
import lipsam.core.Named;

/** One of a few named choices. */
public record ChoiceParameter<T extends Named>(String key, String label, T initial, List<T> choices, String help)
        implements Parameter<T> {
    public Settings parseInto(Settings settings, String id) {
        return settings.with(this, Named.parse(choices, id));
    }
}
