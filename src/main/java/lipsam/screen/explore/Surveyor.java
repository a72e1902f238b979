package lipsam.screen.explore;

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
import java.util.stream.Stream;
import lipsam.core.Cores;
import lipsam.core.Threads;
import lipsam.setting.Settings;
import org.jspecify.annotations.Nullable;

/** Computes a map from coarse to fine, one cell to a core. Interrupting its thread cancels every cell under way. */
public final class Surveyor {
    /** Often enough to look alive, and seldom enough to leave the cores to the cells. */
    private static final long PICTURE_MILLISECONDS = 200;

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
        // The last slot is the current point's, which comes first.
        AtomicReferenceArray<@Nullable Cell> slots = new AtomicReferenceArray<>(plan.size() + 1);
        boolean large = plan.isLarge();
        ExecutorService pool = Executors.newFixedThreadPool(large ? 1 : Cores.COUNT, Threads.named("lipsam-map"));
        try {
            List<Future<?>> jobs = Stream.concat(Stream.of(plan.size()), Refinement.order(plan).stream())
                    .<Future<?>>map(index -> pool.submit(() -> {
                        Supplier<Cell> cell = () -> index == plan.size() ? Cell.current(plan) : Cell.of(plan, index);
                        slots.set(index, large ? cell.get() : Cores.alone(cell));
                    }))
                    .toList();
            pool.shutdown();
            long shown = -1;
            while (!pool.awaitTermination(PICTURE_MILLISECONDS, TimeUnit.MILLISECONDS)) {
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
