package lipsam.prior.energy;

import static lipsam.signal.kernel.Kernel.ROWS;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import lipsam.core.Cores;
import lipsam.signal.Stft;
import lipsam.signal.kernel.Kernel;

/**
 * The tangent of an energy at a signal: the weights w = Σₖ Wₖᵀ ∗ (cₖ / (εₖ + Wₖ ∗ p)) with p = |Gx|²/σ². They are 2σ² times
 * the derivative with respect to |Gx|², so they compare directly with |H|².
 */
public final class Majoriser {
    /** Terms are multiplied over strips, so that few logarithms are needed. The products are looked at this often. */
    private static final int FRAMES_PER_CHECK = 8 * ROWS;
    /** A product beyond this or its reciprocal might leave the range of a double before the next check. */
    private static final double LARGE_PRODUCT = 1e50;

    private static final int MOST_FRAMES_PER_SPAN = 96;

    /** A term laid out for strips. Between the frames c is 0 and ε is 1, which keeps the borders of the ratios zero. */
    private record Term(int reach, BorderedGrid.Band forward, BorderedGrid.Band back, double[] c, double[] epsilon) {}

    private final Energy energy;
    private final int bins;
    /** A core takes this many frames at a time, and repeats those within the kernels' reach. */
    private final int framesPerSpan;

    private final Stft stft;
    private final BorderedGrid power;
    private final List<Term> terms = new ArrayList<>();
    private final double[] weights;
    private final double sumOfC;
    /** Fresh memory is slow, so the cores take their buffers from here and put them back. */
    private final Queue<SpanWork> idle = new ConcurrentLinkedQueue<>();

    public Majoriser(Energy energy, int length) {
        this.energy = energy;
        bins = energy.framing().bins();
        stft = new Stft(energy.framing(), length);
        framesPerSpan = Kernel.roundUp(Cores.evenShare(stft.frames(), MOST_FRAMES_PER_SPAN), ROWS);
        power = new BorderedGrid(energy, stft.frames());
        weights = new double[stft.frames() * bins];
        double sum = 0;
        for (Energy.Term term : energy.terms()) {
            terms.add(new Term(
                    Kernel.roundUp(term.kernel().frameReach(), ROWS),
                    power.band(term.kernel(), 1),
                    power.band(term.kernel(), -1),
                    power.stripOf(term.c(), 0),
                    power.stripOf(term.epsilon(), 1)));
            sum += Arrays.stream(term.c()).sum();
        }
        sumOfC = sum;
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
        double logarithms = Cores.sum(stft.frames(), framesPerSpan, (first, end) -> {
            SpanWork polled = idle.poll();
            SpanWork work = polled == null ? new SpanWork() : polled;
            Arrays.fill(weights, first * bins, end * bins, 0);
            double sum = 0;
            for (Term term : terms) {
                sum += work.takeRatios(term, first, end);
                work.addWeights(term, first, end);
            }
            idle.add(work);
            return sum;
        });
        return (logarithms + stft.frames() * sumOfC * Math.log(variance)) / 2;
    }

    /** One term on one span of frames. */
    private final class SpanWork {
        private final BorderedGrid ratios = new BorderedGrid(energy, framesPerSpan);
        private final double[] strip = power.newStrip();
        private final double[] product = power.newStrip();

        /** Keeps c/(ε + W ∗ p) within the term's reach of the span, and returns the span's Σ c·log(ε + W ∗ p). */
        double takeRatios(Term term, int first, int end) {
            Arrays.fill(product, 1);
            double sum = 0;
            for (int frame = first - term.reach; frame < end + term.reach; frame += ROWS) {
                int count = frame < 0 ? 0 : Math.max(0, Math.min(ROWS, stft.frames() - frame)) * power.stride();
                if (count > 0) {
                    power.convolve(term.forward, frame, strip);
                }
                if (frame >= first && frame < end) {
                    multiply(product, term.epsilon, strip, count);
                    if (frame + ROWS >= end || frame % FRAMES_PER_CHECK == 0) {
                        sum += takeExtremes(term.c);
                    }
                }
                divide(term.c, term.epsilon, strip, count);
                Arrays.fill(strip, count, strip.length, 0);
                System.arraycopy(strip, 0, ratios.values(), ratios.start(frame - first), strip.length);
            }
            return sum + takeAll(term.c);
        }

        void addWeights(Term term, int first, int end) {
            for (int frame = first; frame < end; frame++) {
                if (frame % ROWS == 0) {
                    ratios.convolve(term.back, frame - first, strip);
                }
                add(weights, frame * bins, strip, frame % ROWS * power.stride(), bins);
            }
        }

        /** Returns Σ c·log(product) over the extreme products, and starts those again from 1. */
        private double takeExtremes(double[] c) {
            double sum = 0;
            for (int i = 0; i < product.length; i++) {
                if (product[i] > LARGE_PRODUCT || product[i] < 1 / LARGE_PRODUCT) {
                    sum += c[i] * Math.log(product[i]);
                    product[i] = 1;
                }
            }
            return sum;
        }

        /** Once no product is extreme, the strip's frames can share one logarithm. */
        private double takeAll(double[] c) {
            double sum = 0;
            for (int bin = 0; bin < bins; bin++) {
                double joined = 1;
                for (int row = 0; row < ROWS; row++) {
                    joined *= product[row * power.stride() + bin];
                }
                sum += c[bin] * Math.log(joined);
            }
            return sum;
        }
    }

    // Each loop is a method of its own, so that Java compiles it early and with vectors.

    private static void multiply(double[] product, double[] epsilon, double[] smoothed, int count) {
        for (int i = 0; i < count; i++) {
            product[i] *= epsilon[i] + smoothed[i];
        }
    }

    private static void divide(double[] c, double[] epsilon, double[] smoothed, int count) {
        for (int i = 0; i < count; i++) {
            smoothed[i] = c[i] / (epsilon[i] + smoothed[i]);
        }
    }

    private static void add(double[] target, int to, double[] source, int from, int count) {
        for (int i = 0; i < count; i++) {
            target[to + i] += source[from + i];
        }
    }
}
