package lipsam.io.audio;

/** Receives what a decoder finds. */
interface AudioSink {
    /** Called once, before any samples. */
    void begin(AudioFormat format);

    /** Takes whole frames of interleaved samples, with full scale at 1. */
    void accept(double[] samples, int frames);

    /** Whether the decoder may stop early. */
    default boolean isFull() {
        return false;
    }

    /** May be called at any time, and more than once. */
    void tag(Tags tags);

    void warn(String warning);
}
