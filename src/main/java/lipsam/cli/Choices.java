package lipsam.cli;

import java.util.List;
import java.util.function.Supplier;
import lipsam.core.InputException;
import lipsam.core.Named;
import lipsam.setting.NumberParameter;
import lipsam.setting.Settings;

/** Reads an option that names one of a few choices. */
final class Choices {
    private Choices() {}

    static <T extends Named> T parse(String option, List<T> choices, String given) {
        return naming(option, () -> Named.parse(choices, given));
    }

    /** Puts an option's name before whatever its value is refused for. */
    static <T> T naming(String option, Supplier<T> read) {
        try {
            return read.get();
        } catch (InputException fault) {
            throw new InputException(option + ": " + fault.getMessage(), fault);
        }
    }

    /** Sets a number, or refuses it under its option's name. */
    static Settings with(Settings settings, String option, NumberParameter parameter, double value) {
        return naming(option, () -> settings.with(parameter, value));
    }
}
