package lipsam.screen.compare;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import lipsam.core.Cores;
import lipsam.core.Threads;
import lipsam.setting.Settings;

/** Runs every method on every scene, on all cores. */
public final class Experiment {
    private Experiment() {}

    /** Returns when all runs have ended.
     *
     * @param skipped told of each file that cannot be used
     * @param partial shown the results after each run, on the calling thread
     */
    public static Results run(Settings all, Consumer<String> skipped, Consumer<Results> partial) {
        Settings settings = all.only(CompareSettings.ALL);
        List<Settings> pairs = Pairs.of(settings, skipped);
        List<Method> methods = Methods.of(settings, skipped);
        ExecutorService pool = Executors.newFixedThreadPool(Cores.COUNT, Threads.named("lipsam-experiment"));
        try {
            List<Future<Outcome>> runs = new ArrayList<>();
            for (Method method : methods) {
                IntStream.range(0, pairs.size())
                        .forEach(pair -> runs.add(
                                pool.submit(() -> Cores.alone(() -> Outcome.of(method, pair, pairs.get(pair))))));
            }
            List<Outcome> outcomes = new ArrayList<>();
            Results results = Results.none(settings);
            for (Future<Outcome> run : runs) {
                outcomes.add(Threads.await(run));
                results = new Results(settings, List.copyOf(outcomes), pairs.size(), runs.size());
                partial.accept(results);
            }
            return results;
        } finally {
            pool.shutdownNow();
        }
    }
}
