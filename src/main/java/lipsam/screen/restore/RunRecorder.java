package lipsam.screen.restore;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lipsam.restore.Run;
import lipsam.restore.solver.Status;
import lipsam.setting.Settings;
import lipsam.signal.Audio;

/**
 * Runs a restoration, and its rival in step with it, and keeps iterates for scrubbing within a fixed memory budget. When that
 * is full, the iterate is dropped whose neighbours are closest on a logarithmic scale, since late iterations look alike.
 */
public final class RunRecorder {
    private static final long BUDGET_BYTES = 96L << 20;
    private static final int FEWEST_KEPT = 3;
    private static final int MOST_KEPT = 1500;
    /** Of a recording with more samples than this, only the input and the result are kept. */
    private static final long MOST_SCRUBBED_SAMPLES = 8_000_000;

    private static final double LIVE_SPACING = 1.2;

    private final RestoreStudy study;
    private final Optional<RunRecorder> rival;
    private final double observedScore;
    private final double baselineScore;
    private final Run run;
    private final boolean keepsSound;
    private final boolean scrubs;
    private final List<Iterate> kept = new ArrayList<>();

    /** An iterate is kept once the count has grown by this factor since the last. */
    private final double spacing;

    public RunRecorder(RestoreStudy study, Optional<RestoreStudy> rival) {
        this(study, rival.map(RunRecorder::forCurves), Optional.empty(), true, 1);
    }

    private RunRecorder(
            RestoreStudy study,
            Optional<RunRecorder> rival,
            Optional<Iterate> warmStart,
            boolean keepsSound,
            double spacing) {
        this.spacing = spacing;
        this.study = study;
        this.rival = rival;
        this.keepsSound = keepsSound;
        observedScore = keepsSound ? study.scene().observedScore() : Double.NaN;
        baselineScore = study.restoration().baselineScore();
        run = study.restoration().start(warmStart.map(Iterate::pieces).orElse(List.of()));
        Audio observed = study.scene().observed();
        scrubs = keepsSound
                && run.isInStep()
                && (long) observed.frames() * observed.channelCount() <= MOST_SCRUBBED_SAMPLES;
        kept.add(scrubs ? iterate() : new Iterate(0, observed, List.of()));
    }

    /** A whole run of these settings, with their rival. */
    public static RunRecord record(Settings settings) {
        return new RunRecorder(RestoreStudy.of(settings), RestoreStudy.rivalOf(settings)).finish();
    }

    /**
     * For following a slider: it ends sooner, and keeps fewer iterates.
     *
     * @param warmStart an iterate of an earlier run to go on from
     */
    public static RunRecorder live(RestoreStudy study, Optional<RestoreStudy> rival, Optional<Iterate> warmStart) {
        return new RunRecorder(
                study.live(), rival.map(other -> forCurves(other.live())), warmStart, true, LIVE_SPACING);
    }

    static RunRecorder forCurves(RestoreStudy study) {
        return new RunRecorder(study, Optional.empty(), Optional.empty(), false, 1);
    }

    public boolean isFinished() {
        return run.status() != Status.RUNNING
                && rival.map(RunRecorder::isFinished).orElse(true);
    }

    public void advance() {
        rival.filter(other -> !other.isFinished()).ifPresent(RunRecorder::advance);
        if (run.status() != Status.RUNNING) {
            return;
        }
        run.advance();
        boolean ended = run.status() != Status.RUNNING;
        int lastKept = kept.get(kept.size() - 1).iteration();
        if (scrubs && run.status() != Status.DIVERGED && (ended || run.last().iteration() >= spacing * lastKept)) {
            keep(iterate());
        } else if (keepsSound && !scrubs && ended) {
            kept.add(new Iterate(run.last().iteration(), run.output(), List.of()));
        }
    }

    public RunRecord finish() {
        while (!isFinished()) {
            advance();
        }
        return snapshot();
    }

    public RunRecord snapshot() {
        List<String> warnings = run.status() == Status.RUNNING
                ? List.of()
                : Stream.concat(
                                run.warnings().stream(),
                                Run.overload(run.output())
                                        .filter(warning ->
                                                !study.scene().damage().pieces().isEmpty())
                                        .map(warning -> warning + " You can turn it down when you save it.")
                                        .stream())
                        .toList();
        return new RunRecord(
                study,
                run.trace(),
                List.copyOf(kept),
                run.status(),
                run.guarantee(),
                observedScore,
                baselineScore,
                run.reference(),
                run.progress(),
                warnings,
                rival.map(RunRecorder::snapshot));
    }

    private Iterate iterate() {
        return new Iterate(run.last().iteration(), run.output().copy(), run.snapshots());
    }

    private void keep(Iterate iterate) {
        kept.add(iterate);
        if (kept.size() > Math.max(FEWEST_KEPT, Math.min(MOST_KEPT, BUDGET_BYTES / iterate.bytes()))) {
            int closest = IntStream.range(1, kept.size() - 1)
                    .boxed()
                    .min(Comparator.comparingDouble(i -> (kept.get(i + 1).iteration() + 1.0)
                            / (kept.get(i - 1).iteration() + 1)))
                    .orElseThrow();
            kept.remove(closest);
        }
    }
}
