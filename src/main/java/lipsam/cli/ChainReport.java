package lipsam.cli;

import java.util.ArrayList;
import java.util.List;
import lipsam.core.InputException;
import lipsam.core.Numbers;
import lipsam.restore.Chain;
import lipsam.restore.Restoration;
import lipsam.restore.Run;
import lipsam.restore.Scene;
import lipsam.restore.damage.DamageKind;
import lipsam.restore.damage.Remarks;
import lipsam.restore.solver.Status;

/** Tells the user of each step of a chain as it is taken, and keeps what it reported. */
final class ChainReport implements Chain.Listener {
    final List<StepReport> steps = new ArrayList<>();

    /** The kinds of damage of which there was no sign. */
    final List<DamageKind> absent = new ArrayList<>();

    /** Those of which there were signs, but too few to go by. */
    final List<DamageKind> doubtful = new ArrayList<>();

    private final Report report;
    private final Ticker ticker;
    private Remarks remarks = new Remarks();
    private double earlierSeconds;

    ChainReport(Report report) {
        this.report = report;
        ticker = new Ticker(report);
    }

    double seconds() {
        return ticker.seconds();
    }

    @Override
    public void skipped(Scene scene) {
        (scene.damage().pieces().isEmpty() ? absent : doubtful).add(scene.kind());
    }

    @Override
    public void started(int step, Restoration restoration) {
        remarks = restoration.remarks();
        remarks.notes().forEach(report::remark);
        remarks.warnings().forEach(report::warn);
    }

    @Override
    public void advanced(Run run) {
        ticker.tick(() -> Numbers.format("%.0f %% done", 100 * run.progress()));
    }

    @Override
    public void ended(Run run) {
        if (run.status() == Status.DIVERGED) {
            throw new InputException(
                    "The run diverged at iteration " + (run.last().iteration() + 1)
                            + ", so nothing was written. Raise --alpha or --gamma, or leave both to their defaults.");
        }
        run.warnings().forEach(report::warn);
        run.warnings().forEach(remarks::warn);
        double seconds = seconds();
        steps.add(StepReport.of(run, remarks, seconds - earlierSeconds));
        earlierSeconds = seconds;
    }
}
