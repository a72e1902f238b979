package lipsam.chart;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;

/**
 * An axis. Drawing happens in "plot units", which on a logarithmic axis are powers of ten.
 *
 * @param whole whether ticks fall on whole numbers only
 */
public record Scale(String label, double low, double high, boolean logarithmic, boolean whole) {
    private static final double LARGEST = 1e300;
    private static final double MARGIN = 0.06;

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
}
