package lipsam.prior.denoiser;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import lipsam.core.Evidence;
import lipsam.core.InputException;
import lipsam.prior.Prior;
import lipsam.signal.Signals;

/**
 * A caller's own D, at any rate.
 *
 * @param residualConstant as the caller states it, or infinity
 */
public record FunctionDenoiser(UnaryOperator<double[]> function, double residualConstant, double strength)
        implements Denoiser, Prior {
    @Override
    public String id() {
        return "function";
    }

    @Override
    public String label() {
        return "Your denoiser";
    }

    @Override
    public Optional<Denoiser> denoiser() {
        return Optional.of(this);
    }

    @Override
    public boolean isBounded() {
        return Double.isFinite(residualConstant);
    }

    @Override
    public Denoiser withStrength(double newStrength) {
        return new FunctionDenoiser(function, residualConstant, newStrength);
    }

    @Override
    public Evidence evidence() {
        return Evidence.ASSUMED;
    }

    @Override
    public List<String> warnings() {
        return List.of();
    }

    @Override
    public Operator residualMap(int length) {
        return (signal, residual) -> {
            double[] denoised;
            // Pieces are solved side by side, and a caller's code need not be safe for that.
            synchronized (function) {
                denoised = function.apply(Signals.scaled(signal, 1 / strength));
                if (denoised.length != length) {
                    throw new InputException("The denoiser was given " + length + " samples and returned "
                            + denoised.length + ". It must return as many.");
                }
                Arrays.setAll(residual, i -> signal[i] - strength * denoised[i]);
            }
        };
    }
}
