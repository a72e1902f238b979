package lipsam.screen.quantity;

import static lipsam.screen.quantity.Quantity.Trait.LESS_IS_BETTER;
import static lipsam.screen.quantity.Quantity.Trait.LOGARITHMIC;
import static lipsam.screen.quantity.Quantity.Trait.MORE_IS_BETTER;
import static lipsam.screen.quantity.Quantity.Trait.UNLISTED;
import static lipsam.screen.quantity.Quantity.Trait.YES_OR_NO;

import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import lipsam.chart.Chart;
import lipsam.chart.Ink;
import lipsam.chart.Mark;
import lipsam.chart.Scale;
import lipsam.restore.Damages;
import lipsam.restore.Score;
import lipsam.restore.TracePoint;
import lipsam.restore.solver.Solvers;
import lipsam.restore.solver.Status;
import lipsam.screen.restore.RestoreStudy;
import lipsam.screen.restore.RunRecord;
import lipsam.setting.NumberParameter;
import lipsam.signal.Audio;
import lipsam.signal.Signals;

/** What is read off a restoration: before it runs, and after. */
final class RestoreStudies {
    static final Quantity SCORE = Quantity.observed("restore.si-snr", "", MORE_IS_BETTER)
            .named(settings -> Score.of(settings.get(Damages.KIND)).label())
            .in("dB");

    static final Quantity LAST_STEP =
            Quantity.observed("restore.last-step", "Last step Δx", LESS_IS_BETTER, LOGARITHMIC);

    /** The solver's values in force, which are the recommended ones until one is moved. */
    static final Map<NumberParameter, Quantity> VALUES = Solvers.PARAMETERS.stream()
            .collect(
                    Collectors.toUnmodifiableMap(Function.identity(), value -> Quantity.ofSetting(value, LOGARITHMIC)));

    private static final Quantity PROVEN_RATE = Quantity.proven("restore.rate", "Proven rate", LESS_IS_BETTER);

    private static final Quantity PROVEN_ITERATIONS =
            Quantity.proven("restore.proven-iterations", "Proven to suffice", LESS_IS_BETTER, LOGARITHMIC);

    /** A sketch of Δx keeps no more points than a small plot has room for. */
    private static final int SKETCH_POINTS = 300;

    private RestoreStudies() {}

    static Study<Ended> run() {
        return new Study<>(settings -> Ended.of(RunRecord.curvesOf(settings)))
                .giving(SCORE, ended -> ended.run.last().score())
                .giving(
                        Quantity.observed("restore.sdr-gain", "SDR gain", MORE_IS_BETTER, UNLISTED)
                                .in("dB"),
                        ended -> ended.run.last().score())
                .giving(
                        Quantity.observed("restore.gain-over-ridge", "Gain over the ridge filter", MORE_IS_BETTER)
                                .in("dB"),
                        ended -> ended.run.last().score() - ended.run.baselineScore())
                .giving(
                        Quantity.observed("restore.ridge-si-snr", "The ridge filter's score", MORE_IS_BETTER)
                                .in("dB"),
                        ended -> ended.run.baselineScore())
                .giving(
                        Quantity.observed("restore.settled", "Settled", YES_OR_NO),
                        ended -> Subject.flag(ended.settling.fate() == Settling.Fate.SETTLED))
                .giving(
                        Quantity.observed(
                                        "restore.iterations-to-settle",
                                        "Iterations to settle",
                                        LESS_IS_BETTER,
                                        LOGARITHMIC)
                                .heldUnder(PROVEN_ITERATIONS),
                        ended -> ended.settling.iterations())
                .giving(PROVEN_ITERATIONS, Ended::provenIterations)
                .giving(
                        Quantity.observed("restore.observed-rate", "Observed rate", LESS_IS_BETTER)
                                .heldUnder(PROVEN_RATE),
                        ended -> ended.settling.rate())
                .giving(LAST_STEP, ended -> ended.run.last().step())
                .giving(
                        Quantity.observed("restore.last-iteration", "Iterations run"),
                        ended -> ended.run.last().iteration())
                .giving(
                        Quantity.observed("restore.highest-gain", "The residual's highest gain"),
                        ended -> ended.run.trace().stream()
                                .mapToDouble(point -> point.measures().residualGain())
                                .filter(Double::isFinite)
                                .max()
                                .orElse(Double.NaN))
                .giving(
                        Quantity.observed("restore.diverged", "Diverged", YES_OR_NO),
                        ended -> Subject.flag(ended.settling.fate() == Settling.Fate.DIVERGED))
                .finding(Ended::reading);
    }

