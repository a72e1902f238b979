package lipsam.io.audio;

import java.util.stream.IntStream;
import lipsam.signal.Audio;
import lipsam.signal.Signals;

/** Sound whose every sample is known: a different tone in each channel. */
final class Tones {
    private Tones() {}

    /** The fourth is low, since surround formats keep only bass there. */
    static double at(int channel, double seconds) {
        return 0.4 * Math.sin(2 * Math.PI * (channel == 3 ? 60 : 310 + 170 * channel) * seconds);
    }

    static Audio of(int rate, int channels, int frames) {
        float[][] samples = new float[channels][frames];
        for (int channel = 0; channel < channels; channel++) {
            for (int n = 0; n < frames; n++) {
                samples[channel][n] = (float) at(channel, n / (double) rate);
            }
        }
        return new Audio(rate, samples);
    }

    /** The worst channel's error, relative to its tone. A shift by one sample at 48 kHz makes it at least 0.04. */
    static double error(Audio audio) {
        Audio tones = of(audio.rate(), audio.channelCount(), audio.frames());
        int from = audio.frames() / 10;
        int to = audio.frames() - from;
        return IntStream.range(0, audio.channelCount())
                .mapToDouble(c -> Signals.distance(audio.read(c, from, to), tones.read(c, from, to))
                        / Signals.norm(tones.read(c, from, to)))
                .max()
                .orElseThrow();
    }
}
