package lipsam.screen.quantity;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import lipsam.core.Memo;
import lipsam.setting.Parameter;
import lipsam.setting.Settings;

/**
 * One computation of a screen, and the quantities that are read off its result. All of them are read at once and
 * remembered, so asking for another costs nothing.
 */
final class Study<T> {
    /** Enough for the largest map, with two studies for each cell. A reading takes a few kilobytes at most. */
    private static final Memo<Object, Reading> READINGS = new Memo<>(20_000);

    private final Function<Settings, T> compute;
    private final Map<Quantity, ToDoubleFunction<T>> quantities = new LinkedHashMap<>();
    private Function<T, Reading> findings = result -> Reading.NOTHING;
    private UnaryOperator<Settings> page = UnaryOperator.identity();
    private boolean search;

    Study(Function<Settings, T> compute) {
        this.compute = compute;
    }

    Study<T> giving(Quantity quantity, ToDoubleFunction<T> value) {
        quantities.put(quantity, value);
        return this;
    }

    /** All that a reading holds besides its numbers. */
    Study<T> finding(Function<T, Reading> newFindings) {
        findings = newFindings;
        return this;
    }

    /** The page of its screen that shows it. */
    <P> Study<T> onPage(Parameter<P> pages, P shown) {
        page = settings -> settings.with(pages, shown);
        return this;
    }

    /** Marks a slow search, which a map runs only once one of its quantities is chosen. */
    Study<T> asSearch() {
        search = true;
        return this;
    }

    boolean isSearch() {
        return search;
    }

    Set<Quantity> quantities() {
        return quantities.keySet();
    }

    Settings turnedTo(Settings settings) {
        return page.apply(settings);
    }

    /** @param key equal for settings that give the same result */
    Reading read(Settings settings, Object key) {
        return READINGS.get(List.of(this, key), () -> {
            T result = compute.apply(settings);
            Map<String, Double> values = new HashMap<>();
            quantities.forEach((quantity, value) -> values.put(quantity.name(), value.applyAsDouble(result)));
            return Reading.of(values).and(findings.apply(result));
        });
    }
}
