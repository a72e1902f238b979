package lipsam.screen.explore;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import lipsam.core.Cores;
import lipsam.core.Threads;
import lipsam.setting.Settings;
import org.jspecify.annotations.Nullable;

/** Computes a map from coarse to fine, one cell to a core. Interrupting its thread cancels every cell under way. */
public final class Surveyor {
    /** The first pictures follow each other quickly. Later ones change little, and leave the cores to the cells. */
    private static final long FIRST_PAUSE_MILLISECONDS = 100;

    private static final long LONGEST_PAUSE_MILLISECONDS = 500;

    /** The current point waits for a first picture of three by three. */
    private static final int CELLS_BEFORE_CURRENT = 9;

    private Surveyor() {}

    public static Survey run(Settings settings) {
        return run(Plan.of(settings), partial -> {});
    }

    /**
     * Returns when every cell is known.
     *
     * @param partial shown the map as it grows, on the calling thread. A map whose cells are all remembered is not shown.
     */
    public static Survey run(Plan plan, Consumer<Survey> partial) {
        Settings inForce = Cell.inForce(plan);
        // The last slot is the current point's.
        AtomicReferenceArray<@Nullable Cell> slots = new AtomicReferenceArray<>(plan.size() + 1);
        boolean large = plan.isLarge();
        ExecutorService pool = Executors.newFixedThreadPool(large ? 1 : Cores.COUNT, Threads.named("lipsam-map"));
        try {
            List<Integer> order = new ArrayList<>(Refinement.order(plan));
            order.add(Math.min(order.size(), CELLS_BEFORE_CURRENT), plan.size());
            List<Future<?>> jobs = order.stream()
                    .<Future<?>>map(index -> pool.submit(() -> {
                        Supplier<Cell> cell = () -> index == plan.size() ? Cell.current(plan) : Cell.of(plan, index);
                        slots.set(index, large ? cell.get() : Cores.alone(cell));
                    }))
                    .toList();
            pool.shutdown();
            long shown = -1;
            for (long pause = FIRST_PAUSE_MILLISECONDS;
                    !pool.awaitTermination(pause, TimeUnit.MILLISECONDS);
                    pause = Math.min(LONGEST_PAUSE_MILLISECONDS, pause + pause / 10)) {
                long done = ended(jobs);
                if (done > shown) {
                    shown = done;
                    partial.accept(survey(plan, slots, inForce));
                }
            }
            ended(jobs);
            return survey(plan, slots, inForce);
        } catch (InterruptedException cancelled) {
            Thread.currentThread().interrupt();
            throw new CancellationException();
        } finally {
            pool.shutdownNow();
        }
    }

    /** Counts the jobs that have ended, and throws whatever one of them failed with. */
    private static long ended(List<Future<?>> jobs) {
        List<Future<?>> ended = jobs.stream().filter(Future::isDone).toList();
        ended.forEach(Threads::await);
        return ended.size();
    }

    private static Survey survey(Plan plan, AtomicReferenceArray<@Nullable Cell> slots, Settings inForce) {
        return new Survey(
                plan,
                IntStream.range(0, plan.size())
                        .mapToObj(index -> Optional.ofNullable(slots.get(index)))
                        .toList(),
                inForce,
                Optional.ofNullable(slots.get(plan.size())));
    }
}
