package lipsam.screen.quantity;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lipsam.core.InputException;
import lipsam.core.Named;
import lipsam.screen.ScreenId;
import lipsam.setting.NumberParameter;

/** Every screen that computes something, and every quantity. The key of a numeric setting is a quantity too. */
public final class Subjects {
    public static final List<Subject> ALL = List.of(
            new ContinuitySubject(),
            new MaskSubject(),
            new BoundSubject(),
            new RestoreSubject(),
            new TrainSubject(),
            new CompareSubject());

    /** The settings that can be a map's axes, each once. */
    public static final List<NumberParameter> NUMBERS = ALL.stream()
            .flatMap(subject -> subject.numbers().stream())
            .distinct()
            .toList();

    public static final List<Quantity> COMPUTED =
            ALL.stream().flatMap(subject -> subject.quantities().stream()).toList();

    public static final List<Quantity> QUANTITIES = Stream.concat(
                    COMPUTED.stream(),
                    NUMBERS.stream()
                            .filter(number -> Named.find(COMPUTED, number.key()).isEmpty())
                            .map(number -> Quantity.ofSetting(number, Quantity.Trait.UNLISTED)))
            .toList();

    private Subjects() {}

    public static Optional<Subject> of(ScreenId screen) {
        return ALL.stream().filter(subject -> subject.screen() == screen).findFirst();
    }

    /** A key starts with the name of its screen. */
    public static Subject of(Quantity quantity) {
        return ALL.stream()
                .filter(subject -> quantity.name().startsWith(subject.screen().id() + "."))
                .findFirst()
                .orElseThrow();
    }

    public static Quantity quantity(String key) {
        return Named.find(QUANTITIES, key)
                .orElseThrow(() -> new InputException("'" + key
                        + "' is no quantity. Use a numeric setting's key, or one of "
                        + COMPUTED.stream().map(Quantity::name).sorted().collect(Collectors.joining(", ")) + "."));
    }

    public static Optional<NumberParameter> number(String key) {
        return NUMBERS.stream()
                .filter(number -> number.key().equalsIgnoreCase(key.strip()))
                .findFirst();
    }
}
