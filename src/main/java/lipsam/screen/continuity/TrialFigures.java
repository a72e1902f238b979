package lipsam.screen.continuity;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lipsam.chart.Chart;
import lipsam.chart.Ink;
import lipsam.chart.Mark;
import lipsam.chart.Scale;
import lipsam.chart.SignalFigures;
import lipsam.prior.ModelKind;
import lipsam.prior.trial.Budget;
import lipsam.prior.trial.Ceiling;
import lipsam.signal.Audio;
import lipsam.signal.Signals;
import lipsam.signal.Span;
import lipsam.signal.Spectrogram;

/** The plots of the page of real networks. */
final class TrialFigures {
    private static final String RATIO = "ratio";
    /** Up to here an axis of ratios is linear. */
    private static final double LARGEST_LINEAR = 12;

    /** A mask that has closed on every bin has a ratio of 1e-20, which would crowd all others out. */
    private static final double LEAST_LOGARITHMIC = 0.1;

    /** A change's spectrogram reaches this far under the loudest bin that goes in. */
    private static final double DEPTH_DB = 30;

    /** More rows could not be read at 720 pixels. */
    private static final int MOST_LAYERS = 7;

    private static final double LOWEST_GAIN_DB = -10;

    private TrialFigures() {}

    /** Both sides have the same axes, so that they can be compared by eye. */
    static Chart climb(TrialStudy study, int side) {
        Standing standing = study.sides().get(side);
        Ceiling ceiling = standing.ceiling();
        Scale x = Scale.counting("step", 0, standing.search().steps());
        double[] shown = study.sides().stream()
                .flatMap(each -> Stream.concat(Stream.of(each), each.unrepaired().stream()))
                .flatMapToDouble(each -> Arrays.stream(new double[] {
                    1, each.random(), each.observed(), each.ceiling().value()
                }))
                .toArray();
        Scale y = ratios(shown);
        Ink ink = standing.contestant().ink();
        List<Mark> marks = new ArrayList<>();
        marks.add(Mark.level("ratio 1", Ink.GREY, Mark.Pen.FAINT, x, 1).unlisted());
        marks.add(highest("observed " + TrialWords.ratio(standing.observed()), ink, Mark.Pen.SOLID, standing));
        if (ceiling.exists()) {
            marks.add(Mark.box("out of reach", Ink.GREY, 0.15, 0, ceiling.value(), x.high(), y.high())
                    .unlisted());
            marks.add(Mark.level(ceiling.describe(), Ink.TEXT, Mark.Pen.DASHED, x, ceiling.value()));
        }
        standing.unrepaired()
                .ifPresent(before -> marks.add(
                        highest("unrepaired " + TrialWords.ratio(before.observed()), ink, Mark.Pen.DOTTED, before)));
        marks.add(Mark.dot(
                        "so far",
                        ink,
                        Mark.Symbol.CIRCLE,
                        4,
                        standing.search().highest().length - 1,
                        standing.observed())
                .unlisted());
        return new Chart(standing.contestant().name() + (ceiling.exists() ? "" : ": no ceiling"), x, y).with(marks);
    }

    /** For each side, the change that goes in and the one that comes out. All are on one scale, where 0 dB is the RMS that goes in. */
    static List<Chart> changes(TrialStudy study) {
        double rms = Signals.rms(study.sides().get(0).search().best().change());
        List<Spectrogram> pictures = IntStream.range(0, study.sides().size())
                .boxed()
                .flatMap(side -> study.changes(side).stream())
                .map(sound -> spectrogram(sound, rms))
                .toList();
        double[] peaks = pictures.stream()
                .mapToDouble(picture ->
                        Arrays.stream(Signals.widen(picture.values())).max().orElseThrow())
                .toArray();
        Scale key = Scale.linear(
                "dB",
                5 * Math.floor((Math.min(peaks[0], peaks[2]) - DEPTH_DB) / 5),
                5 * Math.ceil(Arrays.stream(peaks).max().orElseThrow() / 5));
        return IntStream.range(0, pictures.size())
                .mapToObj(i -> SignalFigures.levels(i % 2 == 0 ? "Change in" : "Change out", pictures.get(i), 0, key))
                .toList();
    }

    /** On the scale of all other spectrograms, where 0 dB is the training level. */
    static Chart speech(TrialStudy study, int side, boolean output) {
        return SignalFigures.levels(
                output ? "Out: " + study.sides().get(side).contestant().name() : "Speech in",
                spectrogram(study.inputAndOutput(side).get(output ? 1 : 0), Signals.LEVEL),
                0);
    }

    static Chart loudness(TrialStudy study, LoudnessSweep sweep) {
        List<Mark> marks = new ArrayList<>();
        for (LoudnessSweep.Curve curve : sweep.curves) {
            // A copy, since another sweep may be adding to it.
            NavigableMap<Double, Double> points = new TreeMap<>(curve.points());
            marks.add(curve(sweep, curve, unboxed(points.keySet()), unboxed(points.values())));
        }
        double now = study.settings().get(TrialSettings.LOUDNESS);
        study.sides()
                .forEach(side -> marks.add(Mark.dot(
                                side.contestant().name() + " in the race",
                                inkOf(sweep, sweep.curveOf(side.contestant())),
                                Mark.Symbol.CIRCLE,
                                4,
                                now,
                                side.observed())
                        .unlisted()));
        Scale y = logarithmic(
                marks.stream().flatMapToDouble(mark -> Arrays.stream(mark.y())).toArray());
        return overLoudness("Steepest ratio observed (drag the line)", y, now).with(marks);
    }

