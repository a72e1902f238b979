package lipsam.screen.lesson;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import lipsam.core.Named;
import lipsam.core.Numbers;
import lipsam.screen.explore.Cell;
import lipsam.screen.explore.Survey;
import lipsam.screen.explore.Surveyor;
import lipsam.screen.quantity.Quantity;
import lipsam.screen.quantity.Subjects;
import lipsam.screen.restore.RestoreEdits;
import lipsam.screen.workspace.AllSettings;
import lipsam.setting.NumberParameter;
import lipsam.setting.Settings;

/**
 * The numbers that a lesson can quote or check: each screen's {@link Quantity}s, any numeric setting, and what the map on
 * Explore comes to.
 *
 * @param start the settings that the step began with, for the quantities that measure a change
 */
public record Quantities(Settings start, Settings now) {
    static final String BEST = "explore.best";
    static final String BEST_PROVEN = "explore.best-proven";

    private static final Pattern PLACEHOLDER = Pattern.compile("\\{([^{}]*)}");

    /** The cells among which the best value is taken. */
    private static final Map<String, Predicate<Cell>> OF_THE_MAP =
            Map.of(BEST, cell -> true, BEST_PROVEN, Cell::isProven);

    public double value(String name) {
        Predicate<Cell> among = OF_THE_MAP.get(name);
        if (among != null) {
            Survey survey = Surveyor.run(now);
            return survey.best(survey.known().filter(among))
                    .map(cell -> cell.value(survey.plan().shown()))
                    .orElse(Double.NaN);
        }
        return setting(name).map(this::inForce).orElseGet(() -> {
            Quantity quantity = Subjects.quantity(name);
            return Subjects.of(quantity).value(quantity, start, now);
        });
    }

    /** The text with each {quantity} replaced by its value. */
    public String fill(String text) {
        return PLACEHOLDER.matcher(text).replaceAll(match -> quoted(match.group(1)));
    }

    private String quoted(String name) {
        double value = value(name);
        return Named.find(Subjects.COMPUTED, name)
                .map(quantity -> quantity.number(value))
                .orElseGet(() -> Numbers.worded(value));
    }

    /** A sentence for each claim that does not hold. */
    public List<String> broken(List<Lesson.Check> claims) {
        return claims.stream()
                .filter(claim -> !claim.accepts(value(claim.quantity())))
                .map(claim -> {
                    double value = value(claim.quantity());
                    return "The text relies on " + claim.quantity() + " being "
                            + (value > claim.atMost() || claim.atLeast() == Double.NEGATIVE_INFINITY
                                    ? "at most " + Numbers.worded(claim.atMost())
                                    : "at least " + Numbers.worded(claim.atLeast()))
                            + ", but it is " + Numbers.worded(value) + ".";
                })
                .toList();
    }

    /** A sentence for each number in a text that has no value, such as a score with no clean sound to compare with. */
    public List<String> undefinedIn(String text) {
        return PLACEHOLDER
                .matcher(text)
                .results()
                .filter(match -> Double.isNaN(value(match.group(1))))
                .map(match -> match.group() + " has no value with these settings.")
                .toList();
    }

    /** Why the first pair of braces that names no quantity cannot stay, in short. */
    public static Optional<String> misspeltIn(String text) {
        return PLACEHOLDER
                .matcher(text)
                .results()
                .filter(match -> !isKnown(match.group(1)))
                .map(match -> match.group() + " is no live number. Insert one from the list, or use other brackets.")
                .findFirst();
    }

    /** A recommended value may follow from what a recording holds. */
    private double inForce(NumberParameter setting) {
        Settings nominal = RestoreEdits.withRecommended(now);
        return Subjects.ALL.stream()
                .filter(subject -> subject.follows(now, setting))
                .findFirst()
                .map(subject -> subject.fixed(nominal))
                .orElse(nominal)
                .get(setting);
    }

    private static boolean isKnown(String name) {
        return OF_THE_MAP.containsKey(name)
                || setting(name).isPresent()
                || Named.find(Subjects.QUANTITIES, name).isPresent();
    }

    static void requireKnownIn(String text) {
        PLACEHOLDER.matcher(text).results().forEach(match -> requireKnown(match.group(1)));
    }

    static void requireKnown(String name) {
        if (!isKnown(name)) {
            Subjects.quantity(name);
        }
    }

    private static Optional<NumberParameter> setting(String name) {
        return AllSettings.find(name).filter(NumberParameter.class::isInstance).map(NumberParameter.class::cast);
    }
}
