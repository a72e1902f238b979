package lipsam.screen.continuity;

import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lipsam.chart.Chart;
import lipsam.chart.Scale;
import lipsam.io.sound.Mixer;
import lipsam.prior.trial.Budget;
import lipsam.prior.trial.Ceiling;
import lipsam.screen.Verdict;
import lipsam.screen.continuity.TrialSettings.View;
import lipsam.setting.Settings;
import lipsam.signal.Audio;
import lipsam.signal.Signals;

/**
 * All that one view of the real networks shows at one moment.
 *
 * @param charts by name
 * @param notes a few sentences for each side
 */
public record TrialPage(TrialStudy study, View view, Map<String, Chart> charts, List<String> notes, Verdict verdict) {
    /** The names of a view's plots, row by row. */
    public static List<List<String>> rows(View view) {
        return switch (view) {
            case RACE ->
                List.of(
                        List.of("climb", "rival-climb"),
                        List.of("change-in", "change-out", "rival-change-in", "rival-change-out"));
            case LOUDNESS ->
                List.of(
                        List.of("loudness", "quality"),
                        List.of("sound-in", "sound-out", "rival-sound-in", "rival-sound-out"));
            case BUDGET -> List.of(List.of("budget", "rival-budget"));
        };
    }

    public static List<String> names(View view) {
        return rows(view).stream().flatMap(List::stream).toList();
    }

    /** With every search run to its end. */
    public static TrialPage of(Settings settings, View view) {
        TrialStudy study = TrialStudy.of(settings);
        return switch (view) {
            case RACE -> race(study);
            case LOUDNESS -> loudness(study, new LoudnessSweep(study).finish());
            case BUDGET -> budget(study);
        };
    }

    public static TrialPage race(TrialStudy study) {
        return page(
                study,
                View.RACE,
                Stream.concat(
                        Stream.of(TrialFigures.climb(study, 0), TrialFigures.climb(study, 1)),
                        inOneRow(TrialFigures.changes(study))),
                study.sides().stream().map(TrialWords::race).toList(),
                Stream.empty());
    }

    public static TrialPage loudness(TrialStudy study, LoudnessSweep sweep) {
        List<Chart> sounds = Stream.of(0, 1)
                .flatMap(side -> Stream.of(false, true).map(output -> TrialFigures.speech(study, side, output)))
                .toList();
        return page(
                study,
                View.LOUDNESS,
                Stream.concat(
                        Stream.of(TrialFigures.loudness(study, sweep), TrialFigures.quality(study, sweep)),
                        inOneRow(sounds)),
                List.of(TrialWords.loudness(study, 0), TrialWords.loudness(study, 1)),
                sweep.curves.stream()
                        .flatMap(curve -> curve.points().values().stream()
                                .map(ratio -> Observation.of(curve.contestant(), ratio))));
    }

    /** Until the race has finished, its plots wait. Then this searches every part. */
    public static TrialPage budget(TrialStudy study) {
        if (!study.isFinished()) {
            return waitingForBudget(study);
        }
        List<Budget> budgets = List.of(study.budget(0), study.budget(1));
        List<Standing> sides = study.sides();
        return page(
                study,
                View.BUDGET,
                Stream.of(0, 1).map(side -> TrialFigures.budget(sides.get(side), budgets.get(side))),
                Stream.of(0, 1)
                        .map(side -> TrialWords.budget(sides.get(side), budgets.get(side)))
                        .toList(),
                Stream.of(0, 1)
                        .flatMap(side -> budgets.get(side).parts().stream()
                                .map(part -> new Observation(
                                        part.name() + " of "
                                                + sides.get(side).contestant().name(),
                                        part.ceiling(),
                                        part.observed()))));
    }

    public static TrialPage waitingForBudget(TrialStudy study) {
        return page(
                study,
                View.BUDGET,
                study.sides().stream()
                        .map(side -> new Chart(
                                        side.contestant().name(), Scale.linear("ratio", 0, 1), Scale.linear("", 0, 1))
                                .using(Chart.Option.NO_Y_AXIS)
                                .saying("Searching each part…")),
                List.of("", ""),
                Stream.empty());
    }

    /** One of this view's. */
    public Chart chart(String name) {
        return Objects.requireNonNull(charts.get(name), name);
    }

    /**
     * What goes into a side's model and what comes out, at the one gain that they are played at. Speech is as loud as it
     * is, so that silence stays silent. A change is turned up until it can be heard.
     */
    public List<Audio> sounds(int side) {
        return view == View.LOUDNESS
                ? Mixer.atOneGain(study.inputAndOutput(side), Signals.LEVEL)
                : Mixer.atOneGain(study.changes(side), 0);
    }

    /** A ratio that was found, and the ceiling that it must stay under. */
    private record Observation(String what, Ceiling ceiling, double ratio) {
        static Observation of(Contestant contestant, double ratio) {
            return new Observation(contestant.name(), contestant.defendant().ceiling(), ratio);
        }

        Optional<Verdict> breach() {
            return TrialWords.breach(what, ceiling, ratio)
                    .map(text -> new Verdict(Verdict.Tone.BAD, ceiling.isProven() ? "Bug" : "Estimate broken", text));
        }
    }

    /** @param others what the view has observed besides the race */
    private static TrialPage page(
            TrialStudy study, View view, Stream<Chart> charts, List<String> notes, Stream<Observation> others) {
        Iterator<String> names = names(view).iterator();
        Map<String, Chart> named = new HashMap<>();
        charts.forEach(chart -> named.put(names.next(), chart));
        Verdict verdict = Stream.concat(
                        study.sides().stream()
                                .map(side ->
                                        new Observation(side.contestant().name(), side.ceiling(), side.observed())),
                        others)
                .flatMap(observation -> observation.breach().stream())
                .findFirst()
                .orElseGet(() -> TrialWords.verdict(study));
        return new TrialPage(study, view, named, notes, verdict);
    }

    /** Each side's two spectrograms share an axis on the left and a colour bar on the right. */
    private static Stream<Chart> inOneRow(List<Chart> spectrograms) {
        return IntStream.range(0, spectrograms.size())
                .mapToObj(i -> i % 2 == 0
                        ? spectrograms.get(i).using(Chart.Option.NO_COLOUR_BAR)
                        : spectrograms.get(i).besideAnother());
    }
}
