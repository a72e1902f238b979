package lipsam.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import lipsam.core.InputException;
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

    /** Is told a step's number and the share of it that is done. */
    private interface StepProgress {
        void show(int step, double share);
    }

    private final Consumer<Remarks> teller;
    private final StepProgress progress;
    private final long started = System.nanoTime();
    private Remarks remarks = new Remarks();
    private int step;
    private double earlierSeconds;

    private ChainReport(Consumer<Remarks> teller, StepProgress progress) {
        this.teller = teller;
        this.progress = progress;
    }

    static ChainReport of(Chain chain, Report report) {
        int count = chain.steps().size();
        List<String> stages = IntStream.range(0, count)
                .mapToObj(i -> chain.steps().get(i).damage().label()
                        + (count > 1 ? " (" + (i + 1) + " of " + count + ")" : ""))
                .toList();
        return new ChainReport(
                report::tell, (number, share) -> report.progress().show(stages.get(number), share));
    }

    /** For one block of a long recording. */
    static ChainReport quiet(DoubleConsumer progress) {
        return new ChainReport(said -> {}, (number, share) -> progress.accept(share));
    }

    double seconds() {
        return (System.nanoTime() - started) / 1e9;
    }

    boolean changed() {
        return steps.stream().anyMatch(StepReport::changed);
    }

    void show(int number, double share) {
        progress.show(number, share);
    }

    /** Adds a step that was taken block by block, and of which nothing has been said yet. */
    void add(StepReport taken) {
        teller.accept(taken.remarks());
        keep(taken);
    }

    @Override
    public void skipped(Scene scene) {
        (scene.damage().pieces().isEmpty() ? absent : doubtful).add(scene.kind());
    }

    @Override
    public void started(int number, Restoration restoration) {
        step = number;
        remarks = restoration.remarks();
        teller.accept(remarks);
        show(step, 0);
    }

    @Override
    public void advanced(Run run) {
        show(step, run.progress());
    }

    @Override
    public void ended(Run run) {
        if (run.status() == Status.DIVERGED) {
            throw new InputException(
                    "The run diverged at iteration " + (run.last().iteration() + 1)
                            + ", so nothing was written. Raise --alpha or --gamma, or leave both to their defaults.");
        }
        Remarks late = new Remarks();
        run.warnings().forEach(late::warn);
        teller.accept(late);
        run.warnings().forEach(remarks::warn);
        keep(StepReport.of(run, remarks));
    }

    private void keep(StepReport taken) {
        double seconds = seconds();
        taken.values().put("seconds", seconds - earlierSeconds);
        steps.add(taken);
        earlierSeconds = seconds;
    }
}
