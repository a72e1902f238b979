package lipsam.screen.ui;

import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import javafx.application.Platform;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import lipsam.core.InputException;
import org.jspecify.annotations.Nullable;

/**
 * One line of background work, in which the newest request wins. Jobs run one at a time, and nothing from a cancelled
 * job reaches the screen. Used on the JavaFX thread only.
 */
public final class LatestWork {
    private final Consumer<InputException> onRefusal;
    private final ReadOnlyBooleanWrapper busy = new ReadOnlyBooleanWrapper();
    private @Nullable Ticket running;
    private @Nullable Job waiting;

    /** Work for a background thread. */
    @FunctionalInterface
    public interface Job {
        void run(Ticket ticket);
    }

    /** A job's way back to the JavaFX thread. */
    public static final class Ticket {
        private final AtomicReference<@Nullable Runnable> newest = new AtomicReference<>();
        private volatile boolean cancelled;
        private volatile boolean awaited;
        private @Nullable Thread thread;

        private Ticket() {}

        /** Runs the update on the JavaFX thread, unless the job has been cancelled by then. */
        public void show(Runnable update) {
            Platform.runLater(() -> {
                if (!cancelled) {
                    update.run();
                }
            });
        }

        /** Like {@link #show}, but replaces an earlier progress update that has not been shown yet. */
        public void progress(Runnable update) {
            if (newest.getAndSet(update) == null) {
                show(() -> Objects.requireNonNull(newest.getAndSet(null)).run());
            }
        }

        /** Whether a newer job waits for this one, which may then end as soon as it has shown something. */
        public boolean isAwaited() {
            return awaited;
        }

        private synchronized void cancel() {
            cancelled = true;
            if (thread != null) {
                thread.interrupt();
            }
        }

        private synchronized boolean moveTo(@Nullable Thread newThread) {
            thread = newThread;
            return !cancelled;
        }
    }

    /** @param onRefusal told on the JavaFX thread when a job refuses its input */
    public LatestWork(Consumer<InputException> onRefusal) {
        this.onRefusal = onRefusal;
    }

    public ReadOnlyBooleanProperty busyProperty() {
        return busy.getReadOnlyProperty();
    }

    /** Cancels whatever is under way. */
    public void submit(Job job) {
        if (running != null) {
            running.cancel();
        }
        submitNext(job);
    }

    /** Lets the job under way finish first, so that a drag or an animation gets frames however fast it asks. */
    public void submitNext(Job job) {
        waiting = job;
        busy.set(true);
        if (running == null) {
            startWaiting();
        } else {
            running.awaited = true;
        }
    }

    public void cancel() {
        waiting = null;
        busy.set(false);
        if (running != null) {
            running.cancel();
        }
    }

    private void startWaiting() {
        Job job = waiting;
        waiting = null;
        running = null;
        if (job == null) {
            busy.set(false);
            return;
        }
        Ticket ticket = new Ticket();
        running = ticket;
        Background.run(() -> execute(job, ticket), this::startWaiting);
    }

    private void execute(Job job, Ticket ticket) {
        try {
            if (ticket.moveTo(Thread.currentThread())) {
                job.run(ticket);
            }
        } catch (CancellationException superseded) {
            // A newer request has taken its place.
        } catch (InputException fault) {
            ticket.show(() -> onRefusal.accept(fault));
        } finally {
            ticket.moveTo(null);
        }
    }
}
