package lipsam.screen.compare;

import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lipsam.core.Numbers;
import lipsam.io.Table;
import lipsam.restore.Score;
import lipsam.restore.solver.Guarantee;
import lipsam.screen.Verdict;
import lipsam.setting.Settings;

/** The outcomes of an experiment so far, in the order of its plan. Immutable. */
public record Results(Settings settings, List<Outcome> outcomes, int pairs, int planned) {
    /** One method over all scenes. */
    public record Standing(Method method, List<Outcome> outcomes) {
        public double decibels() {
            return outcomes.stream().mapToDouble(Outcome::decibels).average().orElseThrow();
        }

        public boolean isGuaranteed() {
            return outcomes.stream().allMatch(outcome -> outcome.guarantee() != Guarantee.Kind.NONE);
        }

        /** The median over the scenes. */
        double lastStep() {
            return outcomes.stream().mapToDouble(Outcome::lastStep).sorted().toArray()[outcomes.size() / 2];
        }

        /** The median Δx over the scenes. A run that has settled keeps its last step. */
        public double[] steps() {
            int longest = outcomes.stream()
                    .mapToInt(outcome -> outcome.steps().length)
                    .max()
                    .orElseThrow();
            return IntStream.range(0, longest)
                    .mapToDouble(k -> outcomes.stream()
                            .mapToDouble(
                                    outcome -> k < outcome.steps().length ? outcome.steps()[k] : outcome.lastStep())
                            .sorted()
                            .toArray()[outcomes.size() / 2])
                    .toArray();
        }
    }

    public static Results none(Settings settings) {
        return new Results(settings.only(CompareSettings.ALL), List.of(), 1, 0);
    }

    public CompareSettings.Question question() {
        return settings.get(CompareSettings.QUESTION);
    }

    public Score score() {
        return Score.of(settings.get(CompareSettings.DAMAGE));
    }

    public boolean isComplete() {
        return planned > 0 && outcomes.size() == planned;
    }

    /** Only methods that have restored every scene, since means over different scenes do not compare. */
    public List<Standing> scores() {
        return outcomes.stream()
                .collect(Collectors.groupingBy(Outcome::method, LinkedHashMap::new, Collectors.toList()))
                .entrySet()
                .stream()
                .filter(entry -> entry.getValue().size() == pairs)
                .map(entry -> new Standing(entry.getKey(), entry.getValue()))
                .toList();
    }

    /** The best of each family, best first. */
    public List<Standing> best() {
        Set<String> seen = new HashSet<>();
        return scores().stream()
                .filter(score -> !Double.isNaN(score.decibels()))
                .sorted(Comparator.comparingDouble(Standing::decibels).reversed())
                .filter(score -> seen.add(score.method.family()))
                .toList();
    }

    public Verdict verdict() {
        List<Standing> best = best();
        Optional<Standing> guaranteed = best.stream()
                .filter(score -> score.isGuaranteed() && score.method.hasPrior())
                .findFirst();
        Optional<Standing> free =
                best.stream().filter(score -> !score.isGuaranteed()).findFirst();
        Optional<Standing> ridge =
                best.stream().filter(score -> !score.method.hasPrior()).findFirst();
        Optional<String> cost = guaranteed
                .flatMap(safe -> free.map(bold -> bold.decibels() - safe.decibels()))
                .map(loss -> loss > 0
                        ? Numbers.format("Here the guarantee costs %.2f dB.", loss)
                        : "Here the guarantee costs nothing.");
        String text = Stream.of(
                        cost,
                        describe("Best with a guarantee", guaranteed),
                        describe("Best without", free),
                        ridge.map(score -> Numbers.format("Ridge filter: %.2f dB.", score.decibels())))
                .flatMap(Optional::stream)
                .collect(Collectors.joining(" "));
        return new Verdict(
                Verdict.Tone.NEUTRAL,
                isComplete() ? "Observed" : "So far",
                text.isEmpty() ? "No method has restored every scene yet." : text);
    }

    public Table runsTable() {
        Table table = new Table(
                "method",
                "variant",
                "solver",
                "training_snr_db",
                "speech",
                "room",
                "guarantee",
                "status",
                "iterations",
                "last_step",
                score().key());
        outcomes.forEach(run -> table.add(
                run.method().family(),
                run.method().variant(),
                run.method().solver().id(),
                run.method().trainingSnrDb(),
                run.speech(),
                run.room(),
                run.guarantee().id(),
                run.status().id(),
                run.steps().length,
                run.lastStep(),
                run.decibels()));
        return table;
    }

    public Table summaryTable() {
        Table table = new Table(
                "method", "variant", "training_snr_db", "guaranteed", "mean_" + score().key(), "median_last_step");
        for (Standing score : scores()) {

            table.add(
                    score.method.family(),
                    score.method.variant(),
                    score.method.trainingSnrDb(),
                    score.isGuaranteed(),
                    score.decibels(),
                    score.lastStep());
        }
        return table;
    }

    private static Optional<String> describe(String role, Optional<Standing> score) {
        return score.map(found -> Numbers.format("%s: %.2f dB (%s).", role, found.decibels(), found.method.family()));
    }
}
