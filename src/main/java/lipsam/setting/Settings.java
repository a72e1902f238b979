package lipsam.setting;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import lipsam.core.InputException;
import org.jspecify.annotations.Nullable;

/** An immutable value for every parameter. Each has passed its parameter's check. */
public final class Settings {
    public static final Settings INITIAL = new Settings(Map.of());

    /** Only the values that differ from the initial ones, so that equal settings have equal maps. */
    private final Map<String, Object> changed;

    private Settings(Map<String, Object> changed) {
        this.changed = changed;
    }

    @SuppressWarnings("unchecked") // Only with() stores a value, under its own parameter's key.
    public <T> T get(Parameter<T> parameter) {
        Object value = changed.get(parameter.key());
        return value == null ? parameter.initial() : (T) value;
    }

    public int whole(NumberParameter parameter) {
        return get(parameter).intValue();
    }

    /** A changed copy, or an {@link InputException} if the parameter does not accept the value. */
    public <T> Settings with(Parameter<T> parameter, T value) {
        if (get(parameter).equals(value)) {
            return this;
        }
        parameter.check(value);
        Map<String, Object> copy = new HashMap<>(changed);
        copy.put(parameter.key(), value);
        copy.remove(parameter.key(), parameter.initial());
        return new Settings(copy);
    }

    /** Takes these parameters' values from other settings. */
    public Settings withFrom(Settings other, List<? extends Parameter<?>> parameters) {
        Map<String, Object> copy = new HashMap<>(changed);
        for (Parameter<?> parameter : parameters) {
            copy.compute(parameter.key(), (key, old) -> other.changed.get(key));
        }
        return new Settings(copy);
    }

    /** These parameters as they are, and all others initial: a key for whatever depends on just these. */
    public Settings only(List<? extends Parameter<?>> parameters) {
        return INITIAL.withFrom(this, parameters);
    }

    public boolean differs(Settings other, List<? extends Parameter<?>> parameters) {
        return parameters.stream().anyMatch(parameter -> !get(parameter).equals(other.get(parameter)));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Settings settings && changed.equals(settings.changed);
    }

    @Override
    public int hashCode() {
        return changed.hashCode();
    }

    @Override
    public String toString() {
        return new TreeMap<>(changed).toString();
    }
}
