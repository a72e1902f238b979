package lipsam.study;

import java.util.Arrays;
import lipsam.recovery.Run;

/**
 * One iteration's signals, in single precision to halve the memory.
 *
 * @param state what the prior was applied to
 */
public record Iterate(int iteration, float[] estimate, float[] state) {
    static Iterate of(Run run) {
        float[] estimate = narrow(run.estimate());
        return new Iterate(
                run.last().iteration(),
                estimate,
                run.status() == Run.Status.DIVERGED
                        ? estimate
                        : narrow(run.iteration().state()));
    }

    /** The first {@code length} samples of the estimate. */
    public double[] signal(int length) {
        return widen(estimate, length);
    }

    public double[] stateSignal() {
        return widen(state, state.length);
    }

    private static float[] narrow(double[] values) {
        float[] narrow = new float[values.length];
        for (int i = 0; i < values.length; i++) {
            narrow[i] = (float) values[i];
        }
        return narrow;
    }

    private static double[] widen(float[] values, int length) {
        double[] wide = new double[length];
        Arrays.setAll(wide, i -> values[i]);
        return wide;
    }
}
