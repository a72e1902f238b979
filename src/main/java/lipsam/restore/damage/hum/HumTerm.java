package lipsam.restore.damage.hum;

import java.util.Arrays;
import lipsam.restore.damage.DataTerm;
import lipsam.restore.damage.Level;
import lipsam.signal.ConjugateGradients;
import lipsam.signal.Framing;
import lipsam.signal.Signals;
import lipsam.signal.Stft;
import lipsam.signal.StftFilter;

/** F₀(x) is 0 if y − x is a hum B·c, and infinite otherwise. That set is affine, so F₀ is convex. */
final class HumTerm implements DataTerm {
    /**
     * σ² is the hum's power within this time: about 20 dB under one of its lines in the STFT. With much less, descent would
     * make one pause perfect at any cost to the loud passages. Chosen on speech and music with added hum.
     */
    private static final double VARIANCE_SECONDS = 2e-5;
    /** A judgement between speed and accuracy. The energy falls after any number of steps. */
    private static final int STEPS_PER_ROUND = 3;
    /** BᵀB has a condition number of about 4, so each step divides the error by 3, and this many reach rounding. */
    private static final int PROJECTION_STEPS = 32;

    private final Level level;
    private final double variance;
    private final HumBasis basis;
    private final double[] observation;

    HumTerm(double[] recording, Mains mains, int rate) {
        level = Level.centring(recording).orElse(new Level(Signals.mean(recording), 1));
        variance = VARIANCE_SECONDS * rate * mains.power() * level.gain() * level.gain();
        basis = new HumBasis(mains, rate);
        observation = level.toSolver(recording);
    }

    @Override
    public double[] observation() {
        return observation;
    }

    @Override
    public double variance() {
        return variance;
    }

    /** The point of the set that is nearest to scale·v/weight. */
    @Override
    public Minimiser minimiser(double weight) {
        double[] hum = new double[length()];
        ConjugateGradients solver = new ConjugateGradients(basis.size(), (strengths, image) -> {
            basis.apply(strengths, hum);
            basis.applyAdjoint(hum, image);
        });
        return (scale, v, result) -> {
            double factor = scale / Math.max(weight, Double.MIN_NORMAL);
            Arrays.setAll(result, i -> observation[i] - factor * v[i]);
            basis.applyAdjoint(result, solver.residual());
            double[] strengths = new double[basis.size()];
            solver.improve(strengths, PROJECTION_STEPS);
            basis.apply(strengths, hum);
            Arrays.setAll(result, i -> observation[i] - hum[i]);
        };
    }

    @Override
    public WeightedFit weightedFit(Framing framing) {
        return new Fit(framing);
    }

    @Override
    public double[] toOutput(double[] estimate) {
        return Signals.map(estimate, level::toRecording);
    }

    @Override
    public double outputGain() {
        return 1 / level.gain();
    }

    /** Takes conjugate-gradient steps on the strengths c of a hum to take from x: BᵀAB·c = BᵀA·x, with A = Gᴴ·diag(w)·G. */
    private final class Fit implements WeightedFit {
        private final Framing framing;
        private final StftFilter filter;
        private final ConjugateGradients solver;
        private final double[] hum = new double[length()];
        private final double[] weighed = new double[length()];

        Fit(Framing framing) {
            this.framing = framing;
            filter = new StftFilter(new Stft(framing, length()), frame -> true);
            solver = new ConjugateGradients(basis.size(), (strengths, image) -> {
                basis.apply(strengths, hum);
                filter.apply(hum, weighed);
                basis.applyAdjoint(weighed, image);
            });
        }

        @Override
        public double[] start() {
            return observation.clone();
        }

        @Override
        public double value(double[] x) {
            return 0;
        }

        @Override
        public double lower(double[] x, double[] weights) {
            filter.use(weights).apply(x, weighed);
            basis.applyAdjoint(weighed, solver.residual());
            basis.precondition(weights, framing, solver.preconditioner());
            double[] strengths = new double[basis.size()];
            solver.improve(strengths, STEPS_PER_ROUND);
            basis.apply(strengths, hum);
            Signals.addScaled(x, -1, hum);
            return 0;
        }
    }
}
