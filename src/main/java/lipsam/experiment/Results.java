package lipsam.experiment;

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
import lipsam.recovery.Guarantee;
import lipsam.recovery.SolverKind;
import lipsam.setting.Settings;
import lipsam.study.CompareSettings;
import lipsam.study.Verdict;

/** The outcomes of an experiment so far, in the order of its plan. Immutable. */
public record Results(Settings settings, List<Outcome> outcomes, int pairs, int planned) {
    /** One method over all scenes. */
    public record Score(Method method, List<Outcome> outcomes) {
        public double siSnr() {
            return outcomes.stream().mapToDouble(Outcome::siSnr).average().orElseThrow();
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

    public boolean isComplete() {
        return planned > 0 && outcomes.size() == planned;
    }

    /** Only methods that have restored every scene, since means over different scenes do not compare. */
    public List<Score> scores() {
        return outcomes.stream()
                .collect(Collectors.groupingBy(Outcome::method, LinkedHashMap::new, Collectors.toList()))
                .entrySet()
                .stream()
                .filter(entry -> entry.getValue().size() == pairs)
                .map(entry -> new Score(entry.getKey(), entry.getValue()))
                .toList();
    }

    /** The best of each family, best first. */
    public List<Score> best() {
        Set<String> seen = new HashSet<>();
        return scores().stream()
                .filter(score -> !Double.isNaN(score.siSnr()))
                .sorted(Comparator.comparingDouble(Score::siSnr).reversed())
                .filter(score -> seen.add(score.method.family()))
                .toList();
    }

    public Verdict verdict() {
        List<Score> best = best();
        Optional<Score> guaranteed = best.stream()
                .filter(score -> score.isGuaranteed() && score.method.solver() != SolverKind.RIDGE)
                .findFirst();
        Optional<Score> free =
                best.stream().filter(score -> !score.isGuaranteed()).findFirst();
        Optional<Score> ridge = best.stream()
                .filter(score -> score.method.solver() == SolverKind.RIDGE)
                .findFirst();
        String text = Stream.of(
                        describe("Best with a guarantee", guaranteed),
                        describe("Best without", free),
                        ridge.map(score -> Numbers.format("Ridge filter: %.2f dB.", score.siSnr())))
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
                "si_snr");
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
                run.siSnr()));
        return table;
    }

    public Table summaryTable() {
        Table table =
                new Table("method", "variant", "training_snr_db", "guaranteed", "mean_si_snr", "median_last_step");
        for (Score score : scores()) {

            table.add(
                    score.method.family(),
                    score.method.variant(),
                    score.method.trainingSnrDb(),
                    score.isGuaranteed(),
                    score.siSnr(),
                    score.lastStep());
        }
        return table;
    }

    private static Optional<String> describe(String role, Optional<Score> score) {
        return score.map(found -> Numbers.format("%s: %.2f dB (%s).", role, found.siSnr(), found.method.family()));
    }
}
