package lipsam.signal;

/**
 * Levels over time and frequency, reduced to no more columns than a screen shows.
 *
 * @param values column by column, {@link Stft#BINS} to a column
 * @param seconds the length of the signal
 */
public record Spectrogram(float[] values, int columns, double seconds) {
    private static final int MOST_COLUMNS = 1024;
    private static final double FLOOR = 1e-20;

    /** Fills in one frame's value for each bin. */
    @FunctionalInterface
    public interface Frames {
        void fill(int frame, double[] bins);
    }

    /** In dB relative to the RMS {@link Signals#LEVEL}, for the samples from {@code start} up to {@code end}. */
    public static Spectrogram of(double[] signal, int start, int end) {
        Stft stft = new Stft(signal.length);
        double[] values = new double[2 * Stft.BINS];
        Spectrogram power = average(start, end, (frame, bins) -> {
            stft.analyseFrame(signal, frame, values);
            for (int bin = 0; bin < Stft.BINS; bin++) {
                bins[bin] = Stft.power(values, bin) / (Signals.LEVEL * Signals.LEVEL);
            }
        });
        for (int i = 0; i < power.values.length; i++) {
            power.values[i] = (float) Signals.decibels(power.values[i] + FLOOR);
        }
        return power;
    }

    /** Each column is the mean of the frames that fall in it. */
    public static Spectrogram average(int start, int end, Frames source) {
        int first = start / Stft.HOP;
        int frames = Math.max(1, (end + Stft.HOP - 1) / Stft.HOP - first);
        int columns = Math.min(frames, MOST_COLUMNS);
        float[] values = new float[columns * Stft.BINS];
        double[] bins = new double[Stft.BINS];
        for (int column = 0; column < columns; column++) {
            int from = column * frames / columns;
            int to = (column + 1) * frames / columns;
            for (int frame = from; frame < to; frame++) {
                source.fill(first + frame, bins);
                for (int bin = 0; bin < Stft.BINS; bin++) {
                    values[column * Stft.BINS + bin] += (float) (bins[bin] / (to - from));
                }
            }
        }
        return new Spectrogram(values, columns, Signals.seconds(end - start));
    }
}
