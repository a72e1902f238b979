package lipsam.cli;

import java.util.Arrays;
import lipsam.io.audio.ScratchTrack;
import lipsam.io.audio.Track;
import lipsam.signal.Audio;

/**
 * Cuts a long recording into blocks that overlap, and joins their results with no seam.
 *
 * @param count how many blocks of equal length there are
 */
record Blocks(long frames, int rate, int count) {
    /** A minute of 48 kHz stereo: enough to estimate noise from, and a small part of a 1 GB heap. */
    static final int SAMPLES = 60 * 48_000 * 2;

    /** With very many channels, a shorter block would be mostly overlap. */
    private static final int LEAST_SECONDS = 10;

    /** Two blocks estimate the noise a little differently. Over this long, the change from one to the other is not heard. */
    private static final double FADE_SECONDS = 1;

    /** A block hears this much beyond its fade: more than the longest gap that is filled, with the windows around it. */
    private static final double MARGIN_SECONDS = 1.5;

    static Blocks of(long frames, int rate, int channels) {
        long most = lengthFor(rate, channels);
        return new Blocks(frames, rate, (int) ((frames + most - 1) / most));
    }

    static int lengthFor(int rate, int channels) {
        return Math.max(SAMPLES / channels, LEAST_SECONDS * rate);
    }

    /** The first frame that a block answers for. The block after the last starts at the end. */
    long start(int block) {
        return frames * block / count;
    }

    long heardFrom(int block) {
        return Math.max(0, start(block) - halfFade() - margin());
    }

    long heardTo(int block) {
        return Math.min(frames, start(block + 1) + halfFade() + margin());
    }

    Audio read(Track track, int block) {
        return track.read(heardFrom(block), heardTo(block));
    }

    /** Of what a block hears, the part that it answers for. */
    Audio own(Audio heard, int block) {
        return heard.excerpt((int) (start(block) - heardFrom(block)), (int) (start(block + 1) - heardFrom(block)));
    }

    /**
     * Fades from the block before, whose result is in the track, to this one's. A sample that both left alone stays exact,
     * and a clipped one stays beyond its level, since it does in both.
     */
    void write(ScratchTrack track, int block, Audio result) {
        long from = Math.max(0, start(block) - halfFade());
        long to = Math.min(frames, start(block + 1) + halfFade());
        Audio kept = result.map(
                samples -> Arrays.copyOfRange(samples, (int) (from - heardFrom(block)), (int) (to - heardFrom(block))));
        int fade = block == 0 ? 0 : 2 * halfFade();
        Audio before = track.read(from, from + fade);
        for (int channel = 0; channel < kept.channelCount(); channel++) {
            float[] earlier = before.channels()[channel];
            float[] later = kept.channels()[channel];
            for (int i = 0; i < fade; i++) {
                later[i] = (float) (earlier[i] + ((double) later[i] - earlier[i]) * (i + 0.5) / fade);
            }
        }
        track.write(from, kept);
    }

    private int halfFade() {
        return (int) (FADE_SECONDS * rate / 2);
    }

    private int margin() {
        return (int) (MARGIN_SECONDS * rate);
    }
}
