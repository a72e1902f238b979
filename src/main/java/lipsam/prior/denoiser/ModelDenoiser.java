package lipsam.prior.denoiser;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import lipsam.core.Evidence;
import lipsam.core.InputException;
import lipsam.core.Numbers;
import lipsam.lipschitz.bound.Certificate;
import lipsam.lipschitz.modifier.Mask;
import lipsam.lipschitz.modifier.Psi;
import lipsam.prior.DenoiserModel;
import lipsam.prior.ModelKind;
import lipsam.signal.Signals;

/** One of the paper's denoisers: R = Gᴴ·(C/B)·D_A·G. */
public final class ModelDenoiser implements Denoiser {
    private final DenoiserModel model;
    private final double strength;
    private final Psi psi;
    private final Optional<Certificate> bound;
    private final double scale;

    /** @throws InputException if a CoReM model's mask has no bound to divide by */
    public ModelDenoiser(DenoiserModel model, double strength) {
        if (!(strength >= 1 / Mask.LARGEST && strength <= Mask.LARGEST)) {
            throw new InputException(
                    "The strength is " + Numbers.brief(strength) + ": choose it between 1e-12 and 1e12.");
        }
        this.model = model;
        this.strength = strength;
        psi = model.kind().residual().psi(model.mask());
        if (model.kind().isControlled()) {
            Certificate certificate = Certificate.of(psi, model.lipschitz());
            if (!certificate.isBounded()) {
                throw new InputException("The mask " + model.mask().g() + " has no bound B to scale by. "
                        + certificate.reason() + " Choose another g.");
            }
            bound = Optional.of(certificate);
            scale = certificate.vanishes() ? 0 : model.c() / certificate.upper();
        } else {
            bound = Optional.empty();
            scale = 1;
        }
    }

    public DenoiserModel model() {
        return model;
    }

    @Override
    public String label() {
        return model.kind().label();
    }

    @Override
    public ModelDenoiser withStrength(double newStrength) {
        return new ModelDenoiser(model, newStrength);
    }

    @Override
    public double strength() {
        return strength;
    }

    /** C/B, or 1 for a model that is not scaled. */
    public double scale() {
        return scale;
    }

    /** The B that the residual is divided by, for a CoReM model. */
    public Optional<Certificate> bound() {
        return bound;
    }

    @Override
    public double residualConstant() {
        return isProximal() ? 1 : bound.isPresent() ? model.c() : Double.POSITIVE_INFINITY;
    }

    /** The constant is proven of the numbers that run only if B is no estimate, and g is no noise. */
    @Override
    public Evidence evidence() {
        return bound.filter(known -> !known.isProven() || known.isNoisy()).isPresent()
                ? Evidence.ESTIMATED
                : Evidence.PROVEN;
    }

    @Override
    public double nominalConstant() {
        return model.c();
    }

    @Override
    public int rateFor(int recordingRate) {
        return Signals.RATE;
    }

    @Override
    public OptionalDouble trainingSnrDb() {
        return model.trainingSnrDb();
    }

    @Override
    public List<String> warnings() {
        return bound.map(Certificate::warnings).orElse(List.of());
    }

    /** Soft-thresholding in a tight frame is the proximity operator of a convex function. */
    @Override
    public boolean isProximal() {
        return model.kind() == ModelKind.SOFT_THRESHOLD;
    }

    @Override
    public ResidualMap residualMap(int length) {
        return new ResidualMap(model, psi, scale, strength, length);
    }

    public Stages stages(double[] signal) {
        return residualMap(signal.length).stages(signal);
    }
}
