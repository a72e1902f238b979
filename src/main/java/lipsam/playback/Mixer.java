package lipsam.playback;

import java.util.List;
import lipsam.signal.Signals;

/** Several versions of one signal at matched loudness, with a shared position and a short fade when switching. */
public final class Mixer {
    /** The common RMS, about −20 dB of full scale, unless that would clip one of the versions. */
    private static final double LOUDNESS = 0.1;

    private static final double CEILING = 0.95;
    private static final int FADE_SAMPLES = Signals.RATE / 100;

    private final List<double[]> versions;
    private final double[] shares;
    private final int length;
    private volatile int chosen;
    private int position;

    /** The versions must be equally long. */
    public Mixer(List<double[]> signals, int first) {
        List<double[]> matched = signals.stream().map(Mixer::withUnitRms).toList();
        double gain = Math.min(
                LOUDNESS,
                CEILING / matched.stream().mapToDouble(Signals::peak).max().orElseThrow());
        versions = matched.stream().map(signal -> Signals.scaled(signal, gain)).toList();
        length = signals.get(0).length;
        shares = new double[signals.size()];
        shares[first] = 1;
        chosen = first;
    }

    /** May be called from any thread. */
    public void choose(int version) {
        chosen = version;
    }

    public int length() {
        return length;
    }

    /** Writes the next samples as 16-bit little-endian, and returns how many bytes that made: 0 at the end. */
    int read(byte[] bytes) {
        int count = Math.min(bytes.length / 2, length - position);
        for (int i = 0; i < count; i++, position++) {
            double sum = 0;
            double total = 0;
            for (int version = 0; version < shares.length; version++) {
                shares[version] =
                        Math.max(0, Math.min(1, shares[version] + (version == chosen ? 1.0 : -1.0) / FADE_SAMPLES));
                sum += shares[version] * versions.get(version)[position];
                total += shares[version];
            }
            long sample = Math.round(Short.MAX_VALUE * sum / total);
            bytes[2 * i] = (byte) sample;
            bytes[2 * i + 1] = (byte) (sample >> 8);
        }
        return 2 * count;
    }

    /** An offset is not heard, so it must not count as loudness. */
    private static double[] withUnitRms(double[] signal) {
        double[] centred = Signals.withoutMean(signal);
        double rms = Signals.rms(centred);
        return rms > 0 ? Signals.scaled(centred, 1 / rms) : centred;
    }
}
