package lipsam.io.audio;

import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lipsam.core.InputException;
import lipsam.io.Source;
import lipsam.signal.Resampler;
import lipsam.signal.Signals;

/**
 * One channel of an audio file, resampled as it is read: to the paper's 8 kHz, unless another rate is asked for.
 *
 * @param lead how many samples come before time zero; none for speech
 * @param channel counted from 1
 */
public record Clip(
        Source source,
        double[] samples,
        int rate,
        int lead,
        AudioFormat format,
        int channel,
        Tags tags,
        List<String> warnings) {
    private static final int MOST_SECONDS = 600;
    private static final int MOST_NAMED = 12;

    private enum Use {
        SPEECH,
        /** Speech, of which anything past the limit is left unread. */
        CORPUS,
        IMPULSE_RESPONSE
    }

    /** A file with one channel serves whichever is asked for. */
    public static Clip speech(Source source, int channel) {
        return read(source, channel, Use.SPEECH, Signals.RATE, OptionalInt.empty());
    }

    /** The first ten minutes of the first channel. */
    public static Clip forCorpus(Source source) {
        return read(source, 1, Use.CORPUS, Signals.RATE, OptionalInt.empty());
    }

    public static Clip impulseResponse(Source source, int channel) {
        return impulseResponse(source, channel, Signals.RATE, OptionalInt.empty());
    }

    /**
     * Reads a file that may state no rate. A rate that it does state wins, with a warning if the two differ.
     *
     * @param assumedRate in hertz
     * @throws MissingRateException if the file states no rate and none is assumed
     */
    public static Clip impulseResponse(Source source, int channel, int rate, OptionalInt assumedRate) {
        return read(source, channel, Use.IMPULSE_RESPONSE, rate, assumedRate);
    }

    public Clip requireSound(Role role) {
        if (Signals.rms(samples) == 0) {
            throw role.refuseSilence(
                    source,
                    format.channels() > 1
                            ? "This is " + format.describe(channel) + ": choose another."
                            : "Choose another file.");
        }
        return this;
    }

    /** Such as "channel 1 of 2, resampled from 44100 Hz"; empty if the file was used as it is. */
    public String conversion() {
        return Stream.of(
                        format.channels() > 1 ? format.describe(channel) : "",
                        format.rate() != rate ? "resampled from " + format.rate() + " Hz" : "")
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(", "));
    }

    private static Clip read(Source source, int channel, Use use, int rate, OptionalInt assumedRate) {
        Collector collector = new Collector(source, channel, use, rate, assumedRate);
        collector.read();
        if (collector.frames() == 0) {
            throw source.refusal("it holds no samples. Choose another file.");
        }
        return new Clip(
                source,
                collector.resampler.finish(),
                rate,
                collector.resampler.lead(),
                collector.format(),
                collector.channel,
                collector.tags(),
                collector.warnings());
    }

    private static final class Collector extends CheckedSink {
        private final Use use;
        private final int rate;
        private int channel;
        private long mostFrames;
        private Resampler resampler = new Resampler(Signals.RATE, Signals.RATE, false);

        Collector(Source source, int channel, Use use, int rate, OptionalInt assumedRate) {
            super(source, assumedRate);
            this.channel = channel;
            this.use = use;
            this.rate = rate;
        }

        @Override
        void prepare(AudioFormat format) {
            if (channel < 1 || (channel > format.channels() && format.channels() > 1)) {
                throw new InputException(
                        "it has no channel " + channel + ". Choose one from 1 to " + format.channels() + ".");
            }
            if (format.rate() == AudioFormat.NO_RATE) {
                throw new MissingRateException(
                        source(),
                        use == Use.IMPULSE_RESPONSE
                                ? "Give the rate that it was measured at, as in --rir-rate 48000."
                                : "Save it as WAV, or with its rate under the name fs.");
            }
            channel = Math.min(channel, format.channels());
            if (format.arrays().size() > 1) {
                warn("it holds several arrays, and channel " + channel + " was used. The channels are " + named(format)
                        + ".");
            }
            mostFrames = (long) MOST_SECONDS * format.rate();
            requireWithinLimit(format.leastFrames());
            resampler = new Resampler(format.rate(), rate, use == Use.IMPULSE_RESPONSE);
        }

        @Override
        void take(double[] samples, int count) {
            requireWithinLimit(frames());
            int channels = format().channels();
            long end = format().framesOf(channel, mostFrames);
            for (long frame = frames() - count, i = 0; i < count && frame < end; i++, frame++) {
                resampler.add(samples[(int) i * channels + channel - 1]);
            }
        }

        @Override
        public boolean isFull() {
            return frames() > mostFrames;
        }

        private static String named(AudioFormat format) {
            return IntStream.range(0, Math.min(MOST_NAMED, format.channels()))
                            .mapToObj(i ->
                                    (i + 1) + " = " + format.arrays().get(i).name())
                            .collect(Collectors.joining(", "))
                    + (format.channels() > MOST_NAMED ? ", and so on up to " + format.channels() : "");
        }

        private void requireWithinLimit(long frames) {
            if (use != Use.CORPUS && frames > mostFrames) {
                throw new InputException("it is longer than " + MOST_SECONDS / 60
                        + " minutes, which is the limit. Cut it into shorter parts.");
            }
        }
    }
}
