package lipsam.screen.explore;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import lipsam.chart.Scale;
import lipsam.screen.quantity.Quantity;
import lipsam.screen.quantity.Settling;

/** Chooses the range that a quantity is drawn over. A few failed runs must not squeeze all others into one colour. */
final class ValueRange {
    /**
     * The bad end lies at most this many times as far from the best value as the median does. Evenly spread values reach
     * twice as far, so they are never cut.
     */
    private static final double REACH = 2.5;

    /** On a plateau the median is nearly the best, so the range also keeps this share of the values. */
    private static final double KEPT = 0.6;

    private static final int CLOSE_LEVELS = 8;

    private ValueRange() {}

    /** @param sense 1 if more is better, −1 if less is; 0 keeps every value in range */
    static Scale of(String label, double[] values, boolean logarithmic, int sense) {
        double[] sorted = Arrays.stream(values)
                .map(value -> logarithmic ? Math.log(value) : value)
                .filter(Double::isFinite)
                .map(value -> sense > 0 ? -value : value)
                .sorted()
                .toArray();
        if (sorted.length == 0) {
            return Scale.linear(label, 0, 1);
        }
        int last = sorted.length - 1;
        double best = sorted[0];
        double fence = Math.max(best + REACH * (sorted[(last + 1) / 2] - best), sorted[(int) Math.ceil(KEPT * last)]);
        double worst = sense == 0 || fence == best ? sorted[last] : Math.min(sorted[last], fence);
        double low = sense > 0 ? -worst : best;
        double high = sense > 0 ? -best : worst;
        String honest = worst < sorted[last] ? label + (sense > 0 ? ", or less" : ", or more") : label;
        return logarithmic ? Scale.log(honest, Math.exp(low), Math.exp(high)) : Scale.linear(honest, low, high);
    }

    /** For all methods together, so that a colour means the same in each of their maps. */
    static Scale of(Survey survey, Quantity quantity) {
        return of(survey, quantity, quantity.sense());
    }

    /** Round values within that range, and fewer beyond it. */
    static List<Double> levels(Survey survey, Quantity quantity) {
        Scale close = of(survey, quantity);
        return Stream.concat(
                        close.ticks(CLOSE_LEVELS).stream(),
                        of(survey, quantity, 0).ticks(CLOSE_LEVELS).stream()
                                .filter(level -> level < close.low() || level > close.high()))
                .toList();
    }

    private static Scale of(Survey survey, Quantity quantity, int sense) {
        String label = quantity.title(survey.plan().settings());
        double[] values = survey.known()
                .filter(cell -> !cell.ended(Settling.Fate.DIVERGED))
                .mapToDouble(cell -> cell.value(quantity))
                .toArray();
        return quantity.is(Quantity.Trait.YES_OR_NO)
                ? Scale.counting(label + " (1 is yes)", 0, 1)
                : of(label, values, isLogarithmic(quantity, values), sense);
    }

    /** A quantity that is drawn on a logarithmic scale needs a value above zero for it. */
    static boolean isLogarithmic(Quantity quantity, double[] values) {
        return quantity.is(Quantity.Trait.LOGARITHMIC)
                && Arrays.stream(values).anyMatch(value -> value > 0 && Double.isFinite(value));
    }
}
