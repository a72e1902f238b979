package lipsam.screen.explore;

import java.util.stream.IntStream;
import lipsam.chart.Scale;
import lipsam.chart.Tiles;
import lipsam.core.InputException;
import lipsam.core.Numbers;
import lipsam.setting.NumberParameter;

/**
 * A setting, and the values at which a map computes it.
 *
 * @param values at least two, rising
 */
public record Axis(NumberParameter setting, double[] values, boolean logarithmic) {
    /** Values are rounded to this many digits, so that a decade is 0.001 and not 0.0010000000000000002. */
    private static final int DIGITS = 13;

    /** Both ends are included. A setting that takes whole numbers gets fewer values if its range has no more. */
    static Axis of(NumberParameter setting, double from, double to, boolean logarithmic, int cells) {
        double low = Math.min(from, to);
        double high = Math.max(from, to);
        if (logarithmic && low <= 0) {
            throw new InputException("A logarithmic axis cannot reach " + Numbers.brief(low) + ". Give " + setting.key()
                    + " a range above 0, or a linear axis.");
        }
        double[] values = IntStream.range(0, cells)
                .mapToDouble(i -> i == 0 ? low : i == cells - 1 ? high : between(low, high, i, cells - 1, logarithmic))
                .map(value -> (setting.isWhole() ? Math.rint(value) : value) + 0.0)
                .sorted()
                .distinct()
                .toArray();
        if (values.length < 2 || high - low <= 1e-9 * Math.abs(low)) {
            throw new InputException(
                    "The range of " + setting.key() + " holds only one value. Give it two different ends.");
        }
        return new Axis(setting, values, logarithmic);
    }

    /** It reaches half a cell past the outer values. */
    public Scale scale() {
        return Tiles.axis(
                setting.label() + (setting.unit().isEmpty() ? "" : " (" + setting.unit() + ")"),
                values,
                logarithmic,
                setting.isWhole());
    }

    /** The position of the value whose cell holds a place. */
    public int nearest(double place) {
        return Tiles.nearest(values, scale(), place);
    }

    boolean holds(double place) {
        return place >= scale().low() && place <= scale().high();
    }

    /** The letter that ends its label, such as γ, or else the label. */
    String symbol() {
        String label = setting.label();
        return label.matches(".*(?<! of| at| to) .") ? label.substring(label.length() - 1) : label;
    }

    String worded(double value) {
        return Numbers.worded(value) + (setting.unit().isEmpty() ? "" : "\u00a0" + setting.unit());
    }

    private static double between(double low, double high, int step, int steps, boolean logarithmic) {
        double value = logarithmic
                ? Math.pow(10, (Math.log10(low) * (steps - step) + Math.log10(high) * step) / steps)
                : (low * (steps - step) + high * step) / steps;
        return Double.parseDouble(Numbers.significant(value, DIGITS));
    }
}
