package lipsam.study;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import lipsam.recovery.Run;
import org.jspecify.annotations.Nullable;

/**
 * Runs a restoration and keeps iterates for scrubbing within a fixed memory budget. When that is full, the iterate is
 * dropped whose neighbours are closest on a logarithmic scale, since late iterations look alike.
 */
public final class RunRecorder {
    private static final long BUDGET_BYTES = 96L << 20;
    private static final int FEWEST_KEPT = 3;
    private static final int MOST_KEPT = 1500;

    private final Restoration restoration;
    private final Run run;
    private final double baselineSiSnr;
    private final int capacity;
    private final List<Iterate> kept = new ArrayList<>();

    public RunRecorder(Restoration restoration, double @Nullable [] warmStart) {
        this(restoration, warmStart, BUDGET_BYTES);
    }

    RunRecorder(Restoration restoration, double @Nullable [] warmStart, long budgetBytes) {
        this.restoration = restoration;
        baselineSiSnr = restoration.baselineSiSnr();
        run = restoration.start(warmStart);
        capacity = (int) Math.max(
                FEWEST_KEPT, Math.min(MOST_KEPT, budgetBytes / (2L * Float.BYTES * run.estimate().length)));
        kept.add(Iterate.of(run));
    }

    public boolean isFinished() {
        return run.status() != Run.Status.RUNNING;
    }

    public void advance() {
        run.advance();
        if (run.status() == Run.Status.DIVERGED) {
            return;
        }
        kept.add(Iterate.of(run));
        if (kept.size() > capacity) {
            int closest = IntStream.range(1, kept.size() - 1)
                    .boxed()
                    .min(Comparator.comparingDouble(i -> (kept.get(i + 1).iteration() + 1.0)
                            / (kept.get(i - 1).iteration() + 1)))
                    .orElseThrow();
            kept.remove(closest);
        }
    }

    public RunRecord finish() {
        while (!isFinished()) {
            advance();
        }
        return snapshot();
    }

    public RunRecord snapshot() {
        return new RunRecord(restoration, run.trace(), List.copyOf(kept), run.status(), baselineSiSnr);
    }
}
