package lipsam.restore.damage.room;

import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import lipsam.restore.damage.DataTerm;
import lipsam.restore.damage.Majorisation;
import lipsam.signal.Fourier;
import lipsam.signal.Framing;
import lipsam.signal.Signals;

/**
 * The room's data term as the descent solver uses it.
 *
 * <p>Where the noise was estimated, so was the speech's spectrum S. The start is then the Wiener solution, and a light
 * ridge of σ²/S holds down the bands that the recording says nothing about, where a logarithm would be too lenient.
 */
public final class RoomFit implements DataTerm.WeightedFit {
    /** A judgement: the weights change from round to round, so a closer solution would be wasted. */
    public static final int STEPS_PER_ROUND = 8;

    /** As many as fill in the unobserved samples. */
    private static final int START_STEPS = 30;

    /** Of the Wiener filter's ridge. A judgement: light enough to leave the bands alone that hold speech. */
    private static final double RIDGE_SHARE = 0.03;

    private final RoomTerm term;
    private final Fourier fourier;
    private final NormalEquations equations;
    private final double[] projection;
    private final double[] spectrum;
    private final double[] lastMove;
    /** σ²/S over cycles per sample, if S is known. */
    private final Optional<DoubleUnaryOperator> wienerWeight;

    RoomFit(RoomTerm term, Framing framing) {
        this.term = term;
        fourier = term.fourier();
        equations = new NormalEquations(term, framing);
        projection = term.backProjection(term.observation());
        spectrum = fourier.newSpectrum();
        lastMove = fourier.newSpectrum();
        wienerWeight = term.spectrum().map(found -> found.speechCurve().andThen(speech -> term.variance() / speech));
        useLightRidge();
    }

    @Override
    public double[] start() {
        if (wienerWeight.isPresent()) {
            double[] wiener = equations.solveRidge(wienerWeight.get(), START_STEPS);
            useLightRidge();
            return fourier.signalOf(wiener);
        }
        double gamma = 2 * term.variance() / (Signals.LEVEL * Signals.LEVEL);
        double[] ridge = new double[term.length()];
        term.completed(gamma).minimiser(gamma).solve(0, term.observation(), ridge);
        return ridge;
    }

    @Override
    public double value(double[] x) {
        return equations.value(fourier.spectrumOf(x));
    }

    @Override
    public double lower(double[] x, double[] weights) {
        useWeights(weights);
        fourier.forward(x, spectrum);
        equations.solver().startFrom(spectrum, projection).resume(spectrum, STEPS_PER_ROUND, lastMove);
        double value = equations.value(spectrum);
        fourier.inverse(spectrum, x);
        return value;
    }

    /** Like {@link #lower}, with so many steps and no memory of earlier moves. */
    public Majorisation.Lowering afresh(int steps) {
        return (x, weights) -> {
            useWeights(weights);
            fourier.forward(x, spectrum);
            equations.solver().startFrom(spectrum, projection).improve(spectrum, steps);
            fourier.inverse(spectrum, x);
            return equations.value(spectrum);
        };
    }

    /** Sets the weights for {@link #improved}. */
    public void useWeights(double[] weights) {
        equations.useWeights(weights);
    }

    /** Takes steps from a start on the system (HᵀSH + Gᴴ·diag(w)·G)·x = b, with no memory of earlier moves. */
    public double[] improved(double[] start, double[] b, int steps) {
        double[] x = fourier.spectrumOf(start);
        equations.solver().startFrom(x, fourier.spectrumOf(b)).improve(x, steps);
        return fourier.signalOf(x);
    }

    /** Hᵀ·target: the b for which {@link #improved} fits the target. */
    public double[] backProjection(double[] target) {
        return fourier.signalOf(term.backProjection(target));
    }

    /** Fits another observation under the weights used last. */
    double[] solve(double[] target, int steps) {
        return improved(new double[target.length], backProjection(target), steps);
    }

    private void useLightRidge() {
        wienerWeight.ifPresent(weight -> equations.useRidge(weight.andThen(value -> RIDGE_SHARE * value)));
    }
}
