package lipsam.signal;

import lipsam.core.Cores;
import org.jtransforms.fft.DoubleFFT_1D;

/**
 * The tight short-time Fourier transform G, with GᴴG = I.
 *
 * <p>Frame m covers samples 128m … 128m + 255 and wraps around the end. A signal is first padded with zeros to a whole
 * number of hops, which keeps G an isometry. Coefficients are stored frame by frame, as (re, im) for each bin.
 */
public final class Stft {
    public static final int WINDOW = 256;
    public static final int HOP = 128;
    public static final int BINS = 129;

    private static final int FRAMES_PER_SPAN = 32;
    private static final DoubleFFT_1D PLAN = Plans.of(WINDOW);
    /** The tight window times the scale √(2/256) of the inner bins. */
    private static final double[] TAPER = taper();

    private static final double ROOT_TWO = Math.sqrt(2);

    private final int length;
    private final int frames;

    /** Multiplies the coefficients of one frame, given as (re, im) for each bin, in place. */
    @FunctionalInterface
    public interface FrameEdit {
        void apply(int frame, double[] coefficients);
    }

    public Stft(int length) {
        this.length = length;
        frames = Math.max(2, (length + HOP - 1) / HOP);
    }

    public int frames() {
        return frames;
    }

    public double[] newCoefficients() {
        return new double[2 * BINS * frames];
    }

    /** Gx. */
    public double[] analyse(double[] signal) {
        double[] coefficients = newCoefficients();
        visit(signal, (frame, values) -> System.arraycopy(values, 0, coefficients, 2 * BINS * frame, 2 * BINS));
        return coefficients;
    }

    /** Gᴴz. */
    public double[] synthesise(double[] coefficients) {
        double[] signal = new double[length];
        synthesise((frame, values) -> System.arraycopy(coefficients, 2 * BINS * frame, values, 0, 2 * BINS), signal);
        return signal;
    }

    /** Shows each frame of Gx to the visitor once, in any order and on any core. */
    public void visit(double[] signal, FrameEdit visitor) {
        Cores.spans(frames, FRAMES_PER_SPAN, (first, end) -> {
            double[] values = new double[2 * BINS];
            for (int frame = first; frame < end; frame++) {
                analyseFrame(signal, frame, values);
                visitor.apply(frame, values);
            }
        });
    }

    /** result = Gᴴ·edit(Gx), without storing Gx. The result must be another array than the signal. */
    public void filter(double[] signal, FrameEdit edit, double[] result) {
        synthesise(
                (frame, values) -> {
                    analyseFrame(signal, frame, values);
                    edit.apply(frame, values);
                },
                result);
    }

    /** signal = Gᴴz, where the source fills in each frame of z. It may be asked twice for a frame, and on any core. */
    public void synthesise(FrameEdit source, double[] signal) {
        Cores.spans(frames, FRAMES_PER_SPAN, (first, end) -> {
            double[] before = new double[2 * BINS];
            double[] values = new double[2 * BINS];
            synthesiseFrame(source, Math.floorMod(first - 1, frames), before);
            for (int frame = first; frame < end; frame++) {
                synthesiseFrame(source, frame, values);
                int start = frame * HOP;
                for (int n = 0, count = Math.min(HOP, length - start); n < count; n++) {
                    signal[start + n] = TAPER[n] * values[n] + TAPER[HOP + n] * before[HOP + n];
                }
                System.arraycopy(values, HOP, before, HOP, HOP);
            }
        });
    }

    /** Fills {@code values} with (re, im) for each bin of one frame. */
    public void analyseFrame(double[] signal, int frame, double[] values) {
        int start = frame * HOP;
        if (start + WINDOW <= length) {
            System.arraycopy(signal, start, values, 0, WINDOW);
        } else {
            for (int n = 0; n < WINDOW; n++) {
                int at = (start + n) % (frames * HOP);
                values[n] = at < length ? signal[at] : 0;
            }
        }
        for (int n = 0; n < WINDOW; n++) {
            values[n] *= TAPER[n];
        }
        PLAN.realForward(values);
        values[WINDOW] = values[1] / ROOT_TWO;
        values[WINDOW + 1] = 0;
        values[0] /= ROOT_TWO;
        values[1] = 0;
    }

    /** |z|² of one bin among a frame's values. */
    public static double power(double[] values, int bin) {
        return values[2 * bin] * values[2 * bin] + values[2 * bin + 1] * values[2 * bin + 1];
    }

    private static void synthesiseFrame(FrameEdit source, int frame, double[] values) {
        source.apply(frame, values);
        // Unscaled, the library's inverse of a power of two counts the outer bins half.
        values[0] *= ROOT_TWO;
        values[1] = values[WINDOW] * ROOT_TWO;
        PLAN.realInverse(values, false);
    }

    private static double[] taper() {
        double[] taper = new double[WINDOW];
        for (int n = 0; n < WINDOW; n++) {
            double hann = 0.5 - 0.5 * Math.cos(2 * Math.PI * n / WINDOW);
            // Half a window on, the Hann window is 1 − hann.
            taper[n] = hann / Math.hypot(hann, 1 - hann) * Math.sqrt(2.0 / WINDOW);
        }
        return taper;
    }
}
