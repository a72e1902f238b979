package lipsam.restore.damage.room;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import lipsam.core.Cores;
import lipsam.signal.ConjugateGradients;
import lipsam.signal.Fourier;
import lipsam.signal.Framing;
import lipsam.signal.Signals;
import lipsam.signal.Stft;
import lipsam.signal.StftFilter;
import org.jspecify.annotations.Nullable;

/**
 * The matrix HᵀSH + D + Gᴴ·diag(w)·G and its preconditioner, where D is a ridge for each frequency and the last term is
 * optional. Vectors are spectra, where H, D and the preconditioner are diagonal.
 */
final class NormalEquations {
    /** The preconditioner's mean over time looks at no more frames than this. */
    private static final int SAMPLED_FRAMES = 256;

    /** So many weights, none below the least, have a product within the range of a double. */
    private static final int FRAMES_PER_LOGARITHM = 8;

    /** Its eighth power is still a normal double. */
    private static final double LEAST_WEIGHT = 1e-35;

    private final RoomTerm term;
    private final Fourier fourier;
    private final Stft stft;
    private final ConjugateGradients solver;
    private final double[] ridge;
    private final double[] spectrum;
    private final double[] signal;
    private final double[] filtered;
    private final double[] reverberant;
    private final @Nullable UnobservedEnd end;
    private final StftFilter filter;
    private boolean weighted;

    NormalEquations(RoomTerm term, Framing framing) {
        this.term = term;
        fourier = term.fourier();
        stft = new Stft(framing, term.length());
        filter = new StftFilter(stft, frame -> true);
        ridge = new double[fourier.bins()];
        spectrum = fourier.newSpectrum();
        signal = new double[term.length()];
        filtered = new double[term.length()];
        end = UnobservedEnd.savesTime(term) ? new UnobservedEnd(term) : null;
        // A buffer of its own is needed only where both terms may be computed at once.
        reverberant = end == null ? new double[term.length()] : signal;
        solver = new ConjugateGradients(spectrum.length, this::multiply);
    }

    ConjugateGradients solver() {
        return solver;
    }

    /** Sets D from a function of cycles per sample, and drops the weights. */
    void useRidge(DoubleUnaryOperator weight) {
        weighted = false;
        Arrays.setAll(ridge, bin -> weight.applyAsDouble(fourier.frequency(bin)));
        precondition(frequency -> 0);
    }

    /** The spectrum of the ridge solution on the observed samples, after so many steps from zero. */
    double[] solveRidge(DoubleUnaryOperator weight, int steps) {
        useRidge(weight);
        double[] x = fourier.newSpectrum();
        solver.startFrom(x, term.backProjection(term.observation())).improve(x, steps);
        return x;
    }

    /** Takes a weight for each bin of each frame. */
    void useWeights(double[] weights) {
        weighted = true;
        filter.use(weights);
        double[] typical = geometricMeanOverTime(weights);
        int window = stft.framing().window();
        precondition(frequency -> Signals.interpolate(typical, frequency * window));
    }

    /** ½‖S(Hx − y)‖² + ½·xᵀDx. */
    double value(double[] x) {
        term.room().apply(x, spectrum);
        fourier.inverse(spectrum, signal);
        Signals.addScaled(signal, -1, term.observation());
        double sum = Signals.dot(term.keepObserved(signal), signal);
        for (int i = 0; i < x.length; i++) {
            sum += ridge[i >> 1] * x[i] * x[i];
        }
        return sum / 2;
    }

    private void precondition(DoubleUnaryOperator typicalWeight) {
        double[] power = term.roomPower();
        double[] preconditioner = solver.preconditioner();
        Cores.spans(power.length, Signals.SPAN, (from, to) -> {
            for (int bin = from; bin < to; bin++) {
                preconditioner[2 * bin] =
                        1 / (power[bin] + ridge[bin] + typicalWeight.applyAsDouble(fourier.frequency(bin)));
                preconditioner[2 * bin + 1] = preconditioner[2 * bin];
            }
        });
    }

    private void multiply(double[] x, double[] image) {
        boolean diagonal = weighted && (term.isComplete() || end != null);
        if (!weighted) {
            Arrays.fill(spectrum, 0);
            dataTerm(x, image);
        } else if (diagonal) {
            weightedTerm(x);
        } else if (x.length < 2 * Signals.SPAN) {
            // Too short to share each transform, so each core takes one term.
            Cores.each(2, which -> {
                if (which == 0) {
                    weightedTerm(x);
                } else {
                    dataTerm(x, image);
                }
            });
        } else {
            weightedTerm(x);
            dataTerm(x, image);
        }
        double[] power = term.roomPower();
        Cores.spans(x.length, Signals.SPAN, (from, to) -> {
            for (int i = from; i < to; i++) {
                image[i] = (diagonal ? power[i >> 1] * x[i] : image[i]) + ridge[i >> 1] * x[i] + spectrum[i];
            }
        });
    }

    /** image = HᵀSH·x. */
    private void dataTerm(double[] x, double[] image) {
        term.room().apply(x, image);
        if (!term.isComplete()) {
            fourier.inverse(image, reverberant);
            fourier.forward(term.keepObserved(reverberant), image);
        }
        term.room().applyAdjoint(image, image);
    }

    /** spectrum = Gᴴ·diag(w)·G·x, less the unobserved end's share of HᵀH where that is computed apart. */
    private void weightedTerm(double[] x) {
        fourier.inverse(x, signal);
        filter.apply(signal, filtered);
        if (end != null) {
            end.subtract(signal, filtered);
        }
        fourier.forward(filtered, spectrum);
    }

    private double[] geometricMeanOverTime(double[] w) {
        int bins = stft.framing().bins();
        int frames = Math.max(1, term.observed().end() / stft.framing().hop());
        int sampled = Math.min(frames, SAMPLED_FRAMES);
        double[] mean = new double[bins];
        double[] product = Signals.filled(bins, 1);
        for (int i = 0; i < sampled; i++) {
            for (int bin = 0, at = i * frames / sampled * bins; bin < bins; bin++) {
                product[bin] *= w[at + bin] + LEAST_WEIGHT;
            }
            if ((i + 1) % FRAMES_PER_LOGARITHM == 0 || i + 1 == sampled) {
                for (int bin = 0; bin < bins; bin++) {
                    mean[bin] += Math.log(product[bin]) / sampled;
                    product[bin] = 1;
                }
            }
        }
        return Signals.map(mean, Math::exp);
    }
}
