package lipsam.screen.restore;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lipsam.chart.Chart;
import lipsam.chart.Ink;
import lipsam.chart.Mark;
import lipsam.chart.Scale;
import lipsam.chart.SignalFigures;
import lipsam.core.Named;
import lipsam.restore.Damages;
import lipsam.restore.damage.Excerpt;
import lipsam.restore.damage.Finding;
import lipsam.scene.RepairAll;
import lipsam.signal.Audio;
import lipsam.signal.Signals;
import lipsam.signal.Span;

/** The sound over time: the whole input as a strip, and the excerpt as it is restored. */
public final class WaveformFigures {
    private static final int COLUMNS = 900;
    /** Up to this many samples to a column, they are joined by a line. Beyond it, their range is filled. */
    private static final int MOST_JOINED = 3;

    private static final double CLOSE_UP_SECONDS = 0.02;
    private static final int MOST_SHADED = 200;

    /** For the findings, in the order in which they are repaired. */
    private static final List<Ink> FINDING_INKS = List.of(Ink.RED, Ink.ORANGE, Ink.PURPLE);

    private static final List<Mark.Symbol> FINDING_SYMBOLS =
            List.of(Mark.Symbol.SQUARE, Mark.Symbol.TRIANGLE, Mark.Symbol.DIAMOND);

    /** Of the plot's height, for each row of findings. */
    private static final double ROW_SHARE = 0.075;

    private WaveformFigures() {}

    /** The whole input, with the excerpt marked. */
    public static Chart strip(Excerpt input) {
        Audio whole = input.whole();
        Mark envelope = envelope(
                "envelope",
                Ink.BLUE,
                0.85,
                whole.channels()[0],
                0,
                new Span(0, whole.frames()),
                1,
                sample -> sample / (double) whole.rate());
        Scale height = Scale.around("amplitude", envelope.y());
        double end = input.span().end() / (double) whole.rate();
        return new Chart("", Scale.linear("", 0, whole.seconds()), height)
                .using(Chart.Option.NO_Y_AXIS)
                .with(
                        Mark.box("excerpt", Ink.BLUE, 0.14, input.startTime(), height.low(), end, height.high())
                                .unlisted(),
                        envelope.unlisted());
    }

    public static Chart noStrip() {
        return new Chart("", Scale.linear("", 0, 1), Scale.linear("amplitude", -1, 1))
                .using(Chart.Option.NO_Y_AXIS)
                .saying("No input");
    }

    static Chart samples(Moment moment) {
        Span view = moment.zoom().within(moment.observed().frames());
        long rows = moment.findings().found().stream()
                .filter(finding -> finding.kind().isLocal())
                .count();
        Chart chart = draw(moment, "Waveform (scroll to zoom)", view, ROW_SHARE * rows);
        return chart.with(findings(moment, view, chart.y));
    }

    /** A row of marks along the bottom for each damage that harms only some samples. */
    private static List<Mark> findings(Moment moment, Span view, Scale height) {
        List<Mark> rows = new ArrayList<>();
        int offset = moment.findings().offset();
        for (Finding finding : moment.findings().found()) {
            int channel = Math.min(
                    moment.study().channel(), finding.damage().observed().channelCount() - 1);
            finding.damage().details().damagedSamples(channel).ifPresent(damaged -> {
                double[] times = view.split((view.length() + MOST_SHADED - 1) / MOST_SHADED).stream()
                        .mapToInt(part -> damaged.nextSetBit(offset + part.start()) - offset)
                        .filter(sample -> sample >= view.start() && sample < view.end())
                        .distinct()
                        .mapToDouble(moment::time)
                        .toArray();
                int style = Damages.FOUND_UNAIDED.indexOf(finding.kind()) % FINDING_INKS.size();
                rows.add(new Mark.Dots(
                        Named.listed(List.of(finding.kind()), ""),
                        FINDING_INKS.get(style),
                        FINDING_SYMBOLS.get(style),
                        2.6,
                        times,
                        Signals.filled(times.length, height.valueAt(ROW_SHARE * (0.55 + rows.size())))));
            });
        }
        return rows;
    }

    /** A few periods around the longest damage that is in view, or around the loudest sample. */
    static Chart closeUp(Moment moment) {
        Audio observed = moment.observed();
        Span view = moment.zoom().within(observed.frames());
        Span centre = damagedRuns(moment, view).stream()
                .max(Comparator.comparingInt(Span::length).thenComparingDouble(run -> surroundings(moment, run)))
                .orElseGet(() -> {
                    float[] samples = observed.channels()[moment.study().channel()];
                    int loudest = IntStream.range(view.start(), view.end())
                            .reduce((best, i) -> Math.abs(samples[i]) > Math.abs(samples[best]) ? i : best)
                            .orElseThrow();
                    return new Span(loudest, loudest + 1);
                });
        int margin = Math.max(centre.length() / 2, observed.framesIn(CLOSE_UP_SECONDS / 2));
        return draw(moment, "Close-up", centre.widened(margin, margin, observed.frames()), 0);
    }

    private static double surroundings(Moment moment, Span run) {
        return Signals.norm(
                moment.observed().read(moment.study().channel(), run.start() - run.length(), run.end() + run.length()));
    }

