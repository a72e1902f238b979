package lipsam.screen.restore;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import lipsam.chart.Chart;
import lipsam.chart.Ink;
import lipsam.chart.Mark;
import lipsam.chart.Scale;
import lipsam.restore.damage.Histogram;
import lipsam.signal.Signals;

/** How often each sample value occurs. Unclipped sound only thins out towards its peaks, and clipping leaves a pile there. */
final class HistogramFigure {
    private static final String TITLE = "Histogram";

    private HistogramFigure() {}

    static Chart of(RestoreStudy study) {
        return study.scene()
                .damage()
                .details()
                .histogram(study.channel())
                .map(HistogramFigure::of)
                .orElse(new Chart(TITLE, Scale.linear("sample value", -1, 1), Scale.linear("", 0, 1))
                        .saying("For clipping"));
    }

    private static Chart of(Histogram histogram) {
        double[] values = histogram.values();
        // Half a sample, so that a bin with one still stands above the axis.
        Scale y = Scale.log("samples", 0.5, 2 * Math.max(5, Signals.peak(histogram.counts())));
        double[] x = DoubleStream.concat(Arrays.stream(values), DoubleStream.of(values[values.length - 1], values[0]))
                .toArray();
        double[] heights = Signals.map(Arrays.copyOf(histogram.counts(), x.length), count -> Math.max(y.low(), count));
        return new Chart(TITLE, Scale.around("sample value", values), y)
                .with(new Mark.Area("samples", Ink.SKY, 1, x, heights).unlisted())
                .with(histogram.levels().stream()
                        .map(level -> Mark.segment(
                                        "clipping level", Ink.RED, Mark.Pen.DASHED, level, y.low(), level, y.high())
                                .unlisted())
                        .toList());
    }
}
