package lipsam.io.audio;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import lipsam.core.InputException;
import lipsam.core.Numbers;
import lipsam.io.Source;
import lipsam.signal.Audio;

/** Every channel of a file, at its own rate. */
public record AudioFile(Source source, Audio audio, AudioFormat format, Tags tags, List<String> warnings) {
    static final int HIGHEST_RATE = 192_000;

    public static AudioFile read(Source source) {
        Collector collector = new Collector(source);
        collector.read();
        if (collector.frames() == 0) {
            throw source.refusal("it holds no samples. Choose another file.");
        }
        return new AudioFile(source, collector.audio(), collector.format(), collector.tags(), collector.warnings());
    }

    /** Whether {@link #read} takes a file of this format and about this length. */
    public static boolean fits(int rate, int channels, double frames) {
        return rate <= HIGHEST_RATE && frames * channels <= Audio.MOST_SAMPLES;
    }

    public AudioFile requireSound(Role role) {
        if (audio.peak() == 0) {
            throw role.refuseSilence(source, "Choose another file.");
        }
        return this;
    }

    static void requireUsualRate(Source source, AudioFormat format) {
        if (format.rate() == AudioFormat.NO_RATE) {
            throw new MissingRateException(source, "Save it as WAV, or with its rate under the name fs.");
        }
        if (format.rate() > HIGHEST_RATE) {
            throw new InputException(
                    "its rate is " + format.rate() + " Hz, and the limit is " + HIGHEST_RATE + ". Resample it.");
        }
    }

    private static final class Collector extends CheckedSink {
        private float[][] channels = new float[0][];

        Collector(Source source) {
            super(source, OptionalInt.empty());
        }

        @Override
        void prepare(AudioFormat format) {
            requireUsualRate(source(), format);
            requireWithinLimit(format.leastFrames());
            channels = new float[format.channels()][(int) format.leastFrames()];
        }

        @Override
        void take(double[] samples, int count) {
            requireWithinLimit(frames());
            int first = (int) frames() - count;
            for (int channel = 0; channel < channels.length; channel++) {
                if (channels[channel].length < frames()) {
                    channels[channel] =
                            Arrays.copyOf(channels[channel], (int) Math.min(mostFrames(), frames() * 3 / 2));
                }
                for (int i = 0; i < count; i++) {
                    channels[channel][first + i] = (float) samples[i * channels.length + channel];
                }
            }
        }

        Audio audio() {
            Arrays.setAll(
                    channels,
                    channel -> channels[channel].length == frames()
                            ? channels[channel]
                            : Arrays.copyOf(channels[channel], (int) frames()));
            return new Audio(format().rate(), channels);
        }

        private long mostFrames() {
            return Audio.MOST_SAMPLES / format().channels();
        }

        private void requireWithinLimit(long frames) {
            if (frames > mostFrames()) {
                throw new InputException(Numbers.format(
                        "it is longer than %s minutes, which is the limit at its rate and number of channels. Cut it into shorter parts.",
                        Numbers.significant(mostFrames() / 60.0 / format().rate(), 3)));
            }
        }
    }
}
