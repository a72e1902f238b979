package lipsam.io.audio;

import java.util.List;

/**
 * A stream of audio as it is stored.
 *
 * @param encoding such as "WAV, 16-bit integer"
 * @param rate in hertz; {@link #NO_RATE} for a file of numbers that states none
 * @param leastFrames how many frames are sure to follow, which lets an overlong file be refused at once
 * @param arrays what each channel is in a file of numbers; empty for ordinary audio
 */
public record AudioFormat(String encoding, int rate, int channels, long leastFrames, List<Array> arrays) {
    public static final int NO_RATE = 0;
    public static final int HIGHEST_RATE = 3_072_000;
    static final int MOST_CHANNELS = 1024;

    /** An array, or one row or column of it. One that is shorter than the others is streamed with zeros after it. */
    public record Array(String name, int frames) {}

    public AudioFormat {
        if (rate < (arrays.isEmpty() ? 1 : NO_RATE) || rate > HIGHEST_RATE) {
            throw Refusals.damaged("its sample rate reads " + Integer.toUnsignedString(rate) + " Hz");
        }
        if (channels < 1 || channels > MOST_CHANNELS) {
            throw Refusals.damaged("its channel count reads " + Integer.toUnsignedString(channels));
        }
    }

    public AudioFormat(String encoding, int rate, int channels, long leastFrames) {
        this(encoding, rate, channels, leastFrames, List.of());
    }

    AudioFormat withRate(int given) {
        return new AudioFormat(encoding, given, channels, leastFrames, arrays);
    }

    /** How many of a stream's first frames belong to a channel, which is counted from 1. */
    long framesOf(int channel, long streamed) {
        return arrays.isEmpty() ? streamed : Math.min(streamed, arrays.get(channel - 1).frames);
    }

    /** Such as "channel 2 of 2", or "channel 2 of 2 (h_right)". */
    String describe(int channel) {
        return "channel " + channel + " of " + channels
                + (arrays.isEmpty() ? "" : " (" + arrays.get(channel - 1).name + ")");
    }
}
