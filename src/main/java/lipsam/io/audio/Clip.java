package lipsam.io.audio;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lipsam.core.InputException;
import lipsam.io.Source;
import lipsam.recovery.Problem;
import lipsam.signal.Resampler;
import lipsam.signal.Room;
import lipsam.signal.Signals;

/**
 * One channel of an audio file, at 8 kHz.
 *
 * @param lead how many samples come before time zero; none for speech
 * @param channel counted from 1
 */
public record Clip(Source source, double[] samples, int lead, AudioFormat format, int channel, List<String> warnings) {
    private static final int MOST_SECONDS = Problem.MOST_SECONDS;

    private enum Use {
        SPEECH,
        /** Speech, of which anything past the limit is left unread. */
        CORPUS,
        IMPULSE_RESPONSE
    }

    /** A file with one channel serves whichever is asked for. */
    public static Clip speech(Source source, int channel) {
        return read(source, channel, Use.SPEECH);
    }

    /** The first ten minutes of the first channel. */
    public static Clip forCorpus(Source source) {
        return read(source, 1, Use.CORPUS);
    }

    public static Clip impulseResponse(Source source, int channel) {
        return read(source, channel, Use.IMPULSE_RESPONSE);
    }

    public Room toRoom() {
        try {
            return Room.of(samples, lead);
        } catch (InputException fault) {
            throw source.refusal(String.valueOf(fault.getMessage()));
        }
    }

    /** Refuses silence, naming what the clip is for, such as "reference". */
    public Clip requireSound(String role) {
        if (Signals.rms(samples) == 0) {
            throw source.refusal(
                    "the " + role + " is silent" + (role.equals("reference") ? ", so SI-SNR is undefined. " : ". ")
                            + (format.channels() > 1
                                    ? "This is channel " + channel + " of " + format.channels() + ": choose another."
                                    : "Choose another file."));
        }
        return this;
    }

    /** Such as "channel 1 of 2, resampled from 44100 Hz"; empty if the file was used as it is. */
    public String conversion() {
        return Stream.of(
                        format.channels() > 1 ? "channel " + channel + " of " + format.channels() : "",
                        format.rate() != Signals.RATE ? "resampled from " + format.rate() + " Hz" : "")
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(", "));
    }

    private static Clip read(Source source, int channel, Use use) {
        Collector collector = new Collector(source, channel, use);
        collector.read();
        if (collector.frames() == 0) {
            throw source.refusal("it holds no samples. Choose another file.");
        }
        return new Clip(
                source,
                collector.resampler.finish(),
                collector.resampler.lead(),
                collector.format(),
                collector.channel,
                collector.warnings());
    }

    private static final class Collector extends CheckedSink {
        private final Use use;
        private int channel;
        private long mostFrames;
        private Resampler resampler = new Resampler(Signals.RATE, false);

        Collector(Source source, int channel, Use use) {
            super(source);
            this.channel = channel;
            this.use = use;
        }

        @Override
        void prepare(AudioFormat format) {
            if (channel < 1 || (channel > format.channels() && format.channels() > 1)) {
                throw new InputException(
                        "it has no channel " + channel + ". Choose one from 1 to " + format.channels() + ".");
            }
            channel = Math.min(channel, format.channels());
            mostFrames = (long) MOST_SECONDS * format.rate();
            requireWithinLimit(format.leastFrames());
            resampler = new Resampler(format.rate(), use == Use.IMPULSE_RESPONSE);
        }

        @Override
        void take(double[] samples, int count) {
            requireWithinLimit(frames());
            int channels = format().channels();
            for (long frame = frames() - count, i = 0; i < count && frame < mostFrames; i++, frame++) {
                resampler.add(samples[(int) i * channels + channel - 1]);
            }
        }

        @Override
        public boolean isFull() {
            return frames() > mostFrames;
        }

        private void requireWithinLimit(long frames) {
            if (use != Use.CORPUS && frames > mostFrames) {
                throw new InputException("it is longer than " + MOST_SECONDS / 60
                        + " minutes, which is the limit. Cut it into shorter parts.");
            }
        }
    }
}
