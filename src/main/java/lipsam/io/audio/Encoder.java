package lipsam.io.audio;

import java.io.IOException;
import lipsam.signal.Audio;

/** Turns blocks of sound into the bytes of one file. */
interface Encoder {
    /**
     * What the file will hold.
     *
     * @param bits 16 or 24 for integers, or {@link #FLOAT}
     */
    record Plan(int rate, int channels, long frames, int bits, Tags tags) {}

    int FLOAT = 32;

    void write(Audio block) throws IOException;

    void finish() throws IOException;
}
