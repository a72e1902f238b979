package lipsam.api;

import java.util.List;
import lipsam.restore.Run;
import lipsam.restore.TracePoint;
import lipsam.restore.damage.Remarks;
import lipsam.restore.solver.Status;

/** A repaired sound, and what was done to it. */
public final class Result {
    /** The repair of one kind of damage. */
    public static final class Step {
        private final String damage;
        private final Guarantee guarantee;
        private final double[] changes;
        private final boolean settled;

        Step(Run run) {
            damage = run.restoration().scene().kind().id();
            guarantee = new Guarantee(run.guarantee());
            changes = run.trace().stream().skip(1).mapToDouble(TracePoint::step).toArray();
            settled = run.status() == Status.SETTLED;
        }

        /** As in {@link Finding#kind()}. */
        public String damage() {
            return damage;
        }

        public Guarantee guarantee() {
            return guarantee;
        }

        public int iterations() {
            return changes.length;
        }

        /** Δx for each iteration, as in {@link Progress#step()}. */
        public double[] changes() {
            return changes.clone();
        }

        /** Whether Δx fell to the tolerance. */
        public boolean hasSettled() {
            return settled;
        }
    }

    private final Sound sound;
    private final List<Step> steps;
    private final List<String> notes;
    private final List<String> warnings;

    Result(Sound sound, List<Step> steps, Remarks remarks) {
        this.sound = sound;
        this.steps = List.copyOf(steps);
        notes = remarks.notes();
        warnings = remarks.warnings();
    }

    /** With the input's rate, channels and length. It may peak above full scale. */
    public Sound sound() {
        return sound;
    }

    /** Those that were taken, in order. */
    public List<Step> steps() {
        return steps;
    }

    /** What was found and done, in sentences. */
    public List<String> notes() {
        return notes;
    }

    /** Why the result may be poor, in sentences. */
    public List<String> warnings() {
        return warnings;
    }
}
