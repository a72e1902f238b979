package lipsam.restore.damage;

import java.util.Optional;
import lipsam.core.InputException;
import lipsam.signal.Audio;
import lipsam.signal.Signals;

/** The way from a recording's units to the solvers': take off an offset, then multiply by a gain. */
public record Level(double offset, double gain) {
    /** Brings a signal without this offset to the RMS {@link Signals#LEVEL}. Empty if nothing is left of it. */
    public static Optional<Level> of(double[] signal, double offset) {
        double sum = 0;
        for (double sample : signal) {
            sum += (sample - offset) * (sample - offset);
        }
        double rms = Math.sqrt(sum / signal.length);
        return rms > 1e-12 * Signals.rms(signal)
                ? Optional.of(new Level(offset, Signals.LEVEL / rms))
                : Optional.empty();
    }

    public static Optional<Level> centring(double[] signal) {
        return of(signal, Signals.mean(signal));
    }

    /** For a scene in which no channel has a level. */
    public static InputException silence(Audio observed) {
        return new InputException("The observation is silent"
                + (observed.peak() > 0 ? " apart from a constant offset" : "")
                + ", so there is nothing to restore. Choose another file, channel or excerpt.");
    }

    public double toSolver(double sample) {
        return (sample - offset) * gain;
    }

    public double[] toSolver(double[] signal) {
        return Signals.map(signal, this::toSolver);
    }

    public double toRecording(double sample) {
        return sample / gain + offset;
    }
}
