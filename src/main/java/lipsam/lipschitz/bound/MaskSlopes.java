package lipsam.lipschitz.bound;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import lipsam.lipschitz.formula.Formula;
import lipsam.lipschitz.formula.Interval;
import lipsam.lipschitz.formula.RealFunctions;
import lipsam.lipschitz.formula.Supremum;
import lipsam.lipschitz.modifier.MaskPsi;

/**
 * The slope set of a mask. Only t ≥ b occurs, and only two curves can be extreme: (h′(t)(t − b)/a, h(t)) where the
 * network wins the maximum, and (0, h(t) + (t − b)h′(t)) where the line does.
 */
final class MaskSlopes implements SlopeSet {
    /** The relative slack, on the squared bound, at which a proof stops. */
    private static final double PROOF_TOLERANCE = 1e-9;

    /** Peaks of the grid lower than this share of the highest are not refined. */
    private static final double CONTENDER = 0.7;

    private static final int MOST_PEAKS = 4;
    private static final int GOLDEN_STEPS = 52;
    private static final double GOLDEN = (Math.sqrt(5) - 1) / 2;

    private final MaskPsi psi;
    private final boolean certain;
    private final Formula rise;
    private final Formula lineHeight;
    private final double[] grid;
    private final List<SlopePoint> networkCurve = new ArrayList<>();
    private final List<SlopePoint> lineCurve = new ArrayList<>();

    private MaskSlopes(MaskPsi psi, boolean certain) {
        this.psi = psi;
        this.certain = certain;
        rise = Formula.IDENTITY.plus(-psi.b()).times(psi.slope());
        lineHeight = psi.h().plus(rise);
        grid = grid(psi.b());
        for (double t : grid) {
            double h = value(psi.h(), t);
            double slope = value(psi.slope(), t);
            networkCurve.add(point(true, t, h, slope));
            lineCurve.add(point(false, t, h, slope));
        }
    }

    /** In plain floating point. */
    static MaskSlopes quick(MaskPsi psi) {
        return new MaskSlopes(psi, false);
    }

    /** With only that part of each value which rounding cannot explain, so that noise never passes for a slope. */
    static MaskSlopes certain(MaskPsi psi) {
        return new MaskSlopes(psi, true);
    }

    @Override
    public List<SlopePoint> sample() {
        return Stream.concat(networkCurve.stream(), lineCurve.stream())
                .filter(SlopePoint::isFinite)
                .toList();
    }

    @Override
    public List<SlopePoint> furthest(Ellipse ellipse) {
        List<SlopePoint> found = new ArrayList<>();
        refinePeaks(true, ellipse, found);
        refinePeaks(false, ellipse, found);
        return found;
    }

    @Override
    public Check check(Ellipse ellipse, double lipschitz) {
        double onRise = Math.min(1e300, SlopeSet.reciprocalWidth(ellipse, lipschitz) / psi.a());
        double onHeight = 1 / ellipse.height();
        Formula network =
                rise.times(onRise).squared().plus(psi.h().times(onHeight).squared());
        Formula line = lineHeight.times(onHeight).squared();
        double most = 0;
        List<SlopePoint> outside = new ArrayList<>();
        for (boolean networkWins : new boolean[] {true, false}) {
            Supremum supremum = Supremum.of(networkWins ? network : line, psi.b(), 1, PROOF_TOLERANCE);
            most = Math.max(most, supremum.upper());
            if (supremum.best() > 1 + PROOF_TOLERANCE) {
                outside.add(point(networkWins, supremum.bestAt()));
            }
        }
        outside.removeIf(point -> !point.isFinite());
        Interval cp = Interval.of(onRise).times(Interval.of(psi.a()));
        return new Check(SlopeSet.upperBound(most, lipschitz, cp, Interval.of(onHeight)), outside);
    }

    private void refinePeaks(boolean networkWins, Ellipse ellipse, List<SlopePoint> found) {
        List<SlopePoint> curve = networkWins ? networkCurve : lineCurve;
        double[] measures = new double[grid.length];
        Arrays.setAll(
                measures, i -> ellipse.measure(curve.get(i).p(), curve.get(i).q()));
        List<Integer> peaks = new ArrayList<>();
        for (int i = 0; i < grid.length - 1; i++) {
            // The margin passes over the rounding noise of a flat tail.
            if (measures[i] > CONTENDER
                    && measures[i] >= measures[i + 1]
                    && (i == 0 || measures[i] > measures[i - 1] * (1 + 1e-13))) {
                peaks.add(i);
            }
        }
        peaks.sort(Comparator.comparingDouble(i -> -measures[i]));
        for (int peak : peaks.subList(0, Math.min(MOST_PEAKS, peaks.size()))) {
            found.add(climb(networkWins, ellipse, grid[Math.max(0, peak - 1)], curve.get(peak), grid[peak + 1]));
        }
        found.removeIf(point -> !point.isFinite());
    }

    /** Golden-section search, which unlike Brent's method keeps its pace at the jumps that kinks cause. */
    private SlopePoint climb(boolean networkWins, Ellipse ellipse, double from, SlopePoint peak, double to) {
        double low = from;
        double high = to;
        SlopePoint best = peak;
        for (int step = 0; step < GOLDEN_STEPS; step++) {
            boolean upwards = high - best.t() > best.t() - low;
            SlopePoint trial = point(networkWins, best.t() + (1 - GOLDEN) * ((upwards ? high : low) - best.t()));
            boolean better = ellipse.measure(trial.p(), trial.q()) > ellipse.measure(best.p(), best.q());
            double loser = better ? best.t() : trial.t();
            best = better ? trial : best;
            if (better == upwards) {
                low = loser;
            } else {
                high = loser;
            }
        }
        return best;
    }

    private SlopePoint point(boolean networkWins, double t) {
        return point(networkWins, t, value(psi.h(), t), value(psi.slope(), t));
    }

    private double value(Formula f, double t) {
        return certain ? f.over(Interval.of(t)).nearestZero() : f.at(t);
    }

    private SlopePoint point(boolean networkWins, double t, double h, double slope) {
        double offset = t - psi.b();
        if (offset == 0) {
            // The end of both curves moves with b.
            return new SlopePoint(0, h, 0, slope, t);
        }
        return networkWins
                ? new SlopePoint(slope * offset / psi.a(), h, -slope / psi.a(), 0, t)
                : new SlopePoint(0, certain ? value(lineHeight, t) : h + offset * slope, 0, -slope, t);
    }

    /** Fine near zero, where mask functions bend, and near b; ever coarser out to the horizon. */
    static double[] grid(double b) {
        double unit = 0.01;
        double horizon = Supremum.horizon(b);
        DoubleStream aroundZero = DoubleStream.iterate(
                        RealFunctions.asinh(b / unit), u -> u + (Math.abs(u) < 10 ? 0.1 : 0.5))
                .skip(1)
                .map(u -> unit * Math.sinh(u))
                .takeWhile(t -> t < horizon);
        DoubleStream afterB = DoubleStream.iterate(1e-3, offset -> offset < 100, offset -> 1.5 * offset)
                .map(offset -> b + offset);
        return DoubleStream.concat(DoubleStream.concat(aroundZero, afterB), DoubleStream.of(b, horizon))
                .sorted()
                .toArray();
    }
}
