package lipsam.restore.damage.box;

import java.util.Arrays;
import lipsam.signal.Signals;
import lipsam.signal.Span;

/**
 * A linear predictor for a short stretch of sound. The finders use it for a trial repair, which takes microseconds: it
 * says what a few samples would be if only their neighbours were known (Janssen, Veldhuis and Vries, 1986).
 */
public final class Predictor {
    /** The past samples that predict one. It is the usual order for finding clicks. */
    public static final int ORDER = 32;
    /** A predictor is fitted to this much sound on each side of a place: two periods of a low voice. */
    public static final double REACH_SECONDS = 0.02;

    /** The error is the sum of these times the last ORDER + 1 samples, the oldest first. */
    private final double[] taps;
    /** Their autocorrelation: the first row of AᵀA, for the matrix A that takes samples to errors. */
    private final double[] coupling;

    private Predictor(double[] taps) {
        this.taps = taps;
        coupling = autocorrelation(taps);
    }

    /**
     * By the autocorrelation method.
     *
     * @param x with no offset
     * @param floor white noise of this share of the power is assumed as well. Without it, the empty band of a coded or
     *     resampled sound would pin every sample to its neighbours.
     */
    public static Predictor fit(double[] x, double floor) {
        double[] tapered = new double[x.length];
        for (int i = 0; i < x.length; i++) {
            double position = (2.0 * i + 1) / x.length - 1;
            double parabola = 1 - position * position;
            tapered[i] = x[i] * parabola * parabola;
        }
        double[] correlation = autocorrelation(tapered);
        correlation[0] *= 1 + floor;
        double[] weights = Toeplitz.solve(correlation, Arrays.copyOfRange(correlation, 1, ORDER + 1))
                .solution();
        double[] taps = Signals.filled(ORDER + 1, 1);
        for (int back = 1; back <= ORDER; back++) {
            taps[ORDER - back] = -weights[back - 1];
        }
        return new Predictor(taps);
    }

    /** How far each sample in a range is from its prediction. The others get zero, as do the first ORDER, which have none. */
    public double[] errors(double[] x, int from, int to) {
        int first = Math.max(ORDER, from);
        double[] sums = new double[Math.max(0, to - first)];
        double[] shifted = new double[sums.length];
        for (int tap = 0; tap <= ORDER; tap++) {
            // Java vectorises a loop only if all its arrays have the same index, which is worth this copy.
            System.arraycopy(x, first - ORDER + tap, shifted, 0, sums.length);
            Signals.addScaled(sums, taps[tap], shifted);
        }
        double[] errors = new double[x.length];
        System.arraycopy(sums, 0, errors, first, sums.length);
        return errors;
    }

    /** A copy with the values in a span that make the squared errors least. It needs ORDER samples on each side. */
    public double[] mended(double[] x, Span span) {
        double[] change = Toeplitz.solve(coupling, gradient(x, span)).solution();
        double[] mended = x.clone();
        for (int i = 0; i < change.length; i++) {
            mended[span.start() + i] -= change[i];
        }
        return mended;
    }

    /**
     * The part of a span that is worth mending, if each of its samples must lower the squared errors by a price. Its end
     * is sought from an anchor on, and then its start from that end back.
     */
    public Span worthMending(double[] x, Span span, int anchor, double price) {
        double[] gradient = gradient(x, span);
        int lead = anchor - span.start();
        int end = lead + bestLength(Arrays.copyOfRange(gradient, lead, gradient.length), price);
        int length = bestLength(Signals.reversed(Arrays.copyOf(gradient, end)), price);
        return new Span(span.start() + end - length, span.start() + end);
    }

    private int bestLength(double[] gradient, double price) {
        double[] gains = Toeplitz.solve(coupling, gradient).gains();
        int best = 0;
        for (int length = 1; length < gains.length; length++) {
            if (gains[length] - price * length > gains[best] - price * best) {
                best = length;
            }
        }
        return best;
    }

    /** AᵀA·x within a span. */
    private double[] gradient(double[] x, Span span) {
        double[] gradient = new double[span.length()];
        for (int i = 0; i < gradient.length; i++) {
            int place = span.start() + i;
            double sum = coupling[0] * x[place];
            for (int lag = 1; lag <= ORDER; lag++) {
                sum += coupling[lag] * (x[place - lag] + x[place + lag]);
            }
            gradient[i] = sum;
        }
        return gradient;
    }

    private static double[] autocorrelation(double[] x) {
        double[] correlation = new double[ORDER + 1];
        for (int lag = 0; lag <= ORDER && lag < x.length; lag++) {
            correlation[lag] = Signals.dot(x, 0, x, lag, x.length - lag);
        }
        return correlation;
    }
}