    static Chart quality(TrialStudy study, LoudnessSweep sweep) {
        List<Mark> marks = study.sides().stream()
                .map(Standing::contestant)
                .flatMap(racer -> Stream.concat(racer.unrepaired().stream(), Stream.of(racer)))
                .map(sweep::curveOf)
                .distinct()
                .map(curve -> curve(sweep, curve, LoudnessSweep.FINE_LOUDNESSES, sweep.gains(curve.contestant())))
                .toList();
        double best =
                marks.stream().flatMapToDouble(mark -> Arrays.stream(mark.y())).reduce(0, Math::max);
        return overLoudness(
                        "Noise removed",
                        Scale.linear("gain (dB)", LOWEST_GAIN_DB, Math.max(-LOWEST_GAIN_DB, best + 1)),
                        study.settings().get(TrialSettings.LOUDNESS))
                .with(marks);
    }

    /** A bar for each part, from the inside at the top: pale up to its ceiling, and solid up to what was observed. */
    static Chart budget(Standing standing, Budget budget) {
        List<Budget.Part> hidden = budget.layers().stream()
                .sorted(Comparator.comparingDouble(Budget.Part::observed).reversed())
                .skip(MOST_LAYERS)
                .toList();
        List<Budget.Part> parts =
                budget.parts().stream().filter(part -> !hidden.contains(part)).toList();
        Scale x = ratios(parts.stream()
                .flatMapToDouble(part -> Arrays.stream(
                        new double[] {0.5, part.observed(), part.ceiling().value()}))
                .toArray());
        List<Mark> marks = new ArrayList<>();
        for (int row = 0; row < parts.size(); row++) {
            Budget.Part part = parts.get(row);
            double base = parts.size() - 1 - row + 0.1;
            double top = base + 0.3;
            if (part.ceiling().exists()) {
                marks.add(Mark.box(
                                "ceiling",
                                Ink.GREY,
                                0.35,
                                x.low(),
                                base,
                                part.ceiling().value(),
                                top)
                        .listedIf(row == 0));
            }
            marks.add(Mark.box("observed", standing.contestant().ink(), 1, x.low(), base, part.observed(), top)
                    .listedIf(row == 0));
            marks.add(Mark.note(
                    part.name() + ": " + TrialWords.ratio(part.observed()) + ", "
                            + part.ceiling().describe(),
                    Ink.TEXT,
                    Mark.Side.ABOVE_RIGHT,
                    x.low(),
                    top));
        }
        String title = standing.contestant().name()
                + (hidden.isEmpty() ? "" : ", with its " + MOST_LAYERS + " steepest layers");
        return new Chart(title, x, Scale.linear("", 0, parts.size() + 0.1))
                .using(Chart.Option.NO_Y_AXIS)
                .with(marks);
    }

    private static Scale ratios(double[] values) {
        double most = Arrays.stream(values).filter(Double::isFinite).max().orElseThrow();
        return most > LARGEST_LINEAR ? logarithmic(values) : Scale.linear(RATIO, 0, 1.1 * most);
    }

    private static Scale logarithmic(double[] values) {
        return Scale.logAround(RATIO, Signals.map(values, value -> Math.max(value, LEAST_LOGARITHMIC)));
    }

    private static Mark highest(String name, Ink ink, Mark.Pen pen, Standing standing) {
        double[] highest = standing.search().highest();
        return new Mark.Curve(
                name,
                ink,
                pen,
                IntStream.range(0, highest.length).asDoubleStream().toArray(),
                highest);
    }

    private static Chart overLoudness(String title, Scale y, double now) {
        Scale x = Scale.linear(
                "loudness (dB)",
                TrialSettings.LOUDNESS.slider().low(),
                TrialSettings.LOUDNESS.slider().high());
        return new Chart(title, x, y)
                .with(Mark.segment("chosen loudness", Ink.TEXT, Mark.Pen.THIN, now, y.low(), now, y.high())
                        .unlisted());
    }

    private static Mark curve(LoudnessSweep sweep, LoudnessSweep.Curve curve, double[] x, double[] y) {
        Mark.Pen pen = curve.contestant().defendant().isOrdinary() ? Mark.Pen.DOTTED : Mark.Pen.SOLID;
        return new Mark.Curve(curve.contestant().name(), inkOf(sweep, curve), pen, x, y);
    }

    /** A model beyond the shipped five would share its kind's colour with one of them. */
    private static Ink inkOf(LoudnessSweep sweep, LoudnessSweep.Curve curve) {
        int beyond = sweep.curves.indexOf(curve) - ModelKind.DENOISERS.size();
        return beyond < 0 ? curve.contestant().ink() : beyond % 2 == 0 ? Ink.GREEN : Ink.ORANGE;
    }

    private static double[] unboxed(Collection<Double> values) {
        return values.stream().mapToDouble(Double::doubleValue).toArray();
    }

    private static Spectrogram spectrogram(Audio sound, double rms) {
        return Spectrogram.of(sound, 0, new Span(0, sound.frames()), rms);
    }
}
