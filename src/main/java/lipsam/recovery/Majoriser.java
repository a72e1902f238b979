package lipsam.recovery;

import java.util.Arrays;
import lipsam.core.Cores;
import lipsam.denoiser.EnergyPrior;
import lipsam.signal.Stft;

/**
 * The tangent of the energy prior at a signal: the weights w = Σₖ Wₖᵀ ∗ (cₖ / (εₖ + Wₖ ∗ p)) with p = |Gx|²/σ². They are σ²
 * times the derivative with respect to |Gx|², so they compare directly with |H|².
 */
public final class Majoriser {
    private static final int BINS = Stft.BINS;
    private static final int FRAMES_PER_SPAN = 32;
    /** Terms are multiplied for this many frames before one logarithm is taken. */
    private static final int FRAMES_PER_LOGARITHM = 8;

    private final EnergyPrior prior;
    private final double variance;
    private final Stft stft;
    private final Field power;
    private final double[] weights;

    public Majoriser(EnergyPrior prior, double variance, int length) {
        this.prior = prior;
        this.variance = variance;
        stft = new Stft(length);
        power = new Field(stft.frames());
        weights = new double[stft.frames() * BINS];
    }

    /** Frame by frame. Each call of {@link #touch} overwrites them. */
    public double[] weights() {
        return weights;
    }

    public Field power() {
        return power;
    }

    /** Moves the tangent to this signal, and returns the prior's value there. */
    public double touch(double[] signal) {
        stft.visit(signal, (frame, values) -> {
            for (int bin = 0; bin < BINS; bin++) {
                power.values()[Field.start(frame) + bin] = Stft.power(values, bin) / variance;
            }
        });
        double[] partial = new double[stft.frames() / FRAMES_PER_SPAN + 1];
        Cores.spans(stft.frames(), FRAMES_PER_SPAN, (first, end) -> {
            Arrays.fill(weights, first * BINS, end * BINS, 0);
            Field ratios = new Field(end - first);
            for (int term = 0; term < EnergyPrior.TERMS; term++) {
                partial[first / FRAMES_PER_SPAN] += addTerm(term, first, end, ratios);
            }
        });
        return (Arrays.stream(partial).sum()
                        + stft.frames() * Arrays.stream(prior.c()).sum() * Math.log(variance))
                / 2;
    }

    /** Adds one term's weights for a span of frames, and returns its Σ c·log(ε + W ∗ p). */
    private double addTerm(int term, int first, int end, Field ratios) {
        double[] kernel = prior.kernel(term);
        double[] c = Arrays.copyOfRange(prior.c(), term * BINS, (term + 1) * BINS);
        double[] epsilon = Arrays.copyOfRange(prior.epsilon(), term * BINS, (term + 1) * BINS);
        double[] row = new double[Field.ROW];
        double[] product = new double[BINS];
        Arrays.fill(product, 1);
        double sum = 0;
        for (int frame = Math.max(0, first - Field.FRAME_REACH);
                frame < Math.min(stft.frames(), end + Field.FRAME_REACH);
                frame++) {
            power.smooth(kernel, frame, row);
            if (frame >= first && frame < end) {
                for (int bin = 0; bin < BINS; bin++) {
                    product[bin] *= epsilon[bin] + row[bin];
                }
                if (frame == end - 1 || (frame + 1) % FRAMES_PER_LOGARITHM == 0) {
                    sum += drain(product, c);
                }
            }
            for (int bin = 0; bin < BINS; bin++) {
                row[bin] = c[bin] / (epsilon[bin] + row[bin]);
            }
            System.arraycopy(row, 0, ratios.values(), Field.start(frame - first), BINS);
        }
        for (int frame = first; frame < end; frame++) {
            ratios.spread(kernel, frame - first, row);
            for (int bin = 0; bin < BINS; bin++) {
                weights[frame * BINS + bin] += row[bin];
            }
        }
        return sum;
    }

    private static double drain(double[] product, double[] c) {
        double sum = 0;
        for (int bin = 0; bin < BINS; bin++) {
            sum += c[bin] * Math.log(product[bin]);
            product[bin] = 1;
        }
        return sum;
    }
}
