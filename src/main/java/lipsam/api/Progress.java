package lipsam.api;

import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import lipsam.restore.Run;

/** One iteration of a repair. It is valid only while the listener is being called. */
public final class Progress {
    private final Run run;
    private final int iteration;
    boolean cancelled;

    Progress(Run run, int iteration) {
        this.run = run;
        this.iteration = iteration;
    }

    /** What is being repaired, as in {@link Finding#kind()}. */
    public String damage() {
        return run.restoration().scene().kind().id();
    }

    /** Counted from 1 for each damage. A sound of several minutes is solved in parts, and the count goes on through them all. */
    public int iteration() {
        return iteration;
    }

    /** How much of this damage's repair is done, from 0 to 1. It jumps to 1 if the run settles early. */
    public double fraction() {
        return run.progress();
    }

    /** Δx, the size of this iteration's change, with the recording scaled to an RMS of 10. NaN for a sound that is solved in parts. */
    public double step() {
        return run.isInStep() ? run.last().step() : Double.NaN;
    }

    /** A copy of the result so far. */
    public Sound estimate() {
        return new Sound(run.output().copy(), List.of());
    }

    /** Ends the repair when the listener returns: {@link Repair#run(Sound, Consumer)} throws a {@link CancellationException}. */
    public void cancel() {
        cancelled = true;
    }
}
