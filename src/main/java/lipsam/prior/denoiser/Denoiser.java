package lipsam.prior.denoiser;

import java.util.List;
import java.util.Optional;
import lipsam.core.InputException;
import lipsam.core.Numbers;
import lipsam.lipschitz.bound.Certificate;
import lipsam.lipschitz.modifier.Mask;
import lipsam.lipschitz.modifier.Psi;
import lipsam.prior.DenoiserModel;
import lipsam.prior.ModelKind;
import lipsam.signal.Signals;

/** The time-domain denoiser D = Id − R, where R = Gᴴ·(C/B)·D_A·G and strength s replaces R by s·R(·/s). */
public final class Denoiser {
    private final DenoiserModel model;
    private final double strength;
    private final Psi psi;
    private final Optional<Certificate> bound;
    private final double scale;

    /** @throws InputException if a CoReM model's mask has no bound to divide by */
    public Denoiser(DenoiserModel model, double strength) {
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

    public double strength() {
        return strength;
    }

    /** The B that the residual is divided by, for a CoReM model. */
    public Optional<Certificate> bound() {
        return bound;
    }

    /** An upper bound on Lip(R), or infinity if none is known. */
    public double residualConstant() {
        return isProximal() ? 1 : bound.isPresent() ? model.c() : Double.POSITIVE_INFINITY;
    }

    /** Whether {@link #residualConstant()} is proven of the numbers that run: B is no estimate, and g is no noise. */
    public boolean isProven() {
        return isProximal()
                || bound.map(known -> known.isProven() && !known.isNoisy()).orElse(false);
    }

    /** What a user of this denoiser must know about its B, in sentences. */
    public List<String> warnings() {
        return bound.map(Certificate::warnings).orElse(List.of());
    }

    /** Soft-thresholding in a tight frame is the proximity operator of a convex function. */
    public boolean isProximal() {
        return model.kind() == ModelKind.SOFT_THRESHOLD;
    }

    public ResidualMap residualMap(int length) {
        return new ResidualMap(model, psi, scale, strength, length);
    }

    /** The share of each coefficient of this signal that the denoiser lets through, frame by frame. */
    public double[] passedShares(double[] signal) {
        return residualMap(signal.length).passedShares(signal);
    }

    public Stages stages(double[] signal) {
        return residualMap(signal.length).stages(signal);
    }

    public double[] denoise(double[] signal) {
        double[] residual = new double[signal.length];
        residualMap(signal.length).apply(signal, residual);
        double[] denoised = signal.clone();
        Signals.addScaled(denoised, -1, residual);
        return denoised;
    }
}