    static Study<RestoreStudy> setUp() {
        Study<RestoreStudy> setUp = new Study<>(RestoreStudy::of)
                .giving(
                        Quantity.proven("restore.guaranteed", "Guaranteed", YES_OR_NO),
                        study -> Subject.flag(study.solver().guarantee().holds()))
                .giving(PROVEN_RATE, study -> study.solver().provenRate())
                .giving(
                        Quantity.observed("restore.observed-si-snr", "The input's score")
                                .in("dB"),
                        study -> study.scene().observedScore())
                .giving(
                        Quantity.observed("restore.warnings", "Warnings"),
                        study -> study.remarks().warnings().size())
                .giving(
                        Quantity.observed("restore.uses-network", "Uses a network", YES_OR_NO, UNLISTED),
                        study -> Subject.flag(study.model()
                                .filter(model -> model.kind().hasNetwork())
                                .isPresent()));
        Solvers.PARAMETERS.forEach(value -> setUp.giving(
                Objects.requireNonNull(VALUES.get(value)),
                study -> study.values().or(value, Double.NaN)));
        return setUp;
    }

    /**
     * A run that is over.
     *
     * @param steps Δx from iteration 1 on
     * @param small the Δx at which it counts as settled
     */
    record Ended(RunRecord run, double[] steps, double small, Settling settling) {
        static Ended of(RunRecord run) {
            Audio observed = run.study().scene().observed();
            double small = Settling.smallStep((long) observed.frames() * observed.channelCount());
            double[] steps =
                    run.trace().stream().skip(1).mapToDouble(TracePoint::step).toArray();
            return new Ended(run, steps, small, Settling.of(steps, small, run.status()));
        }

        private double provenIterations() {
            return run.trace().stream()
                    .filter(point -> run.guarantee().holds()
                            && Double.isFinite(point.measures().stepBound()))
                    .findFirst()
                    .map(point -> Settling.provenIterations(
                            point.iteration(),
                            point.measures().stepBound(),
                            run.study().solver().provenRate(),
                            small))
                    .orElse(Double.NaN);
        }

        private Reading reading() {
            boolean proven = run.guarantee().holds();
            int count = Math.min(steps.length, SKETCH_POINTS);
            double[] x = IntStream.range(0, count)
                    .mapToDouble(i -> 1 + Math.rint(i * (steps.length - 1.0) / Math.max(1, count - 1)))
                    .toArray();
            double[] y = Signals.map(x, iteration -> steps[(int) iteration - 1]);
            Scale across = Scale.counting("iteration", 0, 1.02 * steps.length);
            // A solver's own rule may stop it sooner.
            double line = run.status() == Status.SETTLED && count > 0 ? Math.max(small, y[count - 1]) : small;
            Chart chart = new Chart("Step Δx", across, Scale.logAround("", y, new double[] {line / 10, 1}))
                    .with(
                            Mark.level("settled", Ink.GREY, Mark.Pen.DASHED, across, line)
                                    .unlisted(),
                            Mark.note("settled below", Ink.GREY, Mark.Side.ABOVE, across.valueAt(0.88), line),
                            new Mark.Curve("Δx", run.study().ink(), proven ? Mark.Pen.SOLID : Mark.Pen.DOTTED, x, y)
                                    .unlisted());
            return Reading.NOTHING.provenIf(proven).after(settling).sketchedBy(() -> chart);
        }
    }
}
