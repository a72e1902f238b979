package lipsam.screen.lesson;

import java.util.Map;
import java.util.TreeSet;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import lipsam.core.InputException;
import lipsam.core.Numbers;
import lipsam.lipschitz.bound.NaiveSearch;
import lipsam.restore.solver.Status;
import lipsam.scene.Scenes;
import lipsam.screen.bound.BoundSettings;
import lipsam.screen.bound.BoundStudy;
import lipsam.screen.bound.SwarmSearch;
import lipsam.screen.continuity.ContinuityStudy;
import lipsam.screen.mask.MaskSettings;
import lipsam.screen.mask.MaskStudy;
import lipsam.screen.mask.SpeechStudy;
import lipsam.screen.restore.RestoreEdits;
import lipsam.screen.restore.RestoreStudy;
import lipsam.screen.restore.RunRecord;
import lipsam.screen.workspace.AllSettings;
import lipsam.setting.NumberParameter;
import lipsam.setting.Settings;
import lipsam.signal.Signals;

/**
 * The numbers that a lesson can quote or check, computed from settings. The key of any numeric setting is one too.
 * A yes or no is 1 or 0.
 *
 * @param start the settings that the step began with, for the quantities that measure a change
 */
public record Quantities(Settings start, Settings now) {
    private static final Pattern PLACEHOLDER = Pattern.compile("\\{([^{}]*)}");
    private static final double SHAPE_RANGE = 10;

    private static final Map<String, ToDoubleFunction<Quantities>> COMPUTED = Map.ofEntries(
            Map.entry("continuity.ratio", at -> ContinuityStudy.of(at.now).ratio()),
            Map.entry(
                    "continuity.bound", at -> ContinuityStudy.of(at.now).bound().upper()),
            Map.entry("mask.bound", at -> MaskStudy.of(at.now).bound().upper()),
            Map.entry("mask.steepest", at -> MaskStudy.of(at.now).repaired().steepest()),
            Map.entry(
                    "mask.steepest-without-line",
                    at -> MaskStudy.of(at.now).plain().steepest()),
            Map.entry(
                    "mask.steepest-clipped",
                    at -> MaskStudy.of(at.now.with(MaskSettings.CLIPPED, true))
                            .clipped()
                            .orElseThrow()
                            .steepest()),
            Map.entry("mask.speech-gain", at -> SpeechStudy.of(at.now).gainDb()),
            Map.entry("mask.speech-bound", at -> SpeechStudy.of(at.now).bound().upper()),
            Map.entry("mask.overridden-percent", at -> SpeechStudy.of(at.now).overriddenPercent()),
            Map.entry("mask.shape-change", Quantities::shapeChange),
            Map.entry("bound.value", at -> BoundStudy.of(at.now).bound().upper()),
            Map.entry("bound.loose", at -> BoundStudy.of(at.now).looseBound()),
            Map.entry(
                    "bound.worst-shortfall-percent",
                    at -> 100
                            * Signals.peak(
                                    new SwarmSearch(at.now).finish().progress().shortfalls(at.value("bound.value")))),
            Map.entry("bound.naive-2d", at -> at.naive(2)),
            Map.entry("bound.naive-5d", at -> at.naive(5)),
            Map.entry(
                    "restore.guaranteed",
                    at -> RestoreStudy.of(at.now).solver().guarantee().holds() ? 1 : 0),
            Map.entry(
                    "restore.uses-network",
                    at -> RestoreStudy.of(at.now)
                                    .model()
                                    .filter(model -> model.kind().hasNetwork())
                                    .isPresent()
                            ? 1
                            : 0),
            Map.entry("restore.same-scene", at -> at.now.differs(at.start, Scenes.PARAMETERS) ? 0 : 1),
            Map.entry("restore.rate", at -> RestoreStudy.of(at.now).solver().provenRate()),
            Map.entry("restore.observed-si-snr", at -> Scenes.of(at.now).observedScore()),
            Map.entry("restore.sdr-gain", at -> run(at.now).last().score()),
            Map.entry(
                    "restore.warnings",
                    at -> RestoreStudy.of(at.now).remarks().warnings().size()),
            Map.entry("restore.si-snr", at -> run(at.now).last().score()),
            Map.entry("restore.ridge-si-snr", at -> run(at.now).baselineScore()),
            Map.entry(
                    "restore.gain-over-ridge",
                    at -> run(at.now).last().score() - run(at.now).baselineScore()),
            Map.entry(
                    "restore.gain-over-start",
                    at -> run(at.now).last().score() - run(at.start).last().score()),
            Map.entry("restore.last-step", at -> run(at.now).last().step()),
            Map.entry("restore.last-iteration", at -> run(at.now).last().iteration()),
            Map.entry(
                    "restore.highest-gain",
                    at -> run(at.now).trace().stream()
                            .mapToDouble(point -> point.measures().residualGain())
                            .filter(Double::isFinite)
                            .max()
                            .orElse(Double.NaN)),
            Map.entry("restore.diverged", at -> run(at.now).status() == Status.DIVERGED ? 1 : 0));

    public double value(String name) {
        ToDoubleFunction<Quantities> computed = COMPUTED.get(name);
        return computed != null
                ? computed.applyAsDouble(this)
                : RestoreEdits.withRecommended(now)
                        .get((NumberParameter) AllSettings.find(name).orElseThrow());
    }

    /** The text with each {quantity} replaced by its value. */
    public String fill(String text) {
        return PLACEHOLDER.matcher(text).replaceAll(match -> worded(value(match.group(1))));
    }

    /** From 1000 on, three digits would end in a false zero, and disagree with a number field's four. */
    private static String worded(double value) {
        return Numbers.significant(value, Math.abs(value) >= 1000 ? 4 : 3).replace("-", "−");
    }

    static void requireKnownIn(String text) {
        PLACEHOLDER.matcher(text).results().forEach(match -> requireKnown(match.group(1)));
    }

    static void requireKnown(String name) {
        if (!COMPUTED.containsKey(name)
                && AllSettings.find(name)
                        .filter(NumberParameter.class::isInstance)
                        .isEmpty()) {
            throw new InputException("'" + name + "' is no quantity. Use a numeric setting's key, or one of "
                    + String.join(", ", new TreeSet<>(COMPUTED.keySet())) + ".");
        }
    }

    /** The largest change of the mask for amplitudes up to 10. */
    private double shapeChange() {
        double[] change = MaskStudy.of(now.with(MaskSettings.RANGE, SHAPE_RANGE))
                .repaired()
                .mask();
        Signals.addScaled(
                change,
                -1,
                MaskStudy.of(start.with(MaskSettings.RANGE, SHAPE_RANGE))
                        .repaired()
                        .mask());
        return Signals.peak(change);
    }

    private double naive(int dimension) {
        return Signals.peak(NaiveSearch.run(
                BoundSettings.psi(now), now.get(MaskSettings.LIPSCHITZ), dimension, now.whole(BoundSettings.SEED)));
    }

    private static RunRecord run(Settings settings) {
        return RunRecord.curvesOf(settings);
    }
}
