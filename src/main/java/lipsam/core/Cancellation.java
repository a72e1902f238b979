package lipsam.core;

import java.util.concurrent.CancellationException;

/** Long computations are cancelled by interrupting their thread. */
public final class Cancellation {
    private Cancellation() {}

    /** Throws {@link CancellationException} if this thread has been interrupted. */
    public static void check() {
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException();
        }
    }
}
