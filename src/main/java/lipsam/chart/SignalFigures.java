package lipsam.chart;

import lipsam.signal.Framing;
import lipsam.signal.Span;
import lipsam.signal.Spectrogram;

/** Spectrograms. All spectrograms share one dB scale, on which 0 dB is the observation's RMS. */
public final class SignalFigures {
    public static final String TIME = "time (s)";
    private static final Scale LEVELS = Scale.linear("dB", -55, 20);
    private static final Scale SHARES = Scale.linear("share kept", 0, 1);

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
