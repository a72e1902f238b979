package lipsam.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import lipsam.core.InputException;
import lipsam.core.Named;
import lipsam.io.Source;
import lipsam.io.model.ShippedModels;
import lipsam.prior.ModelKind;
import lipsam.setting.NumberParameter;
import lipsam.setting.Settings;

/** Reads an option that names one of a few choices. */
final class Choices {
    private Choices() {}

    static <T extends Named> T parse(String option, List<T> choices, String given) {
        return naming(option, () -> Named.parse(choices, given));
    }

    /** A shipped model by its name, or a model file. */
    static Source model(String option, String given) {
        Source source = ShippedModels.find(given).orElse(new Source.UserFile(Path.of(given)));
        if (source instanceof Source.UserFile file && !Files.exists(file.path())) {
            throw new InputException(option + ": '" + given + "' is neither a file nor one of "
                    + ModelKind.ALL.stream().map(Named::id).toList() + ".");
        }
        return source;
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
