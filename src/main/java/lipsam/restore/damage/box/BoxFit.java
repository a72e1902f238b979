package lipsam.restore.damage.box;

import java.util.Arrays;
import java.util.BitSet;
import lipsam.restore.damage.DataTerm;
import lipsam.signal.ConjugateGradients;
import lipsam.signal.Framing;
import lipsam.signal.Signals;
import lipsam.signal.Stft;
import lipsam.signal.StftFilter;

/**
 * Lowers Q(x) = ½·Σ w·|Gx|² inside a box. Only the damaged samples are variables, and only the frames that touch one are
 * transformed.
 */
final class BoxFit implements DataTerm.WeightedFit {
    /** Conjugate-gradient steps before the weights are renewed. A judgement of cost: the guarantee holds for any number. */
    private static final int STEPS_PER_ROUND = 8;

    private final BoxTerm box;
    private final int[] places;
    private final Stft stft;
    private final StftFilter filter;
    private final ConjugateGradients solver;
    /** Zero but for the damaged samples. */
    private final double[] scattered;

    private final double[] filtered;
    private final double[] lastMove;

    BoxFit(BoxTerm box, Framing framing) {
        this.box = box;
        places = box.places();
        stft = new Stft(framing, box.length());
        BitSet touched = new BitSet();
        for (int place : places) {
            for (int back = 0; back < framing.overlap(); back++) {
                touched.set(Math.floorMod(place / framing.hop() - back, stft.frames()));
            }
        }
        filter = new StftFilter(stft, touched::get);
        scattered = new double[box.length()];
        filtered = new double[box.length()];
        lastMove = new double[places.length];
        solver = new ConjugateGradients(places.length, this::multiply);
    }

    @Override
    public double[] start() {
        return box.observation().clone();
    }

    /** Each estimate that this class makes lies in the box. */
    @Override
    public double value(double[] x) {
        return 0;
    }

    @Override
    public double lower(double[] x, double[] weights) {
        double[] from = new double[places.length];
        Arrays.setAll(from, i -> x[places[i]]);
        filter.use(weights).apply(x, filtered);
        double[] downhill = new double[places.length];
        Arrays.setAll(downhill, i -> -filtered[places[i]]);

        // Conjugate gradients on the samples that are free to move, with no regard for the bounds.
        double[] meanWeights = meanWeights(weights);
        Arrays.setAll(
                solver.preconditioner(),
                i -> box.isBlocked(i, from[i], downhill[i])
                        ? 0
                        : 1 / Signals.interpolate(meanWeights, frameAt(places[i])));
        System.arraycopy(downhill, 0, solver.residual(), 0, places.length);
        double[] move = from.clone();
        solver.resume(move, STEPS_PER_ROUND, lastMove);

        // Towards the nearest point of the box, as far as Q falls. The box is convex, so the way stays inside it.
        Arrays.setAll(move, i -> box.clamp(i, move[i]) - from[i]);
        double[] image = new double[places.length];
        multiply(move, image);
        double slope = Signals.dot(downhill, move);
        double curvature = Signals.dot(move, image);
        double length = curvature > 0 ? Math.max(0, Math.min(1, slope / curvature)) : 0;

        // A projected gradient step of 1/max w is sure of its gain. Never gaining less makes every limit stationary.
        double steepest = Signals.peak(weights);
        double[] safeMove = new double[places.length];
        Arrays.setAll(safeMove, i -> box.clamp(i, from[i] + downhill[i] / steepest) - from[i]);
        double safeGain = Signals.dot(downhill, safeMove) - steepest * Signals.dot(safeMove, safeMove) / 2;
        boolean safeIsBetter = safeGain > length * (slope - length * curvature / 2);

        for (int i = 0; i < places.length; i++) {
            x[places[i]] = box.clamp(i, from[i] + (safeIsBetter ? safeMove[i] : length * move[i]));
            lastMove[i] = x[places[i]] - from[i];
        }
        return 0;
    }

    /** Gᴴ·diag(w)·G, from the damaged samples to the damaged samples. */
    private void multiply(double[] values, double[] image) {
        for (int i = 0; i < places.length; i++) {
            scattered[places[i]] = values[i];
        }
        filter.apply(scattered, filtered);
        for (int i = 0; i < places.length; i++) {
            image[i] = filtered[places[i]];
        }
    }

    /** A frame's mean weight is about the matrix's diagonal at the frame's centre. */
    private double[] meanWeights(double[] weights) {
        int bins = stft.framing().bins();
        double[] ones = Signals.filled(bins, 1);
        double[] means = new double[stft.frames()];
        Arrays.setAll(means, frame -> Signals.dot(weights, frame * bins, ones, 0, bins) / bins);
        return means;
    }

    /** The frame, not necessarily a whole one, whose centre is at a sample. */
    private double frameAt(int place) {
        return (place - stft.framing().window() / 2.0) / stft.framing().hop();
    }
}
