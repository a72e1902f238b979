package lipsam.screen.quantity;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import lipsam.chart.Chart;

/**
 * What is kept of one study at one point: its numbers, and none of its signals.
 *
 * @param values by the quantities' keys
 * @param proven whether the screen's guarantee holds there, if this study can tell
 * @param settling for a study that iterates
 * @param sketch draws the point's own most telling plot
 */
public record Reading(
        Map<String, Double> values,
        Optional<Boolean> proven,
        Optional<Settling> settling,
        Optional<Supplier<Chart>> sketch) {
    static final Reading NOTHING = of(Map.of());

    static Reading of(Map<String, Double> values) {
        return new Reading(values, Optional.empty(), Optional.empty(), Optional.empty());
    }

    Reading provenIf(boolean holds) {
        return new Reading(values, Optional.of(holds), settling, sketch);
    }

    Reading after(Settling run) {
        return new Reading(values, proven, Optional.of(run), sketch);
    }

    /** The drawing must hold on to little, since thousands of readings are kept. */
    Reading sketchedBy(Supplier<Chart> drawing) {
        return new Reading(values, proven, settling, Optional.of(drawing));
    }

    /** Adds what another study knows. Where both know a thing, this one counts. */
    Reading and(Reading other) {
        Map<String, Double> both = new HashMap<>(other.values);
        both.putAll(values);
        return new Reading(
                Map.copyOf(both), proven.or(other::proven), settling.or(other::settling), sketch.or(other::sketch));
    }
}
