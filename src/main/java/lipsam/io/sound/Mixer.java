package lipsam.io.sound;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import java.util.stream.IntStream;
import lipsam.signal.Audio;
import lipsam.signal.Signals;

/** Several versions of one sound at matched loudness, with a shared position and a short fade when switching. */
public final class Mixer {
    /** The common RMS, about −20 dB of full scale, unless that would clip one of the versions. */
    private static final double LOUDNESS = 0.1;

    private static final double CEILING = 0.95;
    private static final double FADE_SECONDS = 0.01;
    private static final int MOST_CHANNELS = 2;

    private final List<Audio> versions;
    /** For each version and channel. An offset is not heard, so it must not count as loudness. */
    private final double[][] offsets;

    private final double[] gains;
    private final double[] shares;
    private volatile int chosen;
    private int position;

    /** The versions must have the same rate and length. Of more than two channels, the first two are played. */
    public Mixer(List<Audio> versions, int first) {
        this.versions = versions;
        offsets = versions.stream()
                .map(audio -> IntStream.range(0, audio.channelCount())
                        .mapToDouble(audio::mean)
                        .toArray())
                .toArray(double[][]::new);
        double[] matching = versions.stream()
                .mapToDouble(Audio::loudness)
                .map(loudness -> loudness > 0 ? 1 / loudness : 0)
                .toArray();
        double crest = IntStream.range(0, matching.length)
                .mapToDouble(i -> matching[i] * peak(i))
                .max()
                .orElseThrow();
        gains = Signals.scaled(matching, Math.min(LOUDNESS, CEILING / crest));
        shares = new double[versions.size()];
        shares[first] = 1;
        chosen = first;
    }

    /** May be called from any thread. */
    public void choose(int version) {
        chosen = version;
    }

    public int rate() {
        return versions.get(0).rate();
    }

    public int channels() {
        return Math.min(
                MOST_CHANNELS,
                versions.stream().mapToInt(Audio::channelCount).max().orElseThrow());
    }

    /** Writes the next frames as 16-bit little-endian, and returns how many bytes that made: 0 at the end. */
    int read(byte[] bytes) {
        int channels = channels();
        int count = Math.min(bytes.length / 2 / channels, versions.get(0).frames() - position);
        double fadeStep = 1 / (FADE_SECONDS * rate());
        ByteBuffer out = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
        for (int i = 0; i < count; i++, position++) {
            double total = 0;
            for (int version = 0; version < shares.length; version++) {
                shares[version] =
                        Math.max(0, Math.min(1, shares[version] + (version == chosen ? fadeStep : -fadeStep)));
                total += shares[version];
            }
            for (int channel = 0; channel < channels; channel++) {
                out.putShort((short) Math.round(Short.MAX_VALUE * mixed(channel) / total));
            }
        }
        return out.position();
    }

    private double mixed(int channel) {
        double sum = 0;
        for (int version = 0; version < shares.length; version++) {
            int own = Math.min(channel, offsets[version].length - 1);
            sum += shares[version]
                    * gains[version]
                    * (versions.get(version).channels()[own][position] - offsets[version][own]);
        }
        return sum;
    }

    private double peak(int version) {
        double peak = 0;
        for (int channel = 0; channel < offsets[version].length; channel++) {
            for (float sample : versions.get(version).channels()[channel]) {
                peak = Math.max(peak, Math.abs(sample - offsets[version][channel]));
            }
        }
        return peak;
    }
}
