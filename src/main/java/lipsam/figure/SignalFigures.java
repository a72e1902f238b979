package lipsam.figure;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import lipsam.signal.Signals;
import lipsam.signal.Spectrogram;
import lipsam.signal.Stft;

/** Spectrograms and waveforms. All spectrograms share one dB scale, on which 0 dB is the observation's RMS. */
public final class SignalFigures {
    static final String TIME = "time (s)";
    private static final Scale LEVELS = Scale.linear("dB", -55, 20);
    private static final Scale SHARES = Scale.linear("share kept", 0, 1);
    private static final Scale FREQUENCIES = Scale.linear("kHz", 0, Signals.RATE / 2000.0);
    private static final int WAVEFORM_COLUMNS = 900;

    private SignalFigures() {}

    /** @param start the time of its left edge, in seconds */
    static Chart levels(String title, Spectrogram spectrogram, double start) {
        return image(title, spectrogram, start, LEVELS, ColourMap.EMBER);
    }

    static Chart shares(String title, Spectrogram spectrogram, double start) {
        return image(title, spectrogram, start, SHARES, ColourMap.SEA);
    }

    public static Chart absent(String title, String message) {
        return new Chart(title, Scale.linear(TIME, 0, 1), FREQUENCIES).saying(message);
    }

    /** The whole input, with the excerpt marked. */
    public static Chart waveform(double[] samples, int start, int end) {
        int columns = Math.min(WAVEFORM_COLUMNS, samples.length);
        double[] x = new double[2 * columns];
        double[] y = new double[2 * columns];
        for (int column = 0; column < columns; column++) {
            int from = (int) ((long) column * samples.length / columns);
            DoubleSummaryStatistics range = Arrays.stream(
                            samples, from, (int) ((column + 1L) * samples.length / columns))
                    .summaryStatistics();
            x[column] = Signals.seconds(from);
            x[2 * columns - 1 - column] = x[column];
            y[column] = range.getMax();
            y[2 * columns - 1 - column] = range.getMin();
        }
        Scale height = Scale.around("amplitude", y);
        return new Chart("", Scale.linear("", 0, Signals.seconds(samples.length)), height)
                .using(Chart.Option.NO_Y_AXIS)
                .with(
                        Mark.box(
                                "_excerpt",
                                Ink.BLUE,
                                0.14,
                                Signals.seconds(start),
                                height.low(),
                                Signals.seconds(end),
                                height.high()),
                        new Mark.Area("_envelope", Ink.BLUE, 0.85, x, y));
    }

    public static Chart noWaveform() {
        return new Chart("", Scale.linear("", 0, 1), Scale.linear("amplitude", -1, 1))
                .using(Chart.Option.NO_Y_AXIS)
                .saying("No input");
    }

    private static Chart image(String title, Spectrogram spectrogram, double start, Scale key, ColourMap colours) {
        return new Chart(title, Scale.linear(TIME, start, start + spectrogram.seconds()), FREQUENCIES)
                .over(new HeatMap(spectrogram.values(), spectrogram.columns(), Stft.BINS, key, colours));
    }
}
