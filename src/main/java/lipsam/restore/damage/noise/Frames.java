package lipsam.restore.damage.noise;

import java.util.Arrays;
import java.util.stream.IntStream;
import lipsam.signal.Audio;
import lipsam.signal.Framing;
import lipsam.signal.Signals;
import lipsam.signal.Stft;

/** The power spectra of a channel in Hann windows, scaled so that white noise of variance σ² is σ² in every bin. */
final class Frames {
    private final Audio audio;
    private final int channel;
    private final double offset;
    private final Framing framing;
    private final Stft stft;

    Frames(Audio audio, int channel, int window) {
        this(audio, channel, audio.mean(channel), window);
    }

    private Frames(Audio audio, int channel, double offset, int window) {
        this.audio = audio;
        this.channel = channel;
        this.offset = offset;
        // At this overlap the tight window is a plain Hann window, which leaks little.
        framing = new Framing(window, window / 4);
        stft = new Stft(framing, window);
    }

    Frames longer(int factor) {
        return new Frames(audio, channel, offset, factor * window());
    }

    /** In samples. */
    int length() {
        return audio.frames();
    }

    int window() {
        return framing.window();
    }

    /** Frames are taken at half overlap, where they are nearly independent. */
    int hop() {
        return window() / 2;
    }

    int bins() {
        return framing.bins();
    }

    double hertz(int bin) {
        return framing.hertz(bin, audio.rate());
    }

    /** How many frames follow one another in this time. */
    int countIn(double seconds) {
        return Math.max(1, Math.round(audio.framesIn(seconds) / (float) hop()));
    }

    /** Where each frame starts. Those that hold digital silence are left out, since the noise was cut out of them too. */
    int[] starts() {
        return IntStream.iterate(0, start -> start + window() <= audio.frames(), start -> start + hop())
                .filter(this::isAudible)
                .toArray();
    }

    /** Of the loudest stretch alone. */
    Frames ofLoudest(double seconds) {
        int length = Math.min(audio.frames(), audio.framesIn(seconds));
        int start = audio.loudestStretch(channel, length);
        return new Frames(audio.channel(channel).excerpt(start, start + length), 0, offset, window());
    }

    /** Beyond the ends lies the channel's mean. */
    double[] powerAt(int start) {
        double[] samples = audio.read(channel, start, start + window());
        for (int i = Math.max(0, -start); i < Math.min(samples.length, audio.frames() - start); i++) {
            samples[i] -= offset;
        }
        double[] values = new double[2 * bins()];
        stft.analyseFrame(samples, 0, values);
        double[] power = new double[bins()];
        for (int bin = 0; bin < power.length; bin++) {
            power[bin] = 2 * Stft.power(values, bin);
        }
        // The outer bins stand for half as much of the spectrum as the others.
        power[0] *= 2;
        power[power.length - 1] *= 2;
        return power;
    }

    /** As it would be if the noise kept its mean level. */
    double[] steadiedAt(int start, Envelope envelope) {
        return Signals.scaled(powerAt(start), 1 / envelope.at(start + hop()));
    }

    /** At most so many of the values, evenly spread. */
    static int[] spread(int[] values, int most) {
        int count = Math.min(most, values.length);
        return IntStream.range(0, count)
                .map(i -> values[(int) ((long) i * values.length / count)])
                .toArray();
    }

    static double[] mean(double[][] rows) {
        double[] mean = new double[rows[0].length];
        for (double[] row : rows) {
            for (int i = 0; i < mean.length; i++) {
                mean[i] += row[i] / rows.length;
            }
        }
        return mean;
    }

    static double[] column(double[][] rows, int index) {
        return Arrays.stream(rows).mapToDouble(row -> row[index]).toArray();
    }

    /** In steady noise a bin's power is exponentially distributed, with a median of ln 2 times its mean. Brief sounds and tones hardly move that. */
    static double noiseAmong(double[] powers) {
        return Signals.quantile(powers, 0.5) / Math.log(2);
    }

    private boolean isAudible(int start) {
        float[] samples = audio.channels()[channel];
        int sounding = 0;
        for (int i = start; i < start + window() && sounding <= hop(); i++) {
            sounding += samples[i] == 0 ? 0 : 1;
        }
        return sounding > hop();
    }
}
