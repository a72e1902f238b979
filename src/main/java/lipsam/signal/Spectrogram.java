package lipsam.signal;

import java.util.Arrays;
import java.util.function.IntFunction;

/**
 * Values over time and frequency, reduced to no more cells than a screen shows.
 *
 * @param values column by column, from the lowest frequency up
 * @param seconds the time that the columns cover
 * @param topHertz the frequency of the last row
 */
public record Spectrogram(float[] values, int columns, double seconds, double topHertz) {
    private static final int MOST_COLUMNS = 1024;
    /** A column of a long signal is the mean of at most this many of its frames, evenly spread. */
    private static final int MOST_FRAMES_PER_COLUMN = 8;

    private static final double FLOOR = 1e-36;

    /** Fills in a value for each bin of the frame that starts at a sample. */
    @FunctionalInterface
    public interface Frames {
        void fill(int start, double[] bins);
    }

    public int rows() {
        return values.length / columns;
    }

    /** The levels of one channel, in dB relative to an RMS. */
    public static Spectrogram of(Audio audio, int channel, Span span, double rms) {
        int window = Framing.likePaperAt(audio.rate()).window();
        return levels(start -> audio.read(channel, start, start + window), audio.rate(), span, rms);
    }

    /**
     * The levels of any signal, in dB relative to an RMS.
     *
     * @param frameAt gives one window of samples from a sample on
     */
    public static Spectrogram levels(IntFunction<double[]> frameAt, int rate, Span span, double rms) {
        Framing framing = Framing.likePaperAt(rate);
        Stft stft = new Stft(framing, framing.window());
        double[] values = new double[2 * framing.bins()];
        Spectrogram power = average(framing, rate, span, (start, bins) -> {
            stft.analyseFrame(frameAt.apply(start), 0, values);
            Arrays.setAll(bins, bin -> Stft.power(values, bin) / (rms * rms));
        });
        for (int i = 0; i < power.values.length; i++) {
            power.values[i] = (float) Signals.decibels(power.values[i] + FLOOR);
        }
        return power;
    }

    /** Each column is the mean of frames that fall in it. */
    public static Spectrogram average(Framing framing, int rate, Span span, Frames source) {
        int hop = framing.hop();
        int first = span.start() / hop;
        int frames = Math.max(1, (span.end() + hop - 1) / hop - first);
        int columns = Math.min(frames, MOST_COLUMNS);
        double[] bins = new double[framing.bins()];
        float[] values = new float[columns * bins.length];
        for (int column = 0; column < columns; column++) {
            int from = (int) ((long) column * frames / columns);
            int available = (int) ((column + 1L) * frames / columns) - from;
            int used = Math.min(available, MOST_FRAMES_PER_COLUMN);
            for (int i = 0; i < used; i++) {
                source.fill((first + from + i * available / used) * hop, bins);
                for (int bin = 0; bin < bins.length; bin++) {
                    values[column * bins.length + bin] += (float) (bins[bin] / used);
                }
            }
        }
        return new Spectrogram(values, columns, span.length() / (double) rate, rate / 2.0);
    }
}
