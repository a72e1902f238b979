package lipsam.io.sound;

import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.IntSupplier;
import javax.sound.sampled.Line;
import lipsam.core.InputException;
import lipsam.core.Threads;

/**
 * Makes a Java Sound line behave like any other slow call. The line swallows interrupts while it waits, waits for ever
 * on a device that has frozen, and tells of a lost one only by a short count. So its calls run on another thread, and
 * the caller waits here instead.
 */
final class LineGuard {
    /** A sleeping or wireless device can take two seconds to start, so a silence is called a loss only after this. */
    static final long PATIENCE_MILLISECONDS = 3000;

    /** A sound device closes in a few milliseconds, and some cannot be opened again until then. */
    private static final long CLOSING_MILLISECONDS = 100;

    private static final ExecutorService THREADS = Executors.newCachedThreadPool(Threads.named("lipsam-sound"));

    private final Line line;
    private final String loss;
    private final long patienceMilliseconds;

    /** @param loss what the user is told when the device is lost */
    LineGuard(Line line, String loss, long patienceMilliseconds) {
        this.line = line;
        this.loss = loss;
        this.patienceMilliseconds = patienceMilliseconds;
    }

    /**
     * Makes one call to the line.
     *
     * @throws CancellationException at once, if this thread is interrupted
     * @throws InputException if the device does not answer
     */
    int call(IntSupplier call) {
        try {
            return THREADS.submit(call::getAsInt).get(patienceMilliseconds, TimeUnit.MILLISECONDS);
        } catch (InterruptedException cancelled) {
            Thread.currentThread().interrupt();
            throw new CancellationException();
        } catch (ExecutionException | TimeoutException fault) {
            throw new InputException(loss, fault);
        }
    }

    /** Like {@link #call}, for a read or a write, which has lost its device unless it moves all of the bytes. */
    void transfer(int bytes, IntSupplier call) {
        if (call(call) < bytes) {
            throw new InputException(loss);
        }
    }

    /** Drops what the line still holds, and ends any call that waits in it. An interrupt does not prevent that. */
    void close() {
        CompletableFuture.runAsync(line::close, THREADS)
                .completeOnTimeout(null, CLOSING_MILLISECONDS, TimeUnit.MILLISECONDS)
                .join();
    }
}
