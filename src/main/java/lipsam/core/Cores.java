package lipsam.core;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Shares short loops among the cores.
 *
 * <p>A solver's iteration has several parallel stages of about 50 µs each, which is what waking a pooled thread costs.
 * So the helpers spin briefly before they sleep. The caller always works too, and finishes alone if the helpers are
 * busy, which makes nested and concurrent calls safe.
 */
public final class Cores {
    public static final int COUNT = Math.min(8, Runtime.getRuntime().availableProcessors());

    private static final long SPIN_NANOS = 200_000;
    /** A helper does not even yield for this long, since a call into the system would make it late for the next stage. */
    private static final long EAGER_NANOS = 30_000;

    private static final AtomicInteger SLEEPERS = new AtomicInteger();
    private static final ThreadLocal<Boolean> ALONE = ThreadLocal.withInitial(() -> false);
    private static final AtomicReference<@Nullable Loop> OFFERED = new AtomicReference<>();
    private static final List<Thread> HELPERS =
            IntStream.range(1, COUNT).mapToObj(Cores::startHelper).toList();

    /** Work on the indices from {@code start} up to, and not including, {@code end}. */
    @FunctionalInterface
    public interface Span {
        void run(int start, int end);
    }

    /** One span's part of a sum. */
    @FunctionalInterface
    public interface Part {
        double of(int start, int end);
    }

    private Cores() {}

    /** Runs {@code body} for 0 … count − 1 in any order, and returns when all have ended. */
    public static void each(int count, IntConsumer body) {
        Loop loop = new Loop(count, body);
        boolean shared = count > 1 && !ALONE.get() && OFFERED.compareAndSet(null, loop);
        if (shared && SLEEPERS.get() > 0) {
            HELPERS.forEach(LockSupport::unpark);
        }
        loop.work();
        OFFERED.compareAndSet(loop, null);
        loop.await();
    }

    /** Splits 0 … length − 1 into spans of {@code size}. The split does not depend on the number of cores. */
    public static void spans(int length, int size, Span body) {
        if (length > size) {
            each((length + size - 1) / size, span -> body.run(span * size, Math.min(length, (span + 1) * size)));
        } else if (length > 0) {
            body.run(0, length);
        }
    }

    /** Adds up the parts of such spans in their order, so that the rounding does not depend on the cores either. */
    public static double sum(int length, int size, Part part) {
        if (length <= size) {
            return part.of(0, length);
        }
        double[] parts = new double[(length + size - 1) / size];
        spans(length, size, (start, end) -> parts[start / size] = part.of(start, end));
        double sum = 0;
        for (double value : parts) {
            sum += value;
        }
        return sum;
    }

    /** The size, at most {@code most}, that splits a length into an even number of nearly equal spans. */
    public static int evenShare(int length, int most) {
        int count = 2 * ((length + 2 * most - 1) / (2 * most));
        return (length + count - 1) / count;
    }

    /** Runs work without helpers, for callers that keep every core busy with a thread of their own. */
    public static <T> T alone(Supplier<T> work) {
        ALONE.set(true);
        try {
            return work.get();
        } finally {
            ALONE.remove();
        }
    }

    private static Thread startHelper(int number) {
        Thread helper = Threads.named("lipsam-core-" + number).newThread(new Helper(OFFERED));
        helper.start();
        return helper;
    }

    private static void pause(long since) {
        if (System.nanoTime() - since < SPIN_NANOS) {
            Thread.onSpinWait();
        } else {
            LockSupport.parkNanos(SPIN_NANOS);
        }
    }

    private record Helper(AtomicReference<@Nullable Loop> offered) implements Runnable {
        @Override
        @SuppressWarnings("ThreadPriorityCheck") // No result depends on the scheduler.
        public void run() {
            long idleSince = System.nanoTime();
            while (true) {
                Loop loop = offered.get();
                if (loop != null) {
                    loop.work();
                    offered.compareAndSet(loop, null);
                    idleSince = System.nanoTime();
                } else if (System.nanoTime() - idleSince < EAGER_NANOS) {
                    Thread.onSpinWait();
                } else if (System.nanoTime() - idleSince < SPIN_NANOS) {
                    // Yielding lets the compiler and the drawing threads have the core if they want it.
                    Thread.yield();
                } else {
                    SLEEPERS.incrementAndGet();
                    // A loop that is offered from here on wakes this thread.
                    if (offered.get() == null) {
                        LockSupport.park();
                    }
                    SLEEPERS.decrementAndGet();
                }
            }
        }
    }

    private static final class Loop {
        private final int count;
        private final IntConsumer body;
        private final AtomicInteger started = new AtomicInteger();
        private final AtomicInteger ended = new AtomicInteger();
        private volatile @Nullable Throwable failure;

        Loop(int count, IntConsumer body) {
            this.count = count;
            this.body = body;
        }

        void work() {
            for (int index = started.getAndIncrement(); index < count; index = started.getAndIncrement()) {
                try {
                    if (failure == null) {
                        body.accept(index);
                    }
                } catch (RuntimeException | Error fault) {
                    failure = fault;
                }
                ended.incrementAndGet();
            }
        }

        void await() {
            long since = System.nanoTime();
            while (ended.get() < count) {
                pause(since);
            }
            if (failure instanceof RuntimeException fault) {
                throw fault;
            }
            if (failure instanceof Error fault) {
                throw fault;
            }
        }
    }
}
