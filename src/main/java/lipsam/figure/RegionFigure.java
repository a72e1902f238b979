package lipsam.figure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import lipsam.denoiser.Denoiser;
import lipsam.recovery.Admm;
import lipsam.recovery.Contraction;
import lipsam.recovery.Problem;
import lipsam.signal.Signals;
import lipsam.study.Restoration;
import lipsam.study.RestoreSettings;

/** The (γ, α) plane, with the regions in which each solver is proven to converge. */
public final class RegionFigure {
    private RegionFigure() {}

    public static Chart of(Restoration restoration) {
        Scale x = Scale.log(
                "γ",
                RestoreSettings.GAMMA.slider().low(),
                RestoreSettings.GAMMA.slider().high());
        Scale y = Scale.log(
                "α",
                RestoreSettings.ALPHA.slider().low(),
                RestoreSettings.ALPHA.slider().high());
        Chart chart = new Chart("Where it is proven (drag)", x, y);
        if (restoration.solver() instanceof Admm admm) {
            return regions(chart, admm.denoiser(), restoration.recording().problem(), admm.gamma(), admm.alpha());
        }
        if (restoration.solver() instanceof Contraction solver) {
            return regions(chart, solver.denoiser(), restoration.recording().problem(), solver.gamma(), solver.alpha());
        }
        return chart.saying("For ADMM and the contraction solver");
    }

    private static Chart regions(Chart chart, Denoiser denoiser, Problem problem, double gamma, double alpha) {
        double c = denoiser.isProven() ? denoiser.residualConstant() : Double.POSITIVE_INFINITY;
        double weakest = problem.weakestPower();
        List<Mark> marks = new ArrayList<>();
        double[] gammas = Signals.map(Signals.evenly(0, 1, 60), chart.x::valueAt);
        double[] top = Signals.map(gammas, at -> chart.y.high());
        double[] ours = Signals.map(gammas, at -> Math.min(chart.y.high(), Contraction.leastAlpha(c, at + weakest)));
        double[] papers = Signals.map(gammas, at -> Math.min(chart.y.high(), Admm.leastAlpha(c, at + weakest)));
        if (denoiser.isProximal()) {
            marks.add(between("both", Ink.BLUE, gammas, ours, top));
            marks.add(between("ADMM only", Ink.GREY, gammas, Signals.map(gammas, at -> chart.y.low()), ours));
        } else if (c <= 1) {
            marks.add(between("contraction", Ink.ORANGE, gammas, ours, papers));
            marks.add(between("paper's ADMM too", Ink.BLUE, gammas, papers, top));
        } else {
            marks.add(Mark.note(
                    "Nowhere, for this denoiser",
                    Ink.GREY,
                    Mark.Side.ABOVE,
                    chart.x.valueAt(0.5),
                    chart.y.valueAt(0.8)));
        }
        marks.add(Mark.dot(
                "_now",
                Ink.TEXT,
                Mark.Symbol.HANDLE,
                5.5,
                RestoreSettings.GAMMA.slider().clamp(gamma),
                RestoreSettings.ALPHA.slider().clamp(alpha)));
        return chart.with(marks);
    }

    private static Mark between(String name, Ink ink, double[] x, double[] lower, double[] upper) {
        return new Mark.Area(name, ink, 0.35, thereAndBack(x, x), thereAndBack(lower, upper));
    }

    private static double[] thereAndBack(double[] there, double[] back) {
        return DoubleStream.concat(
                        Arrays.stream(there),
                        IntStream.range(0, back.length).mapToDouble(i -> back[back.length - 1 - i]))
                .toArray();
    }
}
