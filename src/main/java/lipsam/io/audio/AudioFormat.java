package lipsam.io.audio;

/**
 * A stream of audio as it is stored.
 *
 * @param encoding such as "WAV, 16-bit integer"
 * @param leastFrames how many frames are sure to follow, which lets an overlong file be refused at once
 */
public record AudioFormat(String encoding, int rate, int channels, long leastFrames) {
    private static final int HIGHEST_RATE = 3_072_000;
    private static final int MOST_CHANNELS = 1024;

    public AudioFormat {
        if (rate < 1 || rate > HIGHEST_RATE) {
            throw Refusals.damaged("its sample rate reads " + Integer.toUnsignedString(rate) + " Hz");
        }
        if (channels < 1 || channels > MOST_CHANNELS) {
            throw Refusals.damaged("its channel count reads " + Integer.toUnsignedString(channels));
        }
    }
}