    /** @param spare the share of the height that is left free at the bottom */
    private static Chart draw(Moment moment, String title, Span span, double spare) {
        int channel = moment.study().channel();
        Audio observed = moment.observed();
        boolean joined = span.length() <= MOST_JOINED * COLUMNS;
        List<Mark> sounds = new ArrayList<>();
        moment.reference().ifPresent(clean -> {
            float[] samples = clean.clean().channels()[clean.cleanChannel(channel)];
            double gain =
                    clean.exact() ? 1 : clean.gainTowards(moment.study().scene().damage());
            sounds.add(sound(
                    "clean", Ink.GREY, Mark.Pen.SOLID, samples, clean.start() + clean.lag(), span, gain, moment::time));
        });
        Function<Audio, Mark> restored = output -> sound(
                "restored", moment.study().ink(), Mark.Pen.SOLID, output.channels()[channel], 0, span, 1, moment::time);
        Mark input = sound(
                "observed",
                joined ? Ink.TEXT : Ink.SKY,
                Mark.Pen.THIN,
                observed.channels()[channel],
                0,
                span,
                1,
                moment::time);
        // The height holds the final result too, so that the axis stands still while the peaks grow.
        Scale filled = Scale.around(
                "amplitude",
                Stream.of(
                                sounds.stream(),
                                Stream.of(input),
                                moment
                                        .run()
                                        .map(run -> restored.apply(
                                                run.at(run.length()).output()))
                                        .stream())
                        .flatMap(Function.identity())
                        .map(Mark::y)
                        .toArray(double[][]::new));
        Scale height = Scale.linear(filled.label(), filled.valueAt(-spare / (1 - spare)), filled.high());
        moment.iterate().ifPresent(iterate -> sounds.add(restored.apply(iterate.output())));
        sounds.add(input);
        Excerpt excerpt = moment.study().scene().input();
        if (RepairAll.isOn(moment.study().settings())
                && !joined
                && !moment.study().scene().kind().equals(Damages.FOUND_UNAIDED.get(0))) {
            sounds.add(sound(
                    "as recorded",
                    Ink.BLUE,
                    Mark.Pen.THIN,
                    excerpt.whole().channels()[channel],
                    excerpt.span().start(),
                    span,
                    1,
                    moment::time));
        }

        Scale time = Scale.linear(SignalFigures.TIME, moment.time(span.start()), moment.time(span.end() - 1));
        List<Double> levels = moment.study().scene().damage().details().levels(channel);
        List<Mark> marks = new ArrayList<>();
        if (levels.isEmpty()) {
            // A click is thinner than a pixel.
            int margin = span.length() / COLUMNS;
            damagedRuns(moment, span).stream()
                    .limit(MOST_SHADED)
                    .map(run -> run.widened(margin, margin, observed.frames()))
                    .forEach(gap -> marks.add(Mark.box(
                                    "gap",
                                    Ink.ORANGE,
                                    0.25,
                                    moment.time(gap.start()),
                                    height.low(),
                                    moment.time(gap.end()),
                                    height.high())
                            .unlisted()));
        }
        marks.addAll(sounds);
        levels.forEach(level -> marks.add(Mark.level("clipping level", Ink.RED, Mark.Pen.DASHED, time, level)
                .unlisted()));
        return new Chart(title, time, height).with(marks);
    }

    private static List<Span> damagedRuns(Moment moment, Span within) {
        BitSet damaged = moment.study()
                .scene()
                .damage()
                .details()
                .damagedSamples(moment.study().channel())
                .orElseGet(BitSet::new);
        return Span.runsOf(damaged.get(within.start(), within.end())).stream()
                .map(run -> new Span(run.start() + within.start(), run.end() + within.start()))
                .toList();
    }

    /** @param offset what to add to a sample of the excerpt to find it in {@code samples} */
    static Mark sound(
            String name,
            Ink ink,
            Mark.Pen pen,
            float[] samples,
            int offset,
            Span span,
            double gain,
            IntToDoubleFunction time) {
        if (span.length() > MOST_JOINED * COLUMNS) {
            return envelope(name, ink, ink == Ink.GREY ? 0.5 : 1, samples, offset, span, gain, time);
        }
        return new Mark.Curve(
                name,
                ink,
                pen,
                IntStream.range(span.start(), span.end()).mapToDouble(time).toArray(),
                IntStream.range(span.start() + offset, span.end() + offset)
                        .mapToDouble(i -> i >= 0 && i < samples.length ? gain * samples[i] : Double.NaN)
                        .toArray());
    }

    private static Mark envelope(
            String name,
            Ink ink,
            double opacity,
            float[] samples,
            int offset,
            Span span,
            double gain,
            IntToDoubleFunction time) {
        List<Span> columns = span.split((span.length() + COLUMNS - 1) / COLUMNS);
        double[] x = new double[2 * columns.size()];
        double[] y = new double[x.length];
        for (int i = 0; i < columns.size(); i++) {
            Span column = columns.get(i);
            float least = Float.POSITIVE_INFINITY;
            float greatest = Float.NEGATIVE_INFINITY;
            for (int at = Math.max(0, column.start() + offset);
                    at < Math.min(samples.length, column.end() + offset);
                    at++) {
                least = Math.min(least, samples[at]);
                greatest = Math.max(greatest, samples[at]);
            }
            x[i] = time.applyAsDouble(column.start());
            x[x.length - 1 - i] = x[i];
            y[i] = least <= greatest ? gain * greatest : 0;
            y[x.length - 1 - i] = least <= greatest ? gain * least : 0;
        }
        return new Mark.Area(name, ink, opacity, x, y);
    }
}
