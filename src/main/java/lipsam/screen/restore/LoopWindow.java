package lipsam.screen.restore;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import lipsam.chart.Chart;
import lipsam.chart.Mark;
import lipsam.chart.Scale;
import lipsam.chart.SignalFigures;
import lipsam.restore.damage.Piece;
import lipsam.restore.solver.PieceRun;
import lipsam.signal.Framing;
import lipsam.signal.Signals;
import lipsam.signal.Span;
import lipsam.signal.Spectrogram;

/**
 * The stretch of one piece that the stages of a loop show, and the charts that they are drawn as.
 *
 * @param offset the piece's first sample in the excerpt
 * @param span counted from there
 */
record LoopWindow(Moment moment, int iteration, PieceRun.Snapshot piece, int offset, Span span) {
    /** A colour bar leaves out this share of the values at each end, so that a few outliers do not flatten the rest. */
    private static final double OUTLIERS = 0.01;

    /** Of the first piece of the drawn channel that is in view. */
    static Optional<LoopWindow> of(Moment moment, Iterate iterate) {
        List<Piece> pieces = moment.study().scene().damage().pieces();
        Span view = moment.zoom().within(moment.observed().frames());
        for (int i = 0; i < iterate.pieces().size(); i++) {
            Span heard = pieces.get(i).heard();
            int from = Math.max(view.start(), heard.start()) - heard.start();
            int to = Math.min(
                    Math.min(view.end(), heard.end()) - heard.start(),
                    iterate.pieces().get(i).state().length);
            if (pieces.get(i).covers(moment.study().channel()) && from < to) {
                return Optional.of(new LoopWindow(
                        moment, iterate.iteration(), iterate.pieces().get(i), heard.start(), new Span(from, to)));
            }
        }
        return Optional.empty();
    }

    int rate() {
        return moment.observed().rate();
    }

    Framing framing() {
        return Framing.likePaperAt(rate());
    }

    Chart waveform(String title, float[] samples) {
        IntToDoubleFunction time = sample -> moment.time(offset + sample);
        Mark sound = WaveformFigures.sound(title, moment.study().ink(), Mark.Pen.THIN, samples, 0, span, 1, time);
        return new Chart(
                        titled(title),
                        Scale.linear(SignalFigures.TIME, start(), time.applyAsDouble(span.end())),
                        Scale.around("amplitude", sound.y()))
                .with(sound.unlisted());
    }

    /** @param coefficients as (re, im) */
    Chart realPart(double[] coefficients) {
        double[] real = new double[coefficients.length / 2];
        Arrays.setAll(real, i -> coefficients[2 * i]);
        return values("Real part of z", real, Scale.linear("Re z", -Signals.LEVEL, Signals.LEVEL));
    }

    /** In dB, on the scale of every other spectrogram. */
    Chart levels(String title, double[] amplitudes) {
        double[] levels = Signals.map(
                amplitudes, size -> 2 * Signals.decibels(Math.max(size / Signals.LEVEL, Double.MIN_NORMAL)));
        return SignalFigures.levels(titled(title), gathered(levels), start());
    }

    Chart shares(String title, double[] shares) {
        return SignalFigures.shares(titled(title), gathered(shares), start());
    }

    Chart values(String title, double[] values, Scale key) {
        return SignalFigures.values(titled(title), gathered(values), start(), key);
    }

    static Scale keyFor(String label, double[] values) {
        return Scale.linear(label, Signals.quantile(values, OUTLIERS), Signals.quantile(values, 1 - OUTLIERS));
    }

    private Spectrogram gathered(double[] values) {
        return SignalFigures.gathered(values, framing(), rate(), span);
    }

    private String titled(String title) {
        return title + ", k = " + iteration;
    }

    private double start() {
        return moment.time(offset + span.start());
    }
}
