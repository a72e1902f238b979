package lipsam.screen.ui;

import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import javafx.application.Platform;
import lipsam.core.Threads;

/** The threads that keep slow work off the JavaFX thread. */
public final class Background {
    private static final ExecutorService THREADS = Executors.newCachedThreadPool(Threads.named("lipsam-work"));
    private static final AtomicInteger UNFINISHED = new AtomicInteger();

    private static volatile long lastEnded = System.nanoTime();

    private Background() {}

    /** Whether all work has ended and its results have been shown. */
    public static boolean isIdle() {
        return UNFINISHED.get() == 0;
    }

    /** Whether it has been idle for at least this long. */
    public static boolean hasRested(long milliseconds) {
        return isIdle() && System.nanoTime() - lastEnded > milliseconds * 1_000_000;
    }

    /** Runs work, and then {@code after} on the JavaFX thread. An unexpected failure is thrown there too. */
    public static void run(Runnable work, Runnable after) {
        run(THREADS, work, after);
    }

    public static void run(Executor threads, Runnable work, Runnable after) {
        UNFINISHED.incrementAndGet();
        threads.execute(() -> {
            try {
                work.run();
            } catch (RuntimeException | Error fault) {
                Platform.runLater(() -> {
                    throw fault;
                });
            } finally {
                Platform.runLater(() -> {
                    try {
                        after.run();
                    } finally {
                        lastEnded = System.nanoTime();
                        UNFINISHED.decrementAndGet();
                    }
                });
            }
        });
    }
}
