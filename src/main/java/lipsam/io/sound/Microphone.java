package lipsam.io.sound;

import lipsam.core.InputException;

/** A device that can record. It hears nothing until it is opened. */
public interface Microphone {
    String name();

    /** Starts recording, or throws an {@link InputException} that says why it cannot. */
    Stream open();

    /** 16-bit little-endian frames, as they are recorded. */
    interface Stream extends AutoCloseable {
        int rate();

        int channels();

        /**
         * Waits for whole frames, and returns how many bytes they made. An interrupt cancels it.
         *
         * @throws InputException if the device is lost
         */
        int read(byte[] bytes);

        @Override
        void close();
    }
}
