package lipsam.prior.energy;

import java.util.Arrays;
import lipsam.core.Cores;
import lipsam.signal.Signals;
import lipsam.signal.Stft;

/**
 * The tangent of an energy at a signal: the weights w = Σₖ Wₖᵀ ∗ (cₖ / (εₖ + Wₖ ∗ p)) with p = |Gx|²/σ². They are 2σ² times
 * the derivative with respect to |Gx|², so they compare directly with |H|².
 */
public final class Majoriser {
    /** Terms are multiplied over frames, so that few logarithms are needed. The products are looked at this often. */
    private static final int FRAMES_PER_CHECK = 8;
    /** A product beyond this or its reciprocal might leave the range of a double before the next check. */
    private static final double LARGE_PRODUCT = 1e50;

    private final Energy energy;
    private final int bins;
    /** A core takes this many frames at a time, and repeats those within the kernels' reach. */
    private final int framesPerSpan;

    private final Stft stft;
    private final BorderedGrid power;
    private final double[] weights;
    private final double sumOfC;

    public Majoriser(Energy energy, int length) {
        this.energy = energy;
        bins = energy.framing().bins();
        framesPerSpan = 16 * Math.max(2, energy.frameReach());
        stft = new Stft(energy.framing(), length);
        power = new BorderedGrid(energy, stft.frames());
        weights = new double[stft.frames() * bins];
        sumOfC = energy.terms().stream()
                .flatMapToDouble(term -> Arrays.stream(term.c()))
                .sum();
    }

    /** Frame by frame. Each call of {@link #moveTo} overwrites them. */
    public double[] weights() {
        return weights;
    }

    /** p, as of the last {@link #moveTo}. */
    public BorderedGrid power() {
        return power;
    }

    /** Takes the tangent at this signal, for this σ², and returns the energy's value there. */
    public double moveTo(double[] signal, double variance) {
        stft.powers(signal, 1 / variance, power.values(), power::start);
        double[] partial = new double[stft.frames() / framesPerSpan + 1];
        Cores.spans(stft.frames(), framesPerSpan, (first, end) -> {
            Arrays.fill(weights, first * bins, end * bins, 0);
            BorderedGrid ratios = new BorderedGrid(energy, end - first);
            for (Energy.Term term : energy.terms()) {
                partial[first / framesPerSpan] += addTerm(term, first, end, ratios);
            }
        });
        return (Arrays.stream(partial).sum() + stft.frames() * sumOfC * Math.log(variance)) / 2;
    }

    /** Adds one term's weights for a span of frames, and returns its Σ c·log(ε + W ∗ p). */
    private double addTerm(Energy.Term term, int first, int end, BorderedGrid ratios) {
        Smoothing kernel = term.kernel();
        double[] c = term.c();
        double[] epsilon = term.epsilon();
        double[] row = power.newRow();
        double[] product = Signals.filled(bins, 1);
        double sum = 0;
        int[] forward = power.offsets(kernel, 1);
        for (int frame = Math.max(0, first - kernel.frameReach());
                frame < Math.min(stft.frames(), end + kernel.frameReach());
                frame++) {
            power.convolve(kernel, forward, frame, row);
            if (frame >= first && frame < end) {
                for (int bin = 0; bin < bins; bin++) {
                    product[bin] *= epsilon[bin] + row[bin];
                }
                if (frame == end - 1 || (frame + 1) % FRAMES_PER_CHECK == 0) {
                    sum += takeLogarithms(product, c, frame == end - 1);
                }
            }
            for (int bin = 0; bin < bins; bin++) {
                row[bin] = c[bin] / (epsilon[bin] + row[bin]);
            }
            System.arraycopy(row, 0, ratios.values(), ratios.start(frame - first), bins);
        }
        int[] backward = ratios.offsets(kernel, -1);
        for (int frame = first; frame < end; frame++) {
            ratios.convolve(kernel, backward, frame - first, row);
            for (int bin = 0, at = frame * bins; bin < bins; bin++) {
                weights[at + bin] += row[bin];
            }
        }
        return sum;
    }

    /** Returns Σ c·log(product) over the extreme products, or over all, and starts those again from 1. */
    private static double takeLogarithms(double[] product, double[] c, boolean all) {
        double sum = 0;
        for (int bin = 0; bin < product.length; bin++) {
            if (all || product[bin] > LARGE_PRODUCT || product[bin] < 1 / LARGE_PRODUCT) {
                sum += c[bin] * Math.log(product[bin]);
                product[bin] = 1;
            }
        }
        return sum;
    }
}
