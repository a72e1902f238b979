package lipsam.study;

import java.util.ArrayList;
import java.util.List;
import lipsam.core.Numbers;
import lipsam.recovery.Run;
import lipsam.recovery.TracePoint;
import lipsam.setting.Settings;

/** A run as far as it has got. Immutable. */
public record RunRecord(
        Restoration restoration, List<TracePoint> trace, List<Iterate> kept, Run.Status status, double baselineSiSnr) {
    /** Runs to the end and keeps only the curves, as a pinned run needs. */
    public static RunRecord curvesOnly(Settings settings) {
        RunRecord whole = new RunRecorder(Restoration.of(settings), null, 0).finish();
        return new RunRecord(whole.restoration, whole.trace, List.of(), whole.status, whole.baselineSiSnr);
    }

    public TracePoint last() {
        return trace.get(trace.size() - 1);
    }

    /** The latest kept iterate that is no later than this iteration. */
    public Iterate at(int iteration) {
        Iterate found = kept.get(0);
        for (Iterate iterate : kept) {
            found = iterate.iteration() <= iteration ? iterate : found;
        }
        return found;
    }

    /** The first kept iteration after this one, or the last of all. */
    public int after(int iteration) {
        return kept.stream()
                .mapToInt(Iterate::iteration)
                .filter(later -> later > iteration)
                .findFirst()
                .orElse(last().iteration());
    }

    /** What was measured at an iteration, in a line. */
    public String summary(int iteration) {
        TracePoint point = trace.get(iteration);
        List<String> parts = new ArrayList<>();
        if (iteration == last().iteration() && status != Run.Status.RUNNING) {
            parts.add(status == Run.Status.DIVERGED ? "Diverged: the next step overflowed" : status.label());
        }
        if (!Double.isNaN(point.siSnr())) {
            parts.add(Numbers.format(
                    "SI-SNR %.2f dB, %+.2f over the ridge filter", point.siSnr(), point.siSnr() - baselineSiSnr));
        }
        if (iteration > 0) {
            parts.add("Δx " + Numbers.significant(point.step(), 2));
        }
        if (Double.isFinite(point.distanceBound())) {
            parts.add("within " + Numbers.roundedUp(point.distanceBound(), 2) + " of the fixed point (proven)");
        }
        return String.join("  ·  ", parts);
    }
}
