package lipsam.chart;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;
import lipsam.core.Numbers;

/**
 * An axis. Drawing happens in "plot units", which on a logarithmic axis are powers of ten.
 *
 * @param whole whether ticks fall on whole numbers only
 */
public record Scale(String label, double low, double high, boolean logarithmic, boolean whole) {
    private static final double LARGEST = 1e300;
    private static final double MARGIN = 0.06;
    private static final String SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹";

    /** Never empty or infinite, whatever the data was. */
    public Scale {
        double least = logarithmic ? 1 / LARGEST : -LARGEST;
        low = Double.isNaN(low) ? (logarithmic ? 1 : 0) : Math.max(least, Math.min(LARGEST, low));
        high = Math.min(LARGEST, high);
        if (!(high - low > 1e-9 * Math.abs(low) + 1e-305)) {
            double half = low == 0 ? 1 : Math.abs(low) / 2;
            high = low + half;
            low -= half;
        }
    }

    public static Scale linear(String label, double low, double high) {
        return new Scale(label, low, high, false, false);
    }

    public static Scale log(String label, double low, double high) {
        return new Scale(label, low, high, true, false);
    }

    public static Scale counting(String label, double low, double high) {
        return new Scale(label, low, Math.max(high, low + 1), false, true);
    }

    /** Holds every finite value, with a margin. */
    public static Scale around(String label, double[]... values) {
        DoubleSummaryStatistics range = Arrays.stream(values)
                .flatMapToDouble(Arrays::stream)
                .filter(Double::isFinite)
                .summaryStatistics();
        double margin = MARGIN * (range.getMax() - range.getMin());
        return range.getCount() == 0
                ? linear(label, 0, 1)
                : linear(label, range.getMin() - margin, range.getMax() + margin);
    }

    /** Holds every finite positive value, with a margin. */
    public static Scale logAround(String label, double[]... values) {
        DoubleSummaryStatistics range = Arrays.stream(values)
                .flatMapToDouble(Arrays::stream)
                .filter(value -> value > 0 && Double.isFinite(value))
                .summaryStatistics();
        double margin = Math.max(1.2, Math.pow(range.getMax() / range.getMin(), MARGIN));
        return range.getCount() == 0
                ? log(label, 0.1, 10)
                : log(label, range.getMin() / margin, range.getMax() * margin);
    }

    /** On a logarithmic axis zero lies on the lower edge. */
    double toPlot(double value) {
        return logarithmic ? Math.log10(value <= 0 ? low : value) : value;
    }

    /** From 0 at the low end to 1 at the high end. */
    public double share(double value) {
        return (toPlot(value) - toPlot(low)) / (toPlot(high) - toPlot(low));
    }

    public double valueAt(double share) {
        double plot = toPlot(low) + share * (toPlot(high) - toPlot(low));
        return logarithmic ? Math.pow(10, plot) : plot;
    }

    Scale widened(double factor) {
        return new Scale(label, valueAt(0.5 - factor / 2), valueAt(0.5 + factor / 2), logarithmic, whole);
    }

    /** Round values, and about this many at most. */
    public List<Double> ticks(double most) {
        double decades = toPlot(high) - toPlot(low);
        if (!logarithmic || decades < 0.7) {
            double step = roundStep((high - low) / most);
            return multiples(low, high, whole ? Math.max(1, step) : step)
                    .boxed()
                    .toList();
        }
        DoubleStream powers = multiples(Math.floor(toPlot(low)), toPlot(high), Math.ceil(decades / most))
                .map(power -> Math.pow(10, power));
        return (3 * decades > most && decades > 1.5
                        ? powers
                        : powers.flatMap(power -> DoubleStream.of(power, 2 * power, 5 * power)))
                .filter(value -> value >= low * 0.999 && value <= high * 1.001)
                .boxed()
                .toList();
    }

    String tickLabel(double value) {
        if (logarithmic && (high > 2e4 || low < 5e-4)) {
            double power = Math.log10(value);
            if (Math.abs(power - Math.rint(power)) < 1e-9 && Math.rint(power) != 0) {
                return "10"
                        + Long.toString(Math.round(power))
                                .chars()
                                .mapToObj(
                                        digit -> digit == '-' ? "⁻" : String.valueOf(SUPERSCRIPTS.charAt(digit - '0')))
                                .collect(Collectors.joining());
            }
        }
        return Numbers.significant(value, 7).replace('-', '−');
    }

    private static DoubleStream multiples(double low, double high, double step) {
        return LongStream.rangeClosed((long) Math.ceil(low / step - 1e-9), (long) Math.floor(high / step + 1e-9))
                .mapToDouble(count -> count * step);
    }

    /** The next 1, 2 or 5 times a power of ten. */
    private static double roundStep(double rough) {
        double power = Math.pow(10, Math.floor(Math.log10(rough)));
        return power * (rough <= power ? 1 : rough <= 2 * power ? 2 : rough <= 5 * power ? 5 : 10);
    }
}
