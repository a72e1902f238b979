package lipsam.playback;

import java.util.function.DoubleConsumer;
import lipsam.core.Cancellation;
import lipsam.signal.Signals;

/** Somewhere to send 16-bit little-endian mono samples at 8 kHz. */
public interface Speaker extends AutoCloseable {
    /** Blocks until there is room for them. */
    void write(byte[] bytes, int count);

    /** Waits until all that was written has been heard. */
    void drain();

    @Override
    void close();

    /** Plays a mixer to its end on this thread, telling the seconds played as it goes. */
    default void play(Mixer mixer, DoubleConsumer position) {
        // A fiftieth of a second at a time, so that a switch is heard at once.
        byte[] block = new byte[2 * Signals.RATE / 50];
        long samples = 0;
        for (int count = mixer.read(block); count > 0; count = mixer.read(block)) {
            Cancellation.check();
            write(block, count);
            position.accept(Signals.seconds(samples));
            samples += count / 2;
        }
        drain();
    }
}
