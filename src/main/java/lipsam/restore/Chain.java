package lipsam.restore;

import java.util.List;
import java.util.Optional;
import lipsam.core.InputException;
import lipsam.restore.damage.Damage;
import lipsam.restore.damage.Excerpt;
import lipsam.restore.damage.SceneSettings;
import lipsam.restore.damage.hum.HumDamage;
import lipsam.restore.solver.Status;
import lipsam.signal.Audio;

/** Repairs that follow one another. Each finds its damage in the output of the one before, and keeps its own guarantee. */
public record Chain(List<Repair> steps) {
    /** Told of each step that is taken, on the thread that runs the chain. It may throw to stop it. */
    public interface Listener {
        Listener NONE = new Listener() {};

        /** The step is counted from 0, among all of the chain's. */
        default void started(int step, Restoration restoration) {}

        /** A step has found nothing, or too little if it needs evidence. */
        default void skipped(Scene scene) {}

        default void advanced(Run run) {}

        default void ended(Run run) {}
    }

    public Chain {
        steps = List.copyOf(steps);
    }

    public static Chain of(Repair... steps) {
        return new Chain(List.of(steps));
    }

    /** Removes any hum first, where the noise is estimated. Hum is too narrow for the noise's own window. */
    public static Chain denoising(Repair noise) {
        return noise.settings().get(SceneSettings.ESTIMATE_NOISE) ? of(Repair.of(HumDamage.HUM), noise) : of(noise);
    }

    /** The last step's output, as long as the excerpt. */
    public Audio run(Excerpt recording, Optional<Audio> clean, Listener listener) {
        Excerpt current = recording;
        for (int step = 0; step < steps.size(); step++) {
            current = take(step, current, clean, listener);
        }
        return current.audio();
    }

    /** A method of its own, so that a step's solver is let go before the next one starts. */
    private Excerpt take(int step, Excerpt input, Optional<Audio> clean, Listener listener) {
        Repair repair = steps.get(step);
        Restoration restoration = repair.on(input, clean);
        Damage damage = restoration.scene().damage();
        // The last step is taken even with nothing to solve, so that there is a run to report.
        if (repair.needsEvidence() ? !damage.isEvident() : damage.pieces().isEmpty() && step < steps.size() - 1) {
            listener.skipped(restoration.scene());
            return input;
        }
        listener.started(step, restoration);
        return input.mended(solve(restoration, listener).output());
    }

    /** Runs one step to its end, and refuses a result that has diverged. */
    public static Run solve(Restoration restoration, Listener listener) {
        Run run = restoration.start();
        while (run.status() == Status.RUNNING) {
            run.advance();
            listener.advanced(run);
        }
        listener.ended(run);
        if (run.status() == Status.DIVERGED) {
            throw new InputException("The run diverged at iteration "
                    + (run.last().iteration() + 1) + ". Raise α or γ, or leave both to their defaults.");
        }
        return run;
    }
}
