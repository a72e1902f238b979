package lipsam.prior;

import java.util.Map;
import java.util.Optional;
import lipsam.core.InputException;
import lipsam.core.Numbers;
import lipsam.lipschitz.modifier.BuiltInMask;
import lipsam.lipschitz.modifier.Mask;
import lipsam.prior.denoiser.Denoiser;
import lipsam.prior.denoiser.ModelDenoiser;

/**
 * The parameters of one of the paper's denoisers. Those that its kind does not use are ignored.
 *
 * @param lipschitz L, which scales the input of a CoReM model's network
 * @param c C, the Lipschitz constant that a CoReM model's residual is scaled to
 * @param tau the threshold of soft-thresholding
 */
public record DenoiserModel(
        ModelKind kind, Weights weights, double lipschitz, double c, Mask mask, double tau, Map<String, String> notes)
        implements Model {
    public static final double PAPER_C = 0.99;
    public static final Mask PAPER_MASK = new Mask(BuiltInMask.SIGMOID.formula(), 1, 0);

    public DenoiserModel {
        requireSize("lipschitz (L)", lipschitz);
        requireSize("C", c);
        requireSize("tau", tau);
        if (kind.isControlled() && !weights.layers().isEmpty() && !weights.isRescaled()) {
            throw new IllegalArgumentException("A CoReM model's constant rests on the AOL rescaling");
        }
        notes = Map.copyOf(notes);
    }

    public static DenoiserModel softThreshold(double tau) {
        return new DenoiserModel(ModelKind.SOFT_THRESHOLD, Weights.NONE, 0, 1, PAPER_MASK, tau, Map.of());
    }

    /** CoReM-LipsAM-M with M = 0, and so with L = 0. */
    public static DenoiserModel handMade(Mask mask) {
        return new DenoiserModel(ModelKind.COREM_LIPSAM_M, Weights.NONE, 0, PAPER_C, mask, 0, Map.of());
    }

    public DenoiserModel withMask(Mask newMask) {
        return new DenoiserModel(kind, weights, lipschitz, c, newMask, tau, notes);
    }

    public DenoiserModel withC(double newC) {
        return new DenoiserModel(kind, weights, lipschitz, newC, mask, tau, notes);
    }

    public DenoiserModel withTau(double newTau) {
        return new DenoiserModel(kind, weights, lipschitz, c, mask, newTau, notes);
    }

    @Override
    public DenoiserModel withNotes(Map<String, String> newNotes) {
        return new DenoiserModel(kind, weights, lipschitz, c, mask, tau, newNotes);
    }

    @Override
    public Optional<DenoiserModel> asDenoiser() {
        return Optional.of(this);
    }

    @Override
    public Optional<Denoiser> denoiser() {
        return Optional.of(new ModelDenoiser(this, 1));
    }

    @Override
    public boolean isBounded() {
        return kind.isControlled() || !kind.hasNetwork();
    }

    private static void requireSize(String name, double value) {
        if (!(value >= 0 && value <= Mask.LARGEST)) {
            throw new InputException(name + " is " + Numbers.brief(value) + ": it must be between 0 and 1e12.");
        }
    }
}
