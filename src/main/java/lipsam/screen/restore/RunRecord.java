package lipsam.screen.restore;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import lipsam.core.Memo;
import lipsam.core.Numbers;
import lipsam.io.Picks;
import lipsam.restore.Reference;
import lipsam.restore.Score;
import lipsam.restore.TracePoint;
import lipsam.restore.solver.Guarantee;
import lipsam.restore.solver.Status;
import lipsam.setting.Settings;

/**
 * A run as far as it has got. Immutable.
 *
 * @param reference as the score lines it up
 * @param observedScore NaN in a record of curves alone
 * @param progress from 0 to 1
 * @param warnings of the result; those known before the run are in the study
 * @param rival the curves of a second run on the same scene
 */
public record RunRecord(
        RestoreStudy study,
        List<TracePoint> trace,
        List<Iterate> kept,
        Status status,
        Guarantee guarantee,
        double observedScore,
        double baselineScore,
        Optional<Reference> reference,
        double progress,
        List<String> warnings,
        Optional<RunRecord> rival) {
    private static final Memo<Object, RunRecord> CURVES = new Memo<>(2 * RestoreSettings.PINS.most());

    /** The curves of a whole run, as a pin or a lesson needs them. They are kept until a setting or a file changes. */
    public static RunRecord curvesOf(Settings settings) {
        return CURVES.get(
                Picks.key(RestoreEdits.run(settings), RestoreSettings.RUN),
                () -> RunRecorder.forCurves(RestoreStudy.of(settings)).finish());
    }

    public TracePoint last() {
        return trace.get(trace.size() - 1);
    }

    /** The last iteration of this run or its rival. */
    public int length() {
        return Math.max(last().iteration(), rival.map(RunRecord::length).orElse(0));
    }

    /** Whether both this run and its rival have ended. */
    public boolean isComplete() {
        return status != Status.RUNNING && rival.map(RunRecord::isComplete).orElse(true);
    }

    /** The latest kept iterate that is no later than this iteration. */
    public Iterate at(int iteration) {
        Iterate found = kept.get(0);
        for (Iterate iterate : kept) {
            found = iterate.iteration() <= iteration ? iterate : found;
        }
        return found;
    }

    /** The iteration to show for one that is asked for. After this run's end, only its rival's curves go on. */
    public int nearest(int iteration) {
        return iteration > last().iteration()
                ? Math.min(iteration, length())
                : at(iteration).iteration();
    }

    /** The first iteration after this one that can be shown, or the last of all. */
    public int after(int iteration) {
        return kept.stream()
                .mapToInt(Iterate::iteration)
                .filter(later -> later > iteration)
                .findFirst()
                .orElse(Math.min(length(), Math.max(iteration + 1, last().iteration())));
    }

    /** What was measured at an iteration, in a line. */
    public String summary(int iteration) {
        TracePoint point = trace.get(Math.min(iteration, last().iteration()));
        List<String> parts = new ArrayList<>();
        if (iteration >= last().iteration() && status != Status.RUNNING) {
            parts.add(ending());
        }
        if (!Double.isNaN(point.score())) {
            parts.add(scoreText(point.score()));
        }
        reference
                .filter(clean -> clean.lag() != 0)
                .ifPresent(clean -> parts.add(Numbers.format(
                        "the reference is %d samples %s", Math.abs(clean.lag()), clean.lag() > 0 ? "late" : "early")));
        if (point.iteration() > 0) {
            parts.add("Δx " + Numbers.significant(point.step(), 2));
        }
        if (Double.isFinite(point.measures().distanceBound())) {
            parts.add("within " + Numbers.roundedUp(point.measures().distanceBound(), 2)
                    + " of the fixed point (proven)");
        }
        return String.join("  ·  ", parts);
    }

    /** Only a room's denoisers are meant to go on until they settle. Every other repair has a planned length. */
    private String ending() {
        boolean planned =
                study.solver().denoiser().isEmpty() || !study.scene().kind().usesRoom();
        if (status == Status.FINISHED && planned && study.settings().get(RestoreSettings.AUTOMATIC)) {
            return "Finished";
        }
        return status == Status.DIVERGED ? "Diverged: the next step overflowed" : status.label();
    }

    private String scoreText(double score) {
        Score kind = study.scene().score();
        String own = Numbers.format("%s %.2f dB", kind.label(), score).replace(" -", " −");
        return kind == Score.SDR_GAIN
                ? own + " on the damaged samples"
                : own
                        + Numbers.format(
                                ", %.2f %s the %s",
                                Math.abs(score - baselineScore),
                                score < baselineScore ? "under" : "over",
                                baselineScore == observedScore ? "observation" : "ridge filter");
    }
}
