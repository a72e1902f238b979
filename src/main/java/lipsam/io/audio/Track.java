package lipsam.io.audio;

import lipsam.signal.Audio;

/** Sound of any length, which is read a stretch at a time. */
public interface Track {
    int rate();

    int channels();

    long frames();

    /** The largest magnitude of any sample. */
    double peak();

    Audio read(long from, long to);

    /** Says that nothing before this frame will be read again, so that its room can be given back. */
    default void discardBefore(long frame) {}

    default double seconds() {
        return frames() / (double) rate();
    }

    static Track of(Audio audio) {
        return new InMemory(audio);
    }

    /** Sound that is short enough to be held whole. */
    record InMemory(Audio audio) implements Track {
        @Override
        public int rate() {
            return audio.rate();
        }

        @Override
        public int channels() {
            return audio.channelCount();
        }

        @Override
        public long frames() {
            return audio.frames();
        }

        @Override
        public double peak() {
            return audio.peak();
        }

        @Override
        public Audio read(long from, long to) {
            return audio.excerpt((int) from, (int) to);
        }
    }
}
