package lipsam.prior.trial;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import lipsam.lipschitz.bound.Certificate;
import lipsam.lipschitz.modifier.Architecture;
import lipsam.lipschitz.modifier.Mask;
import lipsam.lipschitz.modifier.Psi;
import lipsam.prior.DenoiserModel;
import lipsam.prior.ModelKind;
import lipsam.prior.denoiser.ModelDenoiser;
import lipsam.signal.Framing;
import lipsam.signal.Signals;
import lipsam.signal.Stft;

/** A denoiser on trial: its residual R = Gᴴ·scale·A·G in parts that can be searched, and what is proven of each. */
public final class Defendant {
    final LayerStack stack;

    /** C/B, or 1. */
    final double scale;

    private final ModelDenoiser denoiser;
    private final DenoiserModel model;
    private final Psi psi;
    private final boolean repaired;

    private Defendant(ModelDenoiser denoiser, Psi psi, boolean repaired) {
        this.denoiser = denoiser;
        this.psi = psi;
        this.repaired = repaired;
        model = denoiser.model();
        stack = LayerStack.of(model.weights());
        scale = denoiser.scale();
    }

    public static Defendant of(DenoiserModel model) {
        return new Defendant(
                new ModelDenoiser(model, 1), model.kind().residual().psi(model.mask()), false);
    }

    public ModelKind kind() {
        return model.kind();
    }

    /** Whether it lacks the paper's repair layer. */
    public boolean isOrdinary() {
        return !model.isBounded() && !repaired;
    }

    /** What a user must know about its file and its constant, in sentences. */
    public List<String> warnings() {
        return Stream.concat(model.warnings().stream(), denoiser.warnings().stream())
                .toList();
    }

    /**
     * An ordinary model's weights with the repair layer: min(u, v) for an estimator. A mask of the noise must close on
     * loud bins, so it becomes g(−max(−u, av + b)), which is the old g(u) wherever the line does not win.
     */
    public Defendant repaired(double a, double b) {
        Architecture lipschitz = kind().usesMask() ? Architecture.COREM_LIPSAM_M : Architecture.LIPSAM_E;
        return new Defendant(denoiser, lipschitz.psi(new Mask(model.mask().g(), a, b)), true);
    }

    /** For an ordinary model's layers this is worked out from the weights, which takes some tenths of a second once. */
    public Ceiling ceiling() {
        return repaired ? modifierCeiling() : new Ceiling(denoiser.residualConstant(), denoiser.evidence());
    }

    /** D(x) = x − R(x). */
    public double[] denoise(double[] signal) {
        double[] denoised = signal.clone();
        Signals.addScaled(denoised, -1, residual(signal.length).at(signal).output());
        return denoised;
    }

    /** How many times further apart R takes two signals. */
    public double ratio(double[] one, double[] other) {
        Differentiable residual = residual(one.length);
        return Signals.distance(residual.at(one).output(), residual.at(other).output()) / Signals.distance(one, other);
    }

    /**
     * Starts a search at a random change to a signal.
     *
     * @param free whether the signal may move too
     */
    public Climb climb(double[] signal, boolean free, long seed) {
        return new Climb(
                residual(signal.length), signal, Signals.gaussian(signal.length, new SplittableRandom(seed)), free);
    }

    Differentiable residual(int length) {
        Stft stft = new Stft(Framing.PAPER, length);
        return Differentiable.affine(stft::analyse, stft::synthesise)
                .then(modifier())
                .then(Differentiable.affine(stft::synthesise, stft::analyse))
                .then(Differentiable.scaling(scale));
    }

    Differentiable modifier() {
        return new Modifier(network(), psi);
    }

    /** From the amplitudes to the first argument of ψ. */
    Differentiable network() {
        if (stack.convolutions.isEmpty()) {
            double constant = kind().usesMask() ? 0 : model.tau();
            return Differentiable.affine(
                    input -> Signals.filled(input.length, constant), back -> new double[back.length]);
        }
        return Differentiable.scaling(inputScale())
                .then(stack.network())
                .then(Differentiable.scaling(repaired && kind().usesMask() ? -1 : 1));
    }

    /** The AOL rescaling proves 1 for each. */
    double[] layerCeilings() {
        return kind().isControlled() ? Signals.filled(stack.convolutions.size(), 1) : stack.provenNorms();
    }

    /** A leaky ReLU is 1-Lipschitz, so the layers' constants multiply. */
    double networkCeiling() {
        return stack.convolutions.isEmpty() ? 0 : Arrays.stream(layerCeilings()).reduce(inputScale(), (a, b) -> a * b);
    }

    Ceiling modifierCeiling() {
        if (!repaired) {
            return denoiser.bound().map(Ceiling::of).orElseGet(this::ceiling);
        }
        return networkCeiling() <= Mask.LARGEST ? Ceiling.of(Certificate.of(psi, networkCeiling())) : Ceiling.NONE;
    }

    private double inputScale() {
        return kind().isControlled() ? model.lipschitz() : 1;
    }
}
