package lipsam.api;

import java.nio.file.Path;
import java.util.function.UnaryOperator;
import lipsam.core.Named;
import lipsam.core.Numbers;
import lipsam.io.Source;
import lipsam.io.model.ModelFile;
import lipsam.io.model.ShippedModels;
import lipsam.prior.Model;
import lipsam.prior.ModelKind;
import lipsam.prior.Prior;
import lipsam.prior.denoiser.FunctionDenoiser;

/** A denoiser D for plug-and-play: a model, or a function of your own. Its residual is R(x) = x − D(x). */
public final class Denoiser {
    final Prior prior;

    private Denoiser(Prior prior) {
        this.prior = prior;
    }

    /** A model that comes with the workbench, such as {@code corem-lipsam-e} or {@code rem-am-m-20db}. */
    public static Denoiser shipped(String name) {
        return read(ShippedModels.find(name)
                .orElseThrow(() -> new LipsamException("'" + name + "' is not one of "
                        + ModelKind.DENOISERS.stream().map(Named::id).toList() + ".")));
    }

    /** A model file. Its constant is proven from its weights. */
    public static Denoiser load(Path file) {
        return read(new Source.UserFile(file));
    }

    /**
     * A function of your own, of which nothing is known. No run with it has a guarantee.
     *
     * @param denoise gets a stretch of one channel at the sound's rate, scaled so that the recording's RMS is 10, and returns as many
     *     samples. It may change its argument. It is called on any thread, but never on two at once.
     */
    public static Denoiser of(UnaryOperator<double[]> denoise) {
        return of(denoise, Double.POSITIVE_INFINITY);
    }

    /**
     * A function of your own, with a Lipschitz constant of its residual. A guarantee that follows from it is called assumed, and is
     * withdrawn if a run shows that the constant is wrong.
     *
     * @param denoise as for {@link #of(UnaryOperator)}
     * @param residualConstant a C for which ‖R(x) − R(y)‖ ≤ C·‖x − y‖
     */
    public static Denoiser of(UnaryOperator<double[]> denoise, double residualConstant) {
        if (!(residualConstant >= 0)) {
            throw new LipsamException(
                    "The Lipschitz constant is " + Numbers.brief(residualConstant) + ": it must be 0 or more.");
        }
        return new Denoiser(new FunctionDenoiser(denoise, residualConstant, 1));
    }

    /** The Lipschitz constant of the residual, or infinity if none is known. */
    public double residualConstant() {
        return prior.denoiser().orElseThrow().residualConstant();
    }

    /** Whether the workbench has proven {@link #residualConstant()}. */
    public boolean isProven() {
        return prior.denoiser().orElseThrow().isProven();
    }

    /** D(x), with no scaling. A model expects sound at 8 kHz with an RMS of about 10. */
    public double[] apply(double[] signal) {
        return signal.length == 0
                ? new double[0]
                : LipsamException.translating(
                        () -> prior.denoiser().orElseThrow().denoise(signal));
    }

    /** One pass over each channel, at any rate and level. A model changes only the band below 4 kHz. */
    public Sound apply(Sound sound) {
        // With these values the first iterate is D(y). The noise level then plays no part, but must not be estimated.
        return Repair.denoise()
                .noiseDb(0)
                .solver(Solver.CONTRACTION)
                .denoiser(this)
                .gamma(0)
                .alpha(1)
                .strength(1)
                .iterations(1)
                .run(sound)
                .sound();
    }

    private static Denoiser read(Source source) {
        return LipsamException.translating(() -> {
            Model model = ModelFile.read(source);
            if (model.denoiser().isEmpty()) {
                throw source.refusal("it holds the descent solver's energy, and no denoiser. Choose another model.");
            }
            return new Denoiser(model);
        });
    }
}
