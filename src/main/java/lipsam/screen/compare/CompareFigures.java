package lipsam.screen.compare;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import lipsam.chart.Chart;
import lipsam.chart.Ink;
import lipsam.chart.Mark;
import lipsam.chart.Mark.Pen;
import lipsam.chart.Scale;
import lipsam.core.Numbers;
import lipsam.screen.compare.Results.Standing;
import lipsam.screen.restore.RestoreStudy;
import lipsam.signal.Signals;

/** The paper's two result panels, and their counterparts for the cost of the guarantee. */
public final class CompareFigures {
    /** What the two plots measure, typeset. */
    public static final String LATEX =
            "\\text{SI-SNR}=10\\log_{10}\\|\\beta x\\|^2/\\|\\hat{x}-\\beta x\\|^2,\\quad\\Delta x^k=\\|\\hat{x}^k-\\hat{x}^{k-1}\\|";

    private static final String EMPTY = "Results appear here as the runs finish";

    private CompareFigures() {}

    public static Chart quality(Results results) {
        return results.question() == CompareSettings.Question.PAPER ? bySnr(results) : ranking(results);
    }

    public static Chart convergence(Results results) {
        List<Mark> curves = results.best().stream()
                .filter(score -> score.method().hasPrior())
                .<Mark>map(score -> {
                    double[] steps = score.steps();
                    return new Mark.Curve(
                            score.method().family(), ink(score), pen(score), Signals.counts(steps.length), steps);
                })
                .toList();
        Chart chart = new Chart(
                        "Δx of the best (dotted: no guarantee)",
                        Scale.counting(
                                "iteration",
                                0,
                                1.03
                                        * curves.stream()
                                                .mapToInt(curve -> curve.x().length)
                                                .max()
                                                .orElse(100)),
                        Scale.logAround(
                                "median Δx", curves.stream().map(Mark::y).toArray(double[][]::new)))
                .with(curves);
        return curves.isEmpty() ? chart.saying(EMPTY) : chart;
    }

    private static Chart bySnr(Results results) {
        List<Standing> scores = results.scores();
        Scale x = Scale.around(
                "training SNR (dB)",
                new double[] {10, 30},
                scores.stream()
                        .mapToDouble(score -> score.method().trainingSnrDb())
                        .toArray());
        List<Mark> marks = new ArrayList<>();
        for (Standing best : results.best().stream()
                .sorted(Comparator.comparing(score -> score.method().kind()))
                .toList()) {
            String family = best.method().family();
            if (!best.method().hasPrior()) {
                marks.add(Mark.level(family, Ink.TEXT, Pen.DASHED, x, best.decibels()));
            } else {
                List<Standing> members = scores.stream()
                        .filter(score -> score.method().family().equals(family))
                        .toList();
                marks.add(new Mark.Curve(
                        family,
                        ink(best),
                        pen(best),
                        members.stream()
                                .mapToDouble(score -> score.method().trainingSnrDb())
                                .toArray(),
                        members.stream().mapToDouble(Standing::decibels).toArray()));
                marks.add(Mark.dot(
                                family + ", best",
                                ink(best),
                                Mark.Symbol.CIRCLE,
                                4.5,
                                best.method().trainingSnrDb(),
                                best.decibels())
                        .unlisted());
            }
        }
        Chart chart = new Chart(
                        CompareSettings.usesRooms(results.settings())
                                ? Numbers.format(
                                        "SI-SNR after %,d iterations",
                                        results.settings().whole(CompareSettings.ITERATIONS))
                                : "ADMM with its recommended values",
                        x,
                        Scale.around(
                                meanLabel(results),
                                scores.stream().mapToDouble(Standing::decibels).toArray()))
                .with(marks);
        return marks.isEmpty() ? chart.saying(EMPTY) : chart;
    }

    private static Chart ranking(Results results) {
        List<Standing> best = results.best();
        double top = best.stream().mapToDouble(Standing::decibels).max().orElse(1);
        double floor = Math.max(
                        top - 20,
                        best.stream().mapToDouble(Standing::decibels).min().orElse(0))
                - 1;
        // The names stand to the right of the longest bar.
        Scale x = Scale.linear(meanLabel(results), floor, top + 1.5 * (top - floor));
        List<Mark> marks = new ArrayList<>();
        for (int rank = 0; rank < best.size(); rank++) {
            Standing score = best.get(rank);
            double end = Math.max(floor, score.decibels());
            marks.add(Mark.box(
                            score.method().family(),
                            ink(score),
                            score.isGuaranteed() ? 0.9 : 0.3,
                            floor,
                            -rank - 0.35,
                            end,
                            -rank + 0.35)
                    .unlisted());
            marks.add(Mark.note(
                    Numbers.format("%.2f  %s", score.decibels(), score.method().family()),
                    Ink.TEXT,
                    Mark.Side.RIGHT,
                    end,
                    -rank));
        }
        Chart chart = new Chart(
                        "Best of each method (pale: no guarantee)",
                        x,
                        Scale.linear("rank", -Math.max(best.size(), 5) + 0.4, 0.6))
                .using(Chart.Option.NO_Y_AXIS)
                .with(marks);
        return marks.isEmpty() ? chart.saying(EMPTY) : chart;
    }

    private static String meanLabel(Results results) {
        return "mean " + results.score().label() + " (dB)";
    }

    private static Ink ink(Standing score) {
        return RestoreStudy.ink(score.method().solver(), score.method().kind());
    }

    private static Pen pen(Standing score) {
        return score.isGuaranteed() ? Pen.SOLID : Pen.DOTTED;
    }
}
