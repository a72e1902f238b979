package lipsam.signal;

import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import lipsam.core.Cores;
import lipsam.signal.kernel.Kernel;
import lipsam.signal.kernel.Kernels;
import lipsam.signal.kernel.LaneFourier;
import lipsam.signal.kernel.Plans;
import org.jtransforms.fft.DoubleFFT_1D;

/**
 * The tight short-time Fourier transform G with a Hann window, for which GᴴG = I.
 *
 * <p>Frame m starts at sample m·hop and wraps around the end. A signal is first padded with zeros to a whole number of
 * hops, which keeps G an isometry. Coefficients are stored frame by frame, as (re, im) for each bin.
 */
public final class Stft {

    private static final double ROOT_TWO = Math.sqrt(2);
    private static final Map<Framing, double[]> TAPERS = new ConcurrentHashMap<>();

    private static final Map<Integer, LaneFourier> LANE_FOURIERS = new ConcurrentHashMap<>();

    private final Framing framing;
    private final int window;
    private final int hop;
    private final int bins;
    private final int length;
    private final int frames;
    /** A core takes this many frames at a time. It repeats those that reach into them from before. */
    private final int framesPerSpan;

    private final DoubleFFT_1D plan;
    private final LaneFourier laneFourier;
    /** The tight window times the scale √(2/window) of the inner bins. */
    private final double[] taper;

    /** Reads or changes the coefficients of one frame, given as (re, im) for each bin. */
    @FunctionalInterface
    public interface FrameEdit {
        void apply(int frame, double[] coefficients);
    }

    public Stft(Framing framing, int length) {
        this.framing = framing;
        this.length = length;
        window = framing.window();
        hop = framing.hop();
        bins = framing.bins();
        frames = Math.max(framing.overlap(), (length + hop - 1) / hop);
        framesPerSpan = 32 * (framing.overlap() - 1);
        plan = Plans.of(window);
        laneFourier = LANE_FOURIERS.computeIfAbsent(window, Kernels.BEST::newFourier);
        taper = TAPERS.computeIfAbsent(framing, Stft::taper);
    }

    public Framing framing() {
        return framing;
    }

    public int frames() {
        return frames;
    }

    public double[] newCoefficients() {
        return new double[2 * bins * frames];
    }

    /** Gx. */
    public double[] analyse(double[] signal) {
        double[] coefficients = newCoefficients();
        visit(signal, (frame, values) -> System.arraycopy(values, 0, coefficients, 2 * bins * frame, 2 * bins));
        return coefficients;
    }

    /** |Gx|², as [frame][bin]. */
    public double[][] powers(double[] signal) {
        double[][] powers = new double[frames][bins];
        visit(signal, (frame, values) -> Arrays.setAll(powers[frame], bin -> power(values, bin)));
        return powers;
    }

    /** Writes scale·|Gx|² into a grid, each frame's bins from {@code rowOf} that frame on. */
    public void powers(double[] signal, double scale, double[] grid, IntUnaryOperator rowOf) {
        int share = Kernel.roundUp(Cores.evenShare(frames, framesPerSpan), LaneFourier.LANES);
        Cores.spans(frames, share, (first, end) -> {
            FrameBlock lanes = frameBlock();
            for (int from = first; from < end; from += LaneFourier.LANES) {
                int[] batch = new int[Math.min(end - from, LaneFourier.LANES)];
                int[] rows = new int[batch.length];
                for (int lane = 0; lane < batch.length; lane++) {
                    batch[lane] = from + lane;
                    rows[lane] = rowOf.applyAsInt(from + lane);
                }
                lanes.read(signal, batch);
                lanes.writePowers(scale, grid, rows);
            }
        });
    }

    /** Gᴴz. */
    public double[] synthesise(double[] coefficients) {
        double[] signal = new double[length];
        synthesise((frame, values) -> System.arraycopy(coefficients, 2 * bins * frame, values, 0, 2 * bins), signal);
        return signal;
    }

    /** Shows each frame of Gx to the visitor once, in any order and on any core. */
    public void visit(double[] signal, FrameEdit visitor) {
        Cores.spans(frames, framesPerSpan, (first, end) -> {
            double[] values = new double[2 * bins];
            for (int frame = first; frame < end; frame++) {
                analyseFrame(signal, frame, values);
                visitor.apply(frame, values);
            }
        });
    }

    /**
     * One use of a {@link StftFilter}. The result must be another array than the signal.
     *
     * @param weights frame by frame, one for each bin
     * @param wanted the frames that count; the others are left out of the sum, and cost nothing
     */
    public void weigh(double[] signal, double[] weights, IntPredicate wanted, double[] result) {
        new StftFilter(this, wanted).use(weights).apply(signal, result);
    }

    /** signal = Gᴴz, where the source fills in each frame of z. It may be asked twice for a frame, and on any core. */
    public void synthesise(FrameEdit source, double[] signal) {
        Cores.spans(frames, framesPerSpan, (first, end) -> {
            int from = Math.min(length, first * hop);
            int to = Math.min(length, end * hop);
            Arrays.fill(signal, from, to, 0);
            double[] values = new double[2 * bins];
            for (int place = first - framing.overlap() + 1; place < end; place++) {
                synthesiseFrame(source, Math.floorMod(place, frames), values);
                int start = place * hop;
                for (int n = Math.max(0, from - start), last = Math.min(window, to - start); n < last; n++) {
                    signal[start + n] += taper[n] * values[n];
                }
            }
        });
    }

    /** Fills {@code values} with (re, im) for each bin of one frame. */
    public void analyseFrame(double[] signal, int frame, double[] values) {
        int start = frame * hop;
        if (start + window <= length) {
            System.arraycopy(signal, start, values, 0, window);
        } else {
            for (int n = 0; n < window; n++) {
                int at = (start + n) % (frames * hop);
                values[n] = at < length ? signal[at] : 0;
            }
        }
        for (int n = 0; n < window; n++) {
            values[n] *= taper[n];
        }
        plan.realForward(values);
        values[window] = values[1] / ROOT_TWO;
        values[window + 1] = 0;
        values[0] /= ROOT_TWO;
        values[1] = 0;
    }

    /** |z|² of one bin among a frame's values. */
    public static double power(double[] values, int bin) {
        return values[2 * bin] * values[2 * bin] + values[2 * bin + 1] * values[2 * bin + 1];
    }

    int length() {
        return length;
    }

    FrameBlock frameBlock() {
        return new FrameBlock(laneFourier, taper, hop, frames);
    }

    private void synthesiseFrame(FrameEdit source, int frame, double[] values) {
        source.apply(frame, values);
        // Unscaled, the library's inverse of a power of two counts the outer bins half.
        values[0] *= ROOT_TWO;
        values[1] = values[window] * ROOT_TWO;
        plan.realInverse(values, false);
        // At other lengths its result is twice as large.
        if (Integer.bitCount(window) > 1) {
            for (int n = 0; n < window; n++) {
                values[n] /= 2;
            }
        }
    }

    /** The Hann window, divided by the root of the sum of squares of all windows that overlap at a sample. */
    private static double[] taper(Framing framing) {
        int window = framing.window();
        double[] hann = new double[window];
        Arrays.setAll(hann, n -> 0.5 - 0.5 * Math.cos(2 * Math.PI * n / window));
        double[] squares = new double[framing.hop()];
        for (int n = 0; n < window; n++) {
            squares[n % framing.hop()] += hann[n] * hann[n];
        }
        Arrays.setAll(hann, n -> hann[n] / Math.sqrt(squares[n % framing.hop()]) * Math.sqrt(2.0 / window));
        return hann;
    }
}
