package lipsam.cli;

import java.util.Optional;
import java.util.function.DoubleConsumer;
import lipsam.io.audio.ScratchTrack;
import lipsam.restore.Chain;
import lipsam.restore.Repair;
import lipsam.restore.Restoration;
import lipsam.restore.damage.Excerpt;
import lipsam.signal.Audio;

/** Takes a chain through a recording that is too long for the memory: one step after another, each block by block. */
final class LongRepair {
    private final ScratchTrack track;
    private final Blocks blocks;
    private final Optional<LongScore> score;
    private final ChainReport done;

    LongRepair(ScratchTrack track, Blocks blocks, Optional<LongScore> score, ChainReport done) {
        this.track = track;
        this.blocks = blocks;
        this.score = score;
        this.done = done;
    }

    void run(Chain chain) {
        for (int step = 0; step < chain.steps().size(); step++) {
            take(chain.steps().get(step), step, step == chain.steps().size() - 1);
        }
    }

    private void take(Repair repair, int step, boolean lastStep) {
        done.show(step, 0);
        Survey survey = Survey.of(repair, track, blocks);
        BlockReports reports = new BlockReports(repair.damage(), blocks.count());
        Optional<LongScore.Tally> tally = score.map(LongScore::tally);
        Audio next = blocks.read(track, 0);
        boolean changedBefore = false;
        for (int number = 0; number < blocks.count(); number++) {
            int block = number;
            Audio input = next;
            // It is read now, since this block's result will replace the part that they share.
            next = blocks.read(track, Math.min(block + 1, blocks.count() - 1));
            Excerpt excerpt = Excerpt.block(input, blocks.heardFrom(block) / (double) track.rate());
            DoubleConsumer progress = share -> done.show(step, (block + share) / blocks.count());
            Attempt attempt =
                    Attempt.of(survey, survey.repairOf(excerpt, block == blocks.count() - 1), excerpt, progress);
            Optional<Repair> again = attempt.changed() ? Optional.empty() : survey.secondTry(input);
            Attempt last = again.isPresent() ? Attempt.of(survey, again, excerpt, progress) : attempt;
            if (last.changed() || changedBefore) {
                blocks.write(track, block, last.result);
            }
            changedBefore = last.changed();
            reports.add(blocks.start(block) / (double) track.rate(), last.report);
            tally.ifPresent(
                    sums -> sums.add(blocks.start(block), blocks.own(input, block), blocks.own(last.result, block)));
            progress.accept(1);
        }
        // As in a chain, only the last step reports that it had nothing to do.
        reports.addTo(done, repair.needsEvidence() || !lastStep, tally);
    }

    /** One block through one repair. */
    private record Attempt(Audio result, ChainReport report) {
        /** Silence has no damage, and no finder takes it. */
        static Attempt of(Survey survey, Optional<Repair> repair, Excerpt block, DoubleConsumer progress) {
            ChainReport report = ChainReport.quiet(progress);
            if (repair.isEmpty() || !(block.audio().loudness() > 0)) {
                return new Attempt(block.audio(), report);
            }
            Restoration restoration = survey.restorationOf(repair.get(), block);
            if (repair.get().needsEvidence() && !restoration.scene().damage().isEvident()) {
                report.skipped(restoration.scene());
                return new Attempt(block.audio(), report);
            }
            report.started(0, restoration);
            return new Attempt(Chain.solve(restoration, report).output(), report);
        }

        boolean changed() {
            return report.changed();
        }
    }
}
