package lipsam.screen.continuity;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.stream.Stream;
import lipsam.core.Cancellation;
import lipsam.core.Cores;
import lipsam.core.Memo;
import lipsam.io.Picks;
import lipsam.io.model.ShippedModels;
import lipsam.prior.ModelKind;
import lipsam.screen.SpeechExcerpt;
import lipsam.setting.Settings;
import lipsam.signal.Signals;

/**
 * The steepest ratio at each loudness, with the speech held still, for the five shipped denoisers and the two in the
 * race. A curve is remembered as far as it got, so a new sweep goes on where the last one was cancelled.
 */
public final class LoudnessSweep {
    /** In dB, from coarse to fine. */
    private static final List<Double> LOUDNESSES = List.of(0.0, -120.0, 40.0, -40.0, -80.0, -20.0, 20.0, -60.0, -100.0);

    private static final Memo<Object, NavigableMap<Double, Double>> FOUND = new Memo<>(32);

    /** A gain needs no search, so it is taken every 2.5 dB. */
    static final double[] FINE_LOUDNESSES = Signals.evenly(
            TrialSettings.LOUDNESS.slider().low(),
            TrialSettings.LOUDNESS.slider().high(),
            65);

    private static final Memo<Object, double[]> GAINS = new Memo<>(8);

    final List<Curve> curves;

    private final Object sound;
    private final SpeechExcerpt speech;
    private final int seed;

    /** Its ratios fill in, by loudness. */
    record Curve(Contestant contestant, NavigableMap<Double, Double> points) {}

    public LoudnessSweep(TrialStudy study) {
        Settings settings = study.settings();
        sound = Picks.key(settings, TrialSettings.SOUND);
        speech = Race.speechOf(settings);
        seed = settings.whole(TrialSettings.SEED);
        Map<Object, Contestant> distinct = new LinkedHashMap<>();
        Stream.concat(
                        ModelKind.DENOISERS.stream().map(ShippedModels::source).map(Contestant::of),
                        study.sides().stream()
                                .map(Standing::contestant)
                                .flatMap(racer -> Stream.concat(racer.unrepaired().stream(), Stream.of(racer))))
                .forEach(contestant -> distinct.putIfAbsent(contestant.key(), contestant));
        curves = distinct.values().stream()
                .map(each -> new Curve(each, FOUND.get(List.of(sound, each.key()), ConcurrentSkipListMap::new)))
                .toList();
    }

    public boolean isFinished() {
        return LOUDNESSES.stream().allMatch(loudness -> lacking(loudness).isEmpty());
    }

    /** Adds the next point to a few curves, one for each core. */
    public void advance() {
        Cancellation.check();
        LOUDNESSES.stream()
                .filter(loudness -> !lacking(loudness).isEmpty())
                .findFirst()
                .ifPresent(loudness -> {
                    SpeechExcerpt heard = speech.louderBy(loudness);
                    List<Curve> lacking = lacking(loudness);
                    Cores.each(Math.min(Cores.COUNT, lacking.size()), i -> {
                        Contestant model = lacking.get(i).contestant;
                        double ratio = model.defendant()
                                .climb(heard.noisy(), false, seed)
                                .finish()
                                .observed();
                        lacking.get(i).points.put(loudness, ratio);
                    });
                });
    }

    public LoudnessSweep finish() {
        while (!isFinished()) {
            advance();
        }
        return this;
    }

    /** By how many decibels a model lowers the error, at each of {@link #FINE_LOUDNESSES}. */
    double[] gains(Contestant model) {
        return GAINS.get(
                List.of(sound, model.key()),
                () -> Signals.map(FINE_LOUDNESSES, loudness -> model.denoisingGain(speech.louderBy(loudness))));
    }

    Curve curveOf(Contestant contestant) {
        return curves.stream()
                .filter(curve -> curve.contestant.key().equals(contestant.key()))
                .findFirst()
                .orElseThrow();
    }

    private List<Curve> lacking(double loudness) {
        return curves.stream()
                .filter(curve -> !curve.points.containsKey(loudness))
                .toList();
    }
}
