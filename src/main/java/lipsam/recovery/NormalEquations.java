package lipsam.recovery;

import java.util.Arrays;
import lipsam.core.Cancellation;
import lipsam.core.Cores;
import lipsam.signal.Boundary;
import lipsam.signal.Fourier;
import lipsam.signal.Signals;
import lipsam.signal.Stft;
import org.jspecify.annotations.Nullable;

/**
 * The system (HᵀSH + P)x = b, where S keeps the observed samples and the penalty P is γI or Gᴴ·diag(w)·G, solved by
 * preconditioned conjugate gradients. Vectors are spectra, where the preconditioner is diagonal.
 */
public final class NormalEquations {
    private static final int BINS = Stft.BINS;
    /** The preconditioner's mean over time looks at no more frames than this. */
    private static final int SAMPLED_FRAMES = 256;

    private final Problem problem;
    private final Fourier fourier;
    private final Stft stft;
    private final double[] preconditioner;
    private final double[] residual;
    private final double[] direction;
    private final double[] image;
    private final double[] spectrum;
    private final double[] signal;
    private final double[] filtered;
    private final double[] reverberant;
    private final @Nullable UnobservedEnd edge;
    private double gamma;
    private double @Nullable [] weights;

    public NormalEquations(Problem problem) {
        this.problem = problem;
        fourier = problem.fourier();
        stft = new Stft(problem.length());
        preconditioner = new double[fourier.bins()];
        residual = fourier.newSpectrum();
        direction = fourier.newSpectrum();
        image = fourier.newSpectrum();
        spectrum = fourier.newSpectrum();
        signal = new double[problem.length()];
        filtered = new double[problem.length()];
        edge = UnobservedEnd.pays(problem) ? new UnobservedEnd(problem) : null;
        // Needed only where both terms may be computed at once.
        reverberant = edge == null ? new double[problem.length()] : signal;
    }

    void useRidge(double newGamma) {
        gamma = newGamma;
        weights = null;
        Arrays.setAll(preconditioner, bin -> 1 / (problem.roomPower()[bin] + gamma));
    }

    /** Takes a weight for each bin of each frame. They are read again at every step. */
    public void useWeights(double[] newWeights) {
        gamma = 0;
        weights = newWeights;
        double[] typical = geometricMeanOverTime(newWeights);
        double[] power = problem.roomPower();
        Cores.spans(preconditioner.length, Signals.SPAN, (start, end) -> {
            for (int bin = start; bin < end; bin++) {
                double place = fourier.frequency(bin) * Stft.WINDOW;
                int below = Math.min((int) place, BINS - 2);
                preconditioner[bin] =
                        1 / (power[bin] + typical[below] + (place - below) * (typical[below + 1] - typical[below]));
            }
        });
    }

    /** Takes conjugate-gradient steps from x, in place. Each lowers the system's quadratic form. */
    public void improve(double[] x, double[] b, int steps) {
        iterate(x, begin(x, b), steps);
    }

    /**
     * Like {@link #improve}, with the first step along an earlier move, which is then replaced by this one. A restart
     * would forget the slow directions at an open boundary, and cost half a decibel there.
     */
    void resume(double[] x, double[] b, int steps, double[] move) {
        double size = begin(x, b);
        System.arraycopy(move, 0, direction, 0, x.length);
        System.arraycopy(x, 0, move, 0, x.length);
        multiply(direction);
        double curvature = Signals.dot(direction, image);
        if (curvature > 0) {
            double length = Signals.dot(residual, direction) / curvature;
            size = advance(x, length, length);
            // Scaled so, the move makes the next direction conjugate to it.
            double overlap = 0;
            for (int i = 0; i < x.length; i++) {
                overlap += preconditioner[i >> 1] * residual[i] * image[i];
            }
            double factor = -overlap / curvature;
            Arrays.setAll(direction, i -> factor * direction[i]);
        }
        iterate(x, size, steps - 1);
        Arrays.setAll(move, i -> x[i] - move[i]);
    }

    /** Sets the residual for x, and returns its preconditioned square. */
    private double begin(double[] x, double[] b) {
        multiply(x);
        System.arraycopy(b, 0, residual, 0, b.length);
        Arrays.fill(direction, 0);
        return advance(x, 0, 1);
    }

