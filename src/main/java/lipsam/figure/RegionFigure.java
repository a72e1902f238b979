package lipsam.figure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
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
        double c = denoiser.residualConstant();
        double weakest = problem.weakestPower();
        List<Mark> marks = new ArrayList<>();
        if (c <= 1) {
            marks.add(above("contraction", Ink.ORANGE, chart, at -> Contraction.leastAlpha(c, at + weakest)));
        }
        if (denoiser.isProximal() || c < 1) {
            marks.add(above(
                    "paper's ADMM",
                    Ink.BLUE,
                    chart,
                    at -> denoiser.isProximal() ? 0 : Admm.leastAlpha(c, at + weakest)));
        }
        if (marks.isEmpty()) {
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

    private static Mark above(String name, Ink ink, Chart chart, DoubleUnaryOperator leastAlpha) {
        double[] edge = Signals.map(Signals.evenly(0, 1, 60), chart.x::valueAt);
        return new Mark.Area(
                name,
                ink,
                0.35,
                DoubleStream.concat(Arrays.stream(edge), DoubleStream.of(chart.x.high(), chart.x.low()))
                        .toArray(),
                DoubleStream.concat(
                                Arrays.stream(edge).map(leastAlpha).map(alpha -> Math.min(alpha, chart.y.high())),
                                DoubleStream.of(chart.y.high(), chart.y.high()))
                        .toArray());
    }
}
