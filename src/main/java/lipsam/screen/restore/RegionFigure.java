package lipsam.screen.restore;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import lipsam.chart.Chart;
import lipsam.chart.Ink;
import lipsam.chart.Mark;
import lipsam.chart.Scale;
import lipsam.prior.denoiser.Denoiser;
import lipsam.restore.solver.Admm;
import lipsam.restore.solver.Contraction;
import lipsam.restore.solver.Tuning;
import lipsam.signal.Signals;

/** The (γ, α) plane, with the regions in which each solver is proven to converge. */
final class RegionFigure {
    private RegionFigure() {}

    static Chart of(RestoreStudy study) {
        Scale x = Scale.log(
                "γ", Tuning.GAMMA.slider().low(), Tuning.GAMMA.slider().high());
        Scale y = Scale.log(
                "α", Tuning.ALPHA.slider().low(), Tuning.ALPHA.slider().high());
        Chart chart = new Chart("Where it is proven (drag)", x, y);
        Tuning values = study.solver().tuning();
        return study.solver()
                .denoiser()
                .map(denoiser -> regions(
                        chart,
                        denoiser,
                        study.scene().damage().conditions().leastCurvature(),
                        values.or(Tuning.GAMMA, 0),
                        values.or(Tuning.ALPHA, 0)))
                .orElse(chart.saying("For ADMM and the contraction solver"));
    }

    private static Chart regions(Chart chart, Denoiser denoiser, double weakest, double gamma, double alpha) {
        double c = denoiser.isProven() ? denoiser.residualConstant() : Double.POSITIVE_INFINITY;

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
                        "now",
                        Ink.TEXT,
                        Mark.Symbol.HANDLE,
                        5.5,
                        Tuning.GAMMA.slider().clamp(gamma),
                        Tuning.ALPHA.slider().clamp(alpha))
                .unlisted());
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