    private void iterate(double[] x, double firstSize, int steps) {
        double size = firstSize;
        double previous = size;
        for (int step = 0; step < steps && size > 0; step++) {
            Cancellation.check();
            turn(size / previous);
            multiply(direction);
            double curvature = Signals.dot(direction, image);
            if (!(curvature > 0)) {
                return;
            }
            previous = size;
            size = advance(x, size / curvature, size / curvature);
        }
    }

    /** ‖S(Hx − y)‖². */
    double misfit(double[] x) {
        problem.room().apply(x, spectrum);
        fourier.inverse(spectrum, signal);
        Signals.addScaled(signal, -1, problem.observation());
        return Signals.dot(signal, 0, signal, 0, problem.observedLength());
    }

    /** Moves x and the residual in one pass over memory, and returns the residual's preconditioned square. */
    private double advance(double[] x, double alongDirection, double alongImage) {
        double[] partial = new double[x.length / Signals.SPAN + 1];
        Cores.spans(x.length, Signals.SPAN, (start, end) -> {
            double sum = 0;
            for (int i = start; i < end; i++) {
                x[i] += alongDirection * direction[i];
                residual[i] -= alongImage * image[i];
                sum += preconditioner[i >> 1] * residual[i] * residual[i];
            }
            partial[start / Signals.SPAN] = sum;
        });
        return Arrays.stream(partial).sum();
    }

    private void turn(double memory) {
        Cores.spans(direction.length, Signals.SPAN, (start, end) -> {
            for (int i = start; i < end; i++) {
                direction[i] = preconditioner[i >> 1] * residual[i] + memory * direction[i];
            }
        });
    }

    /** image = (HᵀSH + P)·x. The two terms use separate buffers, so a short signal computes one on each core. */
    private void multiply(double[] x) {
        double[] w = weights;
        if (w == null) {
            dataTerm(x);
            Signals.addScaled(image, gamma, x);
            return;
        }
        if (problem.boundary() == Boundary.CIRCULAR || edge != null) {
            penaltyTerm(x, w);
            double[] power = problem.roomPower();
            Cores.spans(x.length, Signals.SPAN, (from, to) -> {
                for (int i = from; i < to; i++) {
                    image[i] = power[i >> 1] * x[i] + spectrum[i];
                }
            });
            return;
        }
        if (x.length < 2 * Signals.SPAN) {
            Cores.each(2, term -> {
                if (term == 0) {
                    penaltyTerm(x, w);
                } else {
                    dataTerm(x);
                }
            });
        } else {
            penaltyTerm(x, w);
            dataTerm(x);
        }
        Signals.addScaled(image, 1, spectrum);
    }

    private void dataTerm(double[] x) {
        problem.room().apply(x, image);
        if (problem.boundary() == Boundary.OPEN) {
            fourier.inverse(image, reverberant);
            Arrays.fill(reverberant, problem.observedLength(), reverberant.length, 0);
            fourier.forward(reverberant, image);
        }
        problem.room().applyAdjoint(image, image);
    }

    /** spectrum = P·x, less the unobserved end's share of HᵀH where that is computed apart. */
    private void penaltyTerm(double[] x, double[] w) {
        Cores.spans(x.length, Signals.SPAN, (start, end) -> System.arraycopy(x, start, spectrum, start, end - start));
        fourier.inverse(spectrum, signal);
        stft.filter(
                signal,
                (frame, values) -> {
                    for (int bin = 0; bin < BINS; bin++) {
                        values[2 * bin] *= w[frame * BINS + bin];
                        values[2 * bin + 1] *= w[frame * BINS + bin];
                    }
                },
                filtered);
        if (edge != null) {
            edge.subtract(signal, filtered);
        }
        fourier.forward(filtered, spectrum);
    }

    private double[] geometricMeanOverTime(double[] w) {
        int frames = Math.max(1, problem.observedLength() / Stft.HOP);
        int sampled = Math.min(frames, SAMPLED_FRAMES);
        double[] mean = new double[BINS];
        for (int i = 0; i < sampled; i++) {
            for (int bin = 0, at = i * frames / sampled * BINS; bin < BINS; bin++) {
                mean[bin] += Math.log(w[at + bin] + Double.MIN_NORMAL) / sampled;
            }
        }
        return Arrays.stream(mean).map(Math::exp).toArray();
    }
}
