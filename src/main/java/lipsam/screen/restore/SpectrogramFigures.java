package lipsam.screen.restore;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import lipsam.chart.Chart;
import lipsam.chart.SignalFigures;
import lipsam.restore.Reference;
import lipsam.restore.TracePoint;
import lipsam.restore.damage.Piece;
import lipsam.restore.damage.echo.EchoDamage;
import lipsam.restore.solver.PieceRun;
import lipsam.restore.solver.Solver;
import lipsam.signal.Audio;
import lipsam.signal.Framing;
import lipsam.signal.Signals;
import lipsam.signal.Span;
import lipsam.signal.Spectrogram;

/** The spectrograms of one moment. They share one stretch of time and one dB scale, on which 0 dB is the input's RMS. */
final class SpectrogramFigures {

    static final String NO_REFERENCE = "Needs a clean reference";

    private static final String TOO_LONG = "Not kept for so long a recording";
    private static final int FEWEST_FRAMES = 4;
    /** The step's scale reaches this far below the mean level of the run's smallest step, in dB. */
    private static final double STEP_DEPTH = 20;

    private SpectrogramFigures() {}

    static Chart clean(Moment moment) {
        return moment.reference()
                .map(clean -> {
                    // A reference from elsewhere has a level of its own.
                    double rms =
                            clean.exact() ? loudness(moment) : clean.clean().loudness();
                    return levels(moment, "Clean", (from, to) -> clean.read(channel(moment), from, to), rms);
                })
                .orElse(SignalFigures.absent("Clean", NO_REFERENCE));
    }

    static Chart observed(Moment moment) {
        return levels(
                moment, "Observed", (from, to) -> moment.observed().read(channel(moment), from, to), loudness(moment));
    }

    static Chart restored(Moment moment) {
        return moment.iterate()
                .map(iterate -> levels(
                        moment,
                        "Restored, k = " + iterate.iteration(),
                        (from, to) -> iterate.output().read(channel(moment), from, to),
                        loudness(moment)))
                .orElse(SignalFigures.absent("Restored", moment.waiting()));
    }

    /** Like SI-SNR, the error leaves out a difference in gain. */
    static Chart error(Moment moment) {
        if (moment.reference().isEmpty() || moment.iterate().isEmpty()) {
            return SignalFigures.absent("Error", moment.reference().isEmpty() ? NO_REFERENCE : moment.waiting());
        }
        Reference clean = moment.reference().get();
        Audio output = moment.iterate().get().output();
        double gain = clean.gainTowards(output);
        return levels(
                moment,
                "Error",
                (from, to) -> {
                    double[] error = output.read(channel(moment), from, to);
                    Signals.addScaled(error, -gain, clean.read(channel(moment), from, to));
                    return error;
                },
                loudness(moment));
    }

    static Chart removed(Moment moment) {
        return moment.iterate()
                .map(iterate -> moment.study().scene().removedBy(iterate.output()))
                .map(removed -> levels(
                        moment, "Removed", (from, to) -> removed.read(channel(moment), from, to), loudness(moment)))
                .orElse(SignalFigures.absent("Removed", moment.waiting()));
    }

    /** Where no piece is solved, everything is let through. */
    static Chart mask(Moment moment) {
        String title = RestorePlot.MASK.label();
        if (moment.study().scene().kind() == EchoDamage.ECHO) {
            return SignalFigures.absent(title, "An unknown room has a filter, and no mask");
        }
        return withPieces(moment, title, iterate -> {
            int rate = moment.observed().rate();
            Framing framing = Framing.likePaperAt(rate);
            Map<Integer, Solver.Passed> masks = new HashMap<>();
            Spectrogram shares = Spectrogram.average(framing, rate, span(moment), (start, bins) -> {
                int centre = start + framing.window() / 2;
                Arrays.fill(bins, 1);
                pieceAt(moment, Math.min(centre, moment.observed().frames() - 1))
                        .ifPresent(number -> {
                            PieceRun.Snapshot piece = iterate.pieces().get(number);
                            Solver.Passed passed = masks.computeIfAbsent(
                                    number,
                                    unused ->
                                            moment.study().solver().passed(piece.data(), Signals.widen(piece.state())));
                            double time =
                                    (centre - pieces(moment).get(number).heard().start()) / (double) rate;
                            Arrays.setAll(bins, bin -> passed.at(time, framing.hertz(bin, rate)));
                        });
            });
            return SignalFigures.shares(title, shares, moment.time(span(moment).start()));
        });
    }

    /** x̂ᵏ − x̂ᵏ⁻¹, on a scale that is deep enough to follow it to the end of the run. */
    static Chart step(Moment moment) {
        return withPieces(moment, RestorePlot.STEP.label(), iterate -> {
            int rate = moment.observed().rate();
            int window = Framing.likePaperAt(rate).window();
            Spectrogram levels = Spectrogram.levels(
                    start -> pieceAt(moment, start)
                            .map(number -> {
                                int from = start
                                        - pieces(moment).get(number).heard().start();
                                return new Audio(rate, new float[][] {
                                            iterate.pieces().get(number).step()
                                        })
                                        .read(0, from, from + window);
                            })
                            .orElseGet(() -> new double[window]),
                    rate,
                    span(moment),
                    Signals.LEVEL);
            double smallest = moment.run().orElseThrow().trace().stream()
                    .mapToDouble(TracePoint::step)
                    .filter(step -> step > 0)
                    .min()
                    .orElse(1);
            double depth = Signals.decibels(
                    Math.pow(smallest / Signals.LEVEL, 2) / moment.observed().frames());
            return SignalFigures.levels(
                    "The step to k = " + iterate.iteration(),
                    levels,
                    moment.time(span(moment).start()),
                    depth - STEP_DEPTH);
        });
    }

    private static Chart withPieces(Moment moment, String title, Function<Iterate, Chart> figure) {
        return moment.iterate()
                .map(iterate -> iterate.pieces().size() == pieces(moment).size()
                        ? figure.apply(iterate)
                        : SignalFigures.absent(title, TOO_LONG))
                .orElse(SignalFigures.absent(title, moment.waiting()));
    }

    /** The number of the first piece of the drawn channel that hears a sample. */
    private static Optional<Integer> pieceAt(Moment moment, int sample) {
        List<Piece> pieces = pieces(moment);
        return IntStream.range(0, pieces.size())
                .filter(i -> pieces.get(i).covers(channel(moment))
                        && sample >= pieces.get(i).heard().start()
                        && sample < pieces.get(i).heard().end())
                .boxed()
                .findFirst();
    }

    private static Chart levels(Moment moment, String title, BiFunction<Integer, Integer, double[]> read, double rms) {
        int rate = moment.observed().rate();
        int window = Framing.likePaperAt(rate).window();
        Span span = span(moment);
        return SignalFigures.levels(
                title,
                Spectrogram.levels(start -> read.apply(start, start + window), rate, span, rms),
                moment.time(span.start()));
    }

    /** The zoomed stretch, from the start of a frame on. */
    private static Span span(Moment moment) {
        int hop = Framing.likePaperAt(moment.observed().rate()).hop();
        Span zoomed = moment.zoom().within(moment.observed().frames());
        int start = zoomed.start() / hop * hop;
        return new Span(
                start, Math.min(moment.observed().frames(), Math.max(start + FEWEST_FRAMES * hop, zoomed.end())));
    }

    private static List<Piece> pieces(Moment moment) {
        return moment.study().scene().damage().pieces();
    }

    private static int channel(Moment moment) {
        return moment.study().channel();
    }

    private static double loudness(Moment moment) {
        return moment.study().scene().loudness();
    }
}
