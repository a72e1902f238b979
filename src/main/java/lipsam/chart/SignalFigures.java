package lipsam.chart;

import java.util.Arrays;
import lipsam.signal.Framing;
import lipsam.signal.Signals;
import lipsam.signal.Span;
import lipsam.signal.Spectrogram;

/** Spectrograms. All spectrograms share one dB scale, on which 0 dB is the observation's RMS. */
public final class SignalFigures {
    public static final String TIME = "time (s)";
    private static final Scale LEVELS = Scale.linear("dB", -55, 20);
    private static final Scale SHARES = Scale.linear("share kept", 0, 1);

    /** About the pitch of the lowest voice. Below it, frames of 32 ms have only two bins. */
    private static final double LOWEST_KILOHERTZ = 0.07;

    /** About one for each pixel of a pane. */
    private static final int LOG_ROWS = 320;

    private SignalFigures() {}

    /**
     * Levels in dB.
     *
     * @param start the time of its left edge, in seconds
     */
    public static Chart levels(String title, Spectrogram spectrogram, double start) {
        return image(title, spectrogram, start, LEVELS, ColourMap.EMBER);
    }

    /** On a scale of its own. */
    public static Chart levels(String title, Spectrogram spectrogram, double start, Scale key) {
        return image(title, spectrogram, start, key, ColourMap.EMBER);
    }

    /** With a scale that reaches down to another level. */
    public static Chart levels(String title, Spectrogram spectrogram, double start, double lowestDb) {
        return image(
                title,
                spectrogram,
                start,
                Scale.linear("dB", Math.min(LEVELS.low(), lowestDb), LEVELS.high()),
                ColourMap.EMBER);
    }

    public static Chart shares(String title, Spectrogram spectrogram, double start) {
        return image(title, spectrogram, start, SHARES, ColourMap.SEA);
    }

    /** Any quantity that has a value for each frame and bin. */
    public static Chart values(String title, Spectrogram spectrogram, double start, Scale key) {
        return image(title, spectrogram, start, key, ColourMap.SEA);
    }

    /** Gathers values that are given frame by frame, one for each bin, over a stretch of samples. */
    public static Spectrogram gathered(double[] values, Framing framing, int rate, Span span) {
        return Spectrogram.average(
                framing,
                rate,
                span,
                (start, bins) -> System.arraycopy(values, start / framing.hop() * bins.length, bins, 0, bins.length));
    }

    /** A spectrogram with the same height for each octave. Any other chart stays as it is. */
    public static Chart withLogFrequency(Chart chart) {
        if (!(chart.heat instanceof HeatMap heat) || chart.y.high() <= 2 * LOWEST_KILOHERTZ) {
            return chart;
        }
        Scale y = Scale.log(chart.y.label(), LOWEST_KILOHERTZ, chart.y.high());
        double[] edges = Signals.map(
                Signals.evenly(0, 1, LOG_ROWS + 1), share -> chart.y.share(y.valueAt(share)) * (heat.rows() - 1));
        float[] values = new float[heat.columns() * LOG_ROWS];
        for (int column = 0; column < heat.columns(); column++) {
            double[] bins =
                    Signals.widen(Arrays.copyOfRange(heat.values(), column * heat.rows(), (column + 1) * heat.rows()));
            for (int row = 0; row < LOG_ROWS; row++) {
                // A low row lies between two bins. A high one covers several, and takes their mean.
                double sum = Signals.interpolate(bins, (edges[row] + edges[row + 1]) / 2);
                int count = 1;
                for (int bin = (int) Math.ceil(edges[row]);
                        bin < edges[row + 1] && edges[row + 1] - edges[row] > 1;
                        bin++, count++) {
                    sum += bins[Math.min(bin, bins.length - 1)];
                }
                values[column * LOG_ROWS + row] = (float) (sum / count);
            }
        }
        return new Chart(chart.title(), chart.x, y)
                .using(Chart.Option.MAY_BE_NARROW)
                .over(new HeatMap(values, heat.columns(), LOG_ROWS, heat.key(), heat.colours()));
    }

    public static Chart absent(String title, String message) {
        return new Chart(title, Scale.linear(TIME, 0, 1), Scale.linear("kHz", 0, 1))
                .using(Chart.Option.MAY_BE_NARROW)
                .saying(message);
    }

    private static Chart image(String title, Spectrogram spectrogram, double start, Scale key, ColourMap colours) {
        return new Chart(
                        title,
                        Scale.linear(TIME, start, start + spectrogram.seconds()),
                        Scale.linear("kHz", 0, spectrogram.topHertz() / 1000))
                .using(Chart.Option.MAY_BE_NARROW)
                .over(new HeatMap(spectrogram.values(), spectrogram.columns(), spectrogram.rows(), key, colours));
    }
}
