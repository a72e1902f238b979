package lipsam.screen.explore;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import lipsam.core.InputException;
import lipsam.screen.quantity.Lineup;
import lipsam.screen.quantity.Quantity;
import lipsam.screen.quantity.Reading;
import lipsam.screen.quantity.Settling;
import lipsam.screen.quantity.Subject;
import lipsam.screen.quantity.Subjects;
import lipsam.screen.quantity.Variant;
import lipsam.setting.Settings;

/**
 * One point of a map, computed exactly as its own screen would compute it.
 *
 * @param place its value on each axis
 * @param settings what opens it on its own screen
 * @param values of the quantities that are drawn
 * @param reading empty if it was refused
 * @param refusal why it was, or empty
 */
public record Cell(
        List<Double> place,
        Variant variant,
        Settings settings,
        Map<Quantity, Double> values,
        Optional<Reading> reading,
        String refusal) {
    static Cell of(Plan plan, int index) {
        Variant variant = plan.variants().get(plan.variantOf(index));
        return compute(plan, plan.placeOf(index), variant, () -> plan.settingsOf(index));
    }

    /** The current point. Its settings hold every value that is in force. */
    static Cell current(Plan plan) {
        Settings fixed = inForce(plan);
        return compute(
                plan,
                plan.axes().stream()
                        .map(axis -> Subject.stored(fixed, axis.setting()))
                        .toList(),
                plan.subject().variants(plan.settings(), Lineup.ONE).get(0),
                plan::settings);
    }

    /** The current settings with the values in force. A state that is refused has only those that it stores. */
    static Settings inForce(Plan plan) {
        try {
            return plan.subject().fixed(plan.settings());
        } catch (InputException refused) {
            return plan.settings();
        }
    }

    /** NaN where there is none. */
    public double value(Quantity quantity) {
        return values.getOrDefault(quantity, Double.NaN);
    }

    public boolean isRefused() {
        return reading.isEmpty();
    }

    /** Empty where the screen has no guarantee to give. */
    public Optional<Boolean> guarantee() {
        return reading.flatMap(Reading::proven);
    }

    public boolean isProven() {
        return guarantee().orElse(false);
    }

    /** What a theorem gives in a quantity's place; NaN if none does here. */
    double provenFor(Quantity quantity) {
        return quantity.provenBy()
                .map(Subjects::quantity)
                .map(this::value)
                .filter(bound -> Double.isFinite(bound) && guarantee().orElse(true))
                .orElse(Double.NaN);
    }

    public Optional<Settling> settling() {
        return reading.flatMap(Reading::settling);
    }

    public boolean ended(Settling.Fate fate) {
        return settling().filter(run -> run.fate() == fate).isPresent();
    }

    private static Cell compute(Plan plan, List<Double> place, Variant variant, Supplier<Settings> stated) {
        Subject subject = plan.subject();
        try {
            Settings whole = stated.get();
            Settings limited = plan.limited(whole);
            Reading reading = subject.read(plan.shown(), limited);
            Map<Quantity, Double> values = new HashMap<>();
            for (Quantity quantity : plan.quantities()) {
                Double known = reading.values().get(quantity.name());
                values.put(
                        quantity,
                        known != null ? known : subject.value(quantity, plan.limited(plan.settings()), limited));
            }
            // Opening the limit too would switch recommended values off, and the map would not be the same afterwards.
            Settings opened = subject.fixed(whole).equals(whole) ? limited : whole;
            return new Cell(place, variant, opened, Map.copyOf(values), Optional.of(reading), "");
        } catch (InputException fault) {
            return new Cell(
                    place, variant, plan.settings(), Map.of(), Optional.empty(), String.valueOf(fault.getMessage()));
        }
    }
}
