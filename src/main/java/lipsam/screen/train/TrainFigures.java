package lipsam.screen.train;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lipsam.chart.Chart;
import lipsam.chart.Ink;
import lipsam.chart.Mark;
import lipsam.chart.Mark.Pen;
import lipsam.chart.Scale;
import lipsam.chart.SignalFigures;
import lipsam.core.Numbers;
import lipsam.prior.ModelKind;
import lipsam.signal.Audio;
import lipsam.signal.Signals;
import lipsam.signal.Span;
import lipsam.signal.Spectrogram;
import lipsam.training.Demonstration;
import lipsam.training.Training;

/** A training run as it goes. */
public final class TrainFigures {
    private static final int MOST_POINTS = 500;

    private TrainFigures() {}

    /** What a kind of model computes, typeset. */
    public static String latex(ModelKind kind) {
        String sign = "\\cdot\\mathrm{sign}(z)";
        return switch (kind) {
            case SOFT_THRESHOLD -> "\\mathcal{D}(z)=(|z|-\\tau)_+" + sign;
            case REM_AM_E -> "\\mathcal{D}(z)=z-(\\mathcal{E}(|z|))_+" + sign;
            case REM_AM_M -> "\\mathcal{D}(z)=z-g(\\mathcal{M}(|z|))\\cdot z";
            case COREM_LIPSAM_E -> "\\mathcal{D}(z)=z-(C/B)\\,(\\min(\\mathcal{E}(|z|),|z|))_+" + sign;
            case COREM_LIPSAM_M -> "\\mathcal{D}(z)=z-(C/B)\\,g(-\\max(\\mathcal{M}(|z|),\\,a|z|+b))\\cdot z";
            case ENERGY_PRIOR -> "\\textstyle\\frac{1}{2}\\sum c\\,\\log(\\varepsilon\\sigma^2+W*|Gx|^2)";
        };
    }

    public static Chart loss(Training.Progress progress) {
        int stride = Math.max(1, progress.recipe().steps() / MOST_POINTS);
        double[] losses = progress.losses();
        int[] ends = IntStream.rangeClosed(1, losses.length / stride)
                .map(i -> i * stride)
                .toArray();
        double[] steps = Arrays.stream(ends).asDoubleStream().toArray();
        double[] single = trailingMeans(losses, ends, stride);
        boolean prior = progress.recipe().kind() == ModelKind.ENERGY_PRIOR;
        Chart chart = new Chart(
                prior ? "Loss: −SI-SNR (dB)" : "Loss: mean squared error",
                steps(progress),
                Scale.around("loss", single));
        return ends.length == 0
                ? chart.saying("Press Train")
                : chart.with(
                        new Mark.Curve("loss", ink(progress), Pen.FAINT, steps, single).unlisted(),
                        new Mark.Curve(
                                        "running mean",
                                        ink(progress),
                                        Pen.SOLID,
                                        steps,
                                        trailingMeans(losses, ends, 20 * stride))
                                .unlisted());
    }

    public static Chart gain(Training.Progress progress) {
        double[] gains = column(progress, Training.Checkpoint::gainDb);
        return new Chart("Validation gain (dB)", steps(progress), Scale.around("dB", gains))
                .with(
                        new Mark.Curve(
                                        "gain",
                                        ink(progress),
                                        Pen.SOLID,
                                        column(progress, Training.Checkpoint::step),
                                        gains)
                                .unlisted(),
                        Mark.dot(
                                Numbers.format("best: %.2f dB", progress.best().gainDb()),
                                ink(progress),
                                Mark.Symbol.CIRCLE,
                                4.5,
                                progress.best().step(),
                                progress.best().gainDb()));
    }

    public static Chart parameters(Training.Progress progress) {
        List<Mark> marks = Stream.of(
                        parameter("L", Ink.BLUE, progress, Training.Checkpoint::lipschitz),
                        parameter("a", Ink.ORANGE, progress, Training.Checkpoint::a),
                        parameter("b", Ink.PURPLE, progress, Training.Checkpoint::b),
                        parameter("B", Ink.TEXT, progress, Training.Checkpoint::bound),
                        parameter("τ", Ink.GREY, progress, Training.Checkpoint::tau))
                .filter(mark -> !Double.isNaN(mark.y()[0]))
                .toList();
        Chart chart = new Chart(
                        "Learned parameters",
                        steps(progress),
                        Scale.around("value", marks.stream().map(Mark::y).toArray(double[][]::new)))
                .with(marks);
        return marks.isEmpty() ? chart.saying("This model has no L, a, b or bound") : chart;
    }

    /** What the model was given, what it made of it, and the clean crop. */
    public static List<Chart> example(Training.Progress progress) {
        Demonstration example = progress.demonstration();
        int step = progress.checkpoints().get(progress.checkpoints().size() - 1).step();
        boolean prior = progress.recipe().kind() == ModelKind.ENERGY_PRIOR;
        return List.of(
                levels(prior ? "A held-out clip after the ridge filter" : "A held-out clip with noise", example.given())
                        .using(Chart.Option.NO_COLOUR_BAR),
                levels(
                                (prior ? "Restored" : "Denoised") + (step == 0 ? ", untrained" : " after step " + step),
                                example.restored())
                        .using(Chart.Option.NO_COLOUR_BAR),
                levels("Clean", example.clean()));
    }

    private static Chart levels(String title, double[] signal) {
        return SignalFigures.levels(
                title,
                Spectrogram.of(Audio.mono(Signals.RATE, signal), 0, new Span(0, signal.length), Signals.LEVEL),
                0);
    }

    private static Mark parameter(
            String symbol, Ink ink, Training.Progress progress, ToDoubleFunction<Training.Checkpoint> part) {
        double[] values = column(progress, part);
        return new Mark.Curve(
                symbol + " = " + Numbers.significant(values[values.length - 1], 3),
                ink,
                Pen.SOLID,
                column(progress, Training.Checkpoint::step),
                values);
    }

    private static double[] trailingMeans(double[] values, int[] ends, int width) {
        return Arrays.stream(ends)
                .mapToDouble(end -> Arrays.stream(values, Math.max(0, end - width), end)
                        .average()
                        .orElseThrow())
                .toArray();
    }

    private static double[] column(Training.Progress progress, ToDoubleFunction<Training.Checkpoint> part) {
        return progress.checkpoints().stream().mapToDouble(part).toArray();
    }

    private static Scale steps(Training.Progress progress) {
        return Scale.counting("step", 0, 1.02 * progress.recipe().steps());
    }

    private static Ink ink(Training.Progress progress) {
        return Ink.of(progress.recipe().kind());
    }
}
