package lipsam.restore.solver;

import java.util.Arrays;
import lipsam.prior.denoiser.Denoiser;
import lipsam.restore.damage.Conditions;
import lipsam.signal.Fourier;
import lipsam.signal.Framing;
import lipsam.signal.Signals;
import org.jspecify.annotations.Nullable;

/**
 * A denoiser's residual R for signals of one rate and length, which also measures its gain from one input to the next.
 *
 * <p>The paper's denoisers know only 8 kHz. At another rate they get the band below 4 kHz, cut out of the signal's DFT, and the band
 * above is multiplied by a share no larger than C. The two bands are orthogonal, so Lip(R) stays what it is.
 */
final class Residual {

    /** Inputs closer than this share of their norm differ by little more than rounding. */
    private static final double RESOLUTION = 1e-12;

    private final int rate;
    private final double upperShare;
    private final int lowLength;
    private final Denoiser.Operator map;
    private final @Nullable Fourier full;
    private final @Nullable Fourier low;
    private final double[] lastInput;
    private final double[] lastOutput;
    private boolean applied;
    private double gain = Double.NaN;

    Residual(Denoiser denoiser, Conditions conditions, int length) {
        rate = denoiser.rateFor(conditions.rate());
        upperShare = Math.min(Defaults.of(conditions).upperShare(), denoiser.residualConstant());
        lowLength = (int) Math.max(1, Math.round(length * (double) rate / conditions.rate()));
        map = denoiser.residualMap(lowLength);
        full = lowLength == length ? null : Fourier.ordered(length);
        low = lowLength == length ? null : Fourier.ordered(lowLength);
        lastInput = new double[length];
        lastOutput = new double[length];
    }

    void apply(double[] signal, double[] residual) {
        if (full == null || low == null) {
            map.apply(signal, residual);
        } else {
            double[] spectrum = full.spectrumOf(signal);
            double[] lowResidual = new double[lowLength];
            map.apply(lowBand(spectrum, low), lowResidual);
            double[] result = Signals.scaled(spectrum, upperShare);
            System.arraycopy(
                    Signals.scaled(low.spectrumOf(lowResidual), 1 / levelRatio()), 0, result, 0, sharedValues());
            full.inverse(result, residual);
        }
        measure(signal, residual);
    }

    /** NaN until there have been two inputs, and where they are too close to tell. */
    double gain() {
        return gain;
    }

    Solver.Passed passed(double[] signal) {
        double[] heard = full == null || low == null ? signal : lowBand(full.spectrumOf(signal), low);
        return map.passedShares(heard)
                .map(shares -> Solver.Passed.of(shares, Framing.PAPER, rate, 1 - upperShare))
                .orElse((time, hertz) -> 1);
    }

    private double[] lowBand(double[] spectrum, Fourier lowFourier) {
        double[] band = Arrays.copyOf(Arrays.copyOf(spectrum, sharedValues()), 2 * lowFourier.bins());
        return lowFourier.signalOf(Signals.scaled(band, levelRatio()));
    }

    /** The transforms keep a signal's energy, and this factor makes them keep its RMS instead. */
    private double levelRatio() {
        return Math.sqrt(lowLength / (double) lastInput.length);
    }

    /** Two for each bin below the lower of the two Nyquist frequencies. */
    private int sharedValues() {
        return 2 * ((Math.min(lowLength, lastInput.length) + 1) / 2);
    }

    private void measure(double[] signal, double[] residual) {
        double moved = Signals.distance(signal, lastInput);
        gain = applied && moved > RESOLUTION * Signals.norm(signal)
                ? Signals.distance(residual, lastOutput) / moved
                : Double.NaN;
        applied = true;
        System.arraycopy(signal, 0, lastInput, 0, signal.length);
        System.arraycopy(residual, 0, lastOutput, 0, signal.length);
    }
}
