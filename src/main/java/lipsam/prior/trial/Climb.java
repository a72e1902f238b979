package lipsam.prior.trial;

import java.util.Arrays;
import lipsam.core.Adam;
import lipsam.core.Cancellation;
import lipsam.core.InputException;
import lipsam.signal.Signals;

/**
 * Climbs the ratio ‖F(y + d) − F(y)‖/‖d‖, every value of which is a lower bound on the Lipschitz constant of F.
 *
 * <p>Each step replaces d by the gradient of the numerator, at the same length. For a linear F that is the power
 * iteration. A free search then goes on, and also moves y by Adam steps.
 */
public final class Climb {
    /** Five times as many raised the 10 dB models' ratios on two sample clips by 2 % at most. */
    public static final int STEPS = 60;

    public static final int FREE_STEPS = 250;

    /** ‖d‖/‖y‖: 60 dB down, so that it cannot be heard beside y. */
    private static final double CHANGE = 1e-3;

    /**
     * Adam's step for each sample, as a share of the RMS that y started with. On the sample clips, 0.03 to 0.1 did about
     * equally well, smaller steps found less, and letting the step decay gained nothing.
     */
    private static final double PACE = 0.05;

    private final Differentiable map;
    private final double size;
    private final double pace;
    private final double[] highest;
    private final Adam adam;
    private double[] point;
    private double[] change;
    private Differentiable.Pass atPoint;
    private Differentiable.Pass atChanged;
    private Pair current;
    private Pair best;
    private int step;

    /**
     * Two inputs: y, and y + d.
     *
     * @param response F(y + d) − F(y)
     */
    public record Pair(double[] point, double[] change, double[] response, double ratio) {
        public double[] changed() {
            return plus(point, 1, change);
        }
    }

    /**
     * A search so far.
     *
     * @param highest the highest ratio up to each step, starting with that of the first change
     * @param steps how many there will be
     */
    public record Progress(double[] highest, int steps, Pair best) {
        public double observed() {
            return best.ratio;
        }

        public boolean isFinished() {
            return highest.length > steps;
        }
    }

    /** @param direction of the first change */
    Climb(Differentiable map, double[] start, double[] direction, boolean free) {
        this.map = map;
        size = CHANGE * Signals.norm(start);
        pace = PACE * Signals.rms(start);
        highest = new double[1 + STEPS + (free ? FREE_STEPS : 0)];
        adam = new Adam(free ? start.length : 0);
        point = start;
        change = withNorm(direction, size);
        atPoint = map.at(point);
        measure();
        best = current;
        highest[0] = best.ratio;
    }

    public boolean isFinished() {
        return step == highest.length - 1;
    }

    public void advance() {
        Cancellation.check();
        double[] outwards = withNorm(current.response, 1);
        double[] byChange = atChanged.pullBack().apply(outwards);
        if (step >= STEPS) {
            // Adam minimises, and its guard against dividing by zero needs gradients of about 1.
            double[] downhill = plus(atPoint.pullBack().apply(outwards), -1, byChange);
            point = point.clone();
            adam.step(point, withNorm(downhill, Math.sqrt(point.length)), pace);
            atPoint = map.at(point);
        }
        double[] steeper = withNorm(byChange, size);
        change = Signals.norm(steeper) > 0 ? steeper : change;
        measure();
        best = current.ratio > best.ratio ? current : best;
        highest[++step] = best.ratio;
    }

    public Progress progress() {
        return new Progress(Arrays.copyOf(highest, step + 1), highest.length - 1, best);
    }

    public Progress finish() {
        while (!isFinished()) {
            advance();
        }
        return progress();
    }

    private void measure() {
        atChanged = map.at(plus(point, 1, change));
        double[] response = plus(atChanged.output(), -1, atPoint.output());
        current = new Pair(point, change, response, Signals.norm(response) / size);
        if (!Double.isFinite(current.ratio)) {
            throw new InputException(
                    "The model's output overflows or has no value for this sound, so no ratio can be measured. Choose another model.");
        }
    }

    /** Zeros, if x has no direction. */
    private static double[] withNorm(double[] x, double norm) {
        double factor = norm / Signals.norm(x);
        return factor > 0 && Double.isFinite(factor) ? Signals.scaled(x, factor) : new double[x.length];
    }

    private static double[] plus(double[] x, double factor, double[] other) {
        double[] sum = x.clone();
        Signals.addScaled(sum, factor, other);
        return sum;
    }
}
