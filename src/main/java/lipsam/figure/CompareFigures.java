package lipsam.figure;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import lipsam.core.Numbers;
import lipsam.experiment.Results;
import lipsam.experiment.Results.Score;
import lipsam.figure.Mark.Pen;
import lipsam.recovery.SolverKind;
import lipsam.study.CompareSettings;

/** The paper's two result panels, and their counterparts for the cost of the guarantee. */
public final class CompareFigures {
    private static final String EMPTY = "Results appear here as the runs finish";

    private CompareFigures() {}

    public static Chart quality(Results results) {
        return results.question() == CompareSettings.Question.PAPER ? bySnr(results) : ranking(results);
    }

    public static Chart convergence(Results results) {
        List<Mark> curves = results.best().stream()
                .filter(score -> score.method().solver() != SolverKind.RIDGE)
                .<Mark>map(score -> {
                    double[] steps = score.steps();
                    return new Mark.Curve(
                            score.method().family(), ink(score), pen(score), BoundFigures.counts(steps.length), steps);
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
        List<Score> scores = results.scores();
        Scale x = Scale.around(
                "training SNR (dB)",
                new double[] {10, 30},
                scores.stream()
                        .mapToDouble(score -> score.method().trainingSnrDb())
                        .toArray());
        List<Mark> marks = new ArrayList<>();
        for (Score best : results.best().stream()
                .sorted(Comparator.comparing(score -> score.method().kind()))
                .toList()) {
            String family = best.method().family();
            if (best.method().solver() == SolverKind.RIDGE) {
                marks.add(Mark.level(family, Ink.TEXT, Pen.DASHED, x, best.siSnr()));
            } else {
                List<Score> members = scores.stream()
                        .filter(score -> score.method().family().equals(family))
                        .toList();
                marks.add(new Mark.Curve(
                        family,
                        ink(best),
                        pen(best),
                        members.stream()
                                .mapToDouble(score -> score.method().trainingSnrDb())
                                .toArray(),
                        members.stream().mapToDouble(Score::siSnr).toArray()));
                marks.add(Mark.dot(
                        Chart.UNLISTED + family + ", best",
                        ink(best),
                        Mark.Symbol.CIRCLE,
                        4.5,
                        best.method().trainingSnrDb(),
                        best.siSnr()));
            }
        }
        Chart chart = new Chart(
                        Numbers.format(
                                "SI-SNR after %,d iterations",
                                results.settings().whole(CompareSettings.ITERATIONS)),
                        x,
                        Scale.around(
                                "mean SI-SNR (dB)",
                                scores.stream().mapToDouble(Score::siSnr).toArray()))
                .with(marks);
        return marks.isEmpty() ? chart.saying(EMPTY) : chart;
    }

    private static Chart ranking(Results results) {
        List<Score> best = results.best();
        double top = best.stream().mapToDouble(Score::siSnr).max().orElse(1);
        double floor =
                Math.max(top - 20, best.stream().mapToDouble(Score::siSnr).min().orElse(0)) - 1;
        // The names stand to the right of the longest bar.
        Scale x = Scale.linear("mean SI-SNR (dB)", floor, top + 1.5 * (top - floor));
        List<Mark> marks = new ArrayList<>();
        for (int rank = 0; rank < best.size(); rank++) {
            Score score = best.get(rank);
            double end = Math.max(floor, score.siSnr());
            marks.add(Mark.box(
                    Chart.UNLISTED + score.method().family(),
                    ink(score),
                    score.isGuaranteed() ? 0.9 : 0.3,
                    floor,
                    -rank - 0.35,
                    end,
                    -rank + 0.35));
            marks.add(Mark.note(
                    Numbers.format("%.2f  %s", score.siSnr(), score.method().family()),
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

    private static Ink ink(Score score) {
        return Ink.of(score.method().solver(), score.method().kind());
    }

    private static Pen pen(Score score) {
        return score.isGuaranteed() ? Pen.SOLID : Pen.DOTTED;
    }
}
