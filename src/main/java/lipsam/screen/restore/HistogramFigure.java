package lipsam.screen.restore;

import java.util.Arrays;
import java.util.List;
import lipsam.chart.Chart;
import lipsam.chart.Ink;
import lipsam.chart.Mark;
import lipsam.chart.Scale;
import lipsam.restore.damage.Histogram;
import lipsam.signal.Signals;
import lipsam.signal.Span;

/** How often each sample value occurs. Unclipped sound only thins out towards its peaks, and clipping leaves a pile there. */
final class HistogramFigure {
    private static final String TITLE = "Histogram";

    /** So few that a pile at the level is wider than the line that marks it. */
    private static final int BARS = 48;

    /** Half a sample, so that a bar of one still stands above the axis. */
    private static final double FLOOR = 0.5;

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
        List<Span> bars = new Span(0, values.length).split((values.length + BARS - 1) / BARS);
        double[] x = new double[2 * bars.size() + 2];
        double[] heights = Signals.filled(x.length, FLOOR);
        for (int i = 0; i < bars.size(); i++) {
            Span bar = bars.get(i);
            x[2 * i + 1] = values[bar.start()];
            x[2 * i + 2] = values[Math.min(values.length - 1, bar.end())];
            double count =
                    Arrays.stream(histogram.counts(), bar.start(), bar.end()).sum();
            Arrays.fill(heights, 2 * i + 1, 2 * i + 3, Math.max(FLOOR, count));
        }
        x[0] = x[1];
        x[x.length - 1] = x[x.length - 2];
        Scale y = Scale.log("samples", FLOOR, 2 * Math.max(5, Signals.peak(heights)));
        return new Chart(TITLE, Scale.around("sample value", values), y)
                .with(new Mark.Area("samples", Ink.SKY, 1, x, heights).unlisted())
                .with(histogram.levels().stream()
                        .map(level -> Mark.segment(
                                        "clipping level", Ink.RED, Mark.Pen.DASHED, level, y.low(), level, y.high())
                                .unlisted())
                        .toList());
    }
}
