package lipsam.io.sound;

import java.util.function.DoubleConsumer;
import lipsam.core.Cancellation;
import lipsam.core.InputException;

/**
 * Somewhere to send 16-bit little-endian samples. A call that waits is cancelled by interrupting its thread, and throws
 * an {@link InputException} that names the device if that is lost.
 */
public interface Speaker extends AutoCloseable {

    /** Blocks until there is room for them. */
    void write(byte[] bytes, int count);

    /** Waits until all that was written has been heard. */
    void drain();

    /** Falls silent at once. */
    @Override
    void close();

    /** Plays a mixer on this thread until it ends or is cancelled, telling its place in seconds as it goes. */
    default void play(Mixer mixer, DoubleConsumer position) {
        int frameBytes = Short.BYTES * mixer.channels();
        // A fiftieth of a second at a time, so that a switch is heard at once.
        byte[] block = new byte[frameBytes * Math.max(1, mixer.rate() / 50)];
        double seconds = 0;
        for (int count = mixer.read(block); count > 0; count = mixer.read(block)) {
            Cancellation.check();
            write(block, count);
            position.accept(seconds);
            seconds = mixer.seconds();
        }
        drain();
    }
}
