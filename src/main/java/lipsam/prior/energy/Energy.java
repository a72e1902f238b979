package lipsam.prior.energy;

import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import lipsam.prior.EnergyPrior;
import lipsam.signal.Framing;
import lipsam.signal.Signals;

/**
 * The prior ½·Σ c·log(εσ² + W ∗ |Gx|²) at one framing, summed over its terms, the bins and the frames. It is concave in
 * |Gx|², which is all that the descent proof needs.
 */
public record Energy(Framing framing, List<Term> terms) {
    /** A kernel W, with a positive c and ε for each bin. */
    public record Term(Smoothing kernel, double[] c, double[] epsilon) {}

    /** The highest frequency at which the learned c and ε are trusted: above it, training speech fades out. */
    private static final double LEARNED_HERTZ = 3500;

    /**
     * A learned prior at any rate, with frames about as long as it learned from. Each bin takes the c and ε of its own
     * frequency, and bins above the paper's band take those of its top.
     */
    public static Energy learned(EnergyPrior prior, int rate) {
        Framing framing = Framing.likePaperAt(rate);
        int known = Framing.PAPER.bins();
        double top = rate > Signals.RATE ? LEARNED_HERTZ : Signals.RATE / 2.0;
        int[] nearest = IntStream.range(0, framing.bins())
                .map(bin -> (int)
                        Math.round(Math.min(top, framing.hertz(bin, rate)) / Framing.PAPER.hertz(1, Signals.RATE)))
                .toArray();
        BiFunction<double[], Integer, double[]> curve = (values, term) -> Arrays.stream(nearest)
                .mapToDouble(bin -> values[term * known + bin])
                .toArray();
        return new Energy(
                framing,
                IntStream.range(0, EnergyPrior.TERMS)
                        .mapToObj(term -> new Term(
                                new Smoothing(EnergyPrior.WIDTH, prior.kernel(term)),
                                curve.apply(prior.c(), term),
                                curve.apply(prior.epsilon(), term)))
                        .toList());
    }

    /**
     * For clipping and gaps. It treats every frequency alike, so it suits any sound at any rate and window. Its terms favour
     * coefficients that stay small for a short while, for a long while, and across neighbouring bins.
     */
    public static Energy sparse(int window) {
        Framing framing = new Framing(window, window / 4);
        return new Energy(
                framing,
                List.of(
                        flat(framing, Smoothing.hann(1, 5), 1, 1),
                        flat(framing, Smoothing.hann(1, 15), 0.5, 1),
                        flat(framing, Smoothing.hann(15, 3), 0.3, 1)));
    }

    /** For white noise, with c and ε that gave the best SI-SNR on noisy speech of the training corpus. */
    public static Energy denoising(int window) {
        Framing framing = new Framing(window, window / 4);
        return new Energy(framing, List.of(flat(framing, Smoothing.hann(3, 5), 0.4, 0.03)));
    }

    /**
     * With each ε scaled to the noise at its frequency, so that a coefficient counts as zero where it drowns.
     *
     * @param shape the noise's power over σ², for cycles per sample
     */
    public Energy withNoiseShape(DoubleUnaryOperator shape) {
        double[] factors = Signals.map(Signals.evenly(0, 0.5, framing.bins()), shape);
        return new Energy(
                framing,
                terms.stream()
                        .map(term -> new Term(
                                term.kernel,
                                term.c,
                                IntStream.range(0, factors.length)
                                        .mapToDouble(bin -> factors[bin] * term.epsilon[bin])
                                        .toArray()))
                        .toList());
    }

    int frameReach() {
        return terms.stream().mapToInt(term -> term.kernel.frameReach()).max().orElseThrow();
    }

    int binReach() {
        return terms.stream().mapToInt(term -> term.kernel.binReach()).max().orElseThrow();
    }

    private static Term flat(Framing framing, Smoothing kernel, double c, double epsilon) {
        return new Term(kernel, Signals.filled(framing.bins(), c), Signals.filled(framing.bins(), epsilon));
    }
}
