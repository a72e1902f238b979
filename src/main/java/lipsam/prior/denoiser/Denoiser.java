package lipsam.prior.denoiser;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import lipsam.core.Evidence;
import lipsam.signal.Signals;

/** A time-domain denoiser D = Id − R, as the solvers see it. Strength s replaces R by s·R(·/s), which keeps its constant. */
public interface Denoiser {
    /** R for signals of one length. One thread uses it at a time. */
    @FunctionalInterface
    interface Operator {
        void apply(double[] signal, double[] residual);

        /** The share of each of the paper's STFT coefficients that is let through, frame by frame, if it works that way. */
        default Optional<double[]> passedShares(double[] signal) {
            return Optional.empty();
        }
    }

    String label();

    Operator residualMap(int length);

    double strength();

    Denoiser withStrength(double strength);

    /** An upper bound on Lip(R), or infinity if none is known. */
    double residualConstant();

    /** How far a finite {@link #residualConstant()} can be trusted. */
    Evidence evidence();

    /** The C that the paper's α is chosen for. */
    default double nominalConstant() {
        return residualConstant();
    }

    /** The rate at which it works on a recording of this rate. */
    default int rateFor(int recordingRate) {
        return recordingRate;
    }

    /** The SNR of the noise that it was made for. */
    default OptionalDouble trainingSnrDb() {
        return OptionalDouble.empty();
    }

    /** Whether D is the proximity operator of a convex function. */
    default boolean isProximal() {
        return false;
    }

    /** What a user must know about its constant, in sentences. */
    default List<String> warnings() {
        return List.of();
    }

    default boolean isProven() {
        return Double.isFinite(residualConstant()) && evidence() == Evidence.PROVEN;
    }

    default double[] denoise(double[] signal) {
        double[] residual = new double[signal.length];
        residualMap(signal.length).apply(signal, residual);
        double[] denoised = signal.clone();
        Signals.addScaled(denoised, -1, residual);
        return denoised;
    }
}
