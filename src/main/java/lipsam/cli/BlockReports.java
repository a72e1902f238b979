package lipsam.cli;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lipsam.restore.Score;
import lipsam.restore.TracePoint;
import lipsam.restore.damage.DamageKind;
import lipsam.restore.damage.Remarks;
import lipsam.restore.solver.Measures;
import lipsam.restore.solver.Status;
import org.jspecify.annotations.Nullable;

/** Makes one report of a step from those of its blocks. What it says of the run is true of every block. */
final class BlockReports {
    /** A block's report, and the second at which the block starts. */
    private record Placed(double start, StepReport report) {}

    private final DamageKind damage;
    private final int blocks;
    private final List<Placed> all = new ArrayList<>();
    private boolean doubtful;

    BlockReports(DamageKind damage, int blocks) {
        this.damage = damage;
        this.blocks = blocks;
    }

    void add(double start, ChainReport block) {
        block.steps.forEach(step -> all.add(new Placed(start, step)));
        doubtful |= !block.doubtful.isEmpty();
    }

    /** @param optional whether the step is left out of the report if it changed nothing */
    void addTo(ChainReport done, boolean optional, Optional<LongScore.Tally> tally) {
        List<Placed> changed =
                all.stream().filter(block -> block.report.changed()).toList();
        if (all.isEmpty() || (optional && changed.isEmpty())) {
            (doubtful ? done.doubtful : done.absent).add(damage);
            return;
        }
        List<Placed> speaking = changed.isEmpty() ? all : changed;
        List<StepReport> reports = speaking.stream().map(Placed::report).toList();
        Remarks remarks = remarks(speaking, !changed.isEmpty());
        Score score = Score.of(damage);
        List<TracePoint> trace =
                trace(reports, tally.map(sums -> sums.after(score)).orElse(Double.NaN));
        Map<String, Number> facts = facts(reports);
        Map<String, @Nullable Object> values =
                new LinkedHashMap<>(weakest(reports).values());
        values.putAll(facts);
        values.putAll(StepReport.endOf(trace, score));
        tally.ifPresent(sums -> {
            values.replace("observed_si_snr", sums.observedSiSnr());
            values.put("lag", sums.lag());
        });
        values.put("status", status(reports).id());
        done.add(new StepReport(
                damage,
                values,
                facts,
                weakest(reports).guarantee(),
                status(reports),
                remarks,
                trace,
                !changed.isEmpty()));
    }

    static String foundIn(DamageKind damage, int count, int blocks) {
        return damage.label() + ": found in " + (count == blocks ? "all" : count + " of the") + " " + blocks
                + " blocks.";
    }

    private static StepReport weakest(List<StepReport> reports) {
        return Collections.max(
                reports, Comparator.comparing(report -> report.guarantee().kind()));
    }

    private static Status status(List<StepReport> reports) {
        return Collections.min(reports.stream().map(StepReport::status).toList());
    }

    /** A share is of the whole recording. Any other figure is that of the middle block, when they are put in its order. */
    private Map<String, Number> facts(List<StepReport> reports) {
        Map<String, Number> facts = new TreeMap<>();
        for (String key : reports.get(0).facts().keySet()) {
            List<Number> figures = reports.stream()
                    .flatMap(report -> Stream.ofNullable(report.facts().get(key)))
                    .sorted(Comparator.comparingDouble(Number::doubleValue))
                    .toList();
            facts.put(
                    key,
                    key.endsWith("_share")
                            ? (Number) (figures.stream()
                                            .mapToDouble(Number::doubleValue)
                                            .sum()
                                    / blocks)
                            : figures.get((figures.size() - 1) / 2));
        }
        return facts;
    }

    /** The blocks side by side, as the pieces of one run are. Only the end has a score. */
    private static List<TracePoint> trace(List<StepReport> reports, double score) {
        int length =
                reports.stream().mapToInt(report -> report.trace().size()).max().orElseThrow();
        return IntStream.range(0, length)
                .mapToObj(iteration -> new TracePoint(
                        iteration,
                        reports.stream()
                                .map(StepReport::trace)
                                .map(own -> iteration < own.size()
                                        ? own.get(iteration).measures()
                                        : own.get(own.size() - 1).measures().atRest())
                                .reduce(Measures::and)
                                .orElseThrow(),
                        iteration == length - 1 ? score : Double.NaN))
                .toList();
    }

    private Remarks remarks(List<Placed> speaking, boolean found) {
        Remarks remarks = new Remarks();
        if (found) {
            remarks.note(foundIn(damage, speaking.size(), blocks));
        }
        gather(speaking, Remarks::notes, remarks::note);
        gather(speaking, Remarks::warnings, remarks::warn);
        return remarks;
    }

    /** Sentences that differ only in their figures are said once, as the first block said it. */
    private void gather(List<Placed> speaking, Function<Remarks, List<String>> sentences, Consumer<String> say) {
        Map<String, List<Map.Entry<Double, String>>> alike = new LinkedHashMap<>();
        for (Placed block : speaking) {
            for (String sentence : sentences.apply(block.report.remarks())) {
                alike.computeIfAbsent(sentence.replaceAll("[\\d.e-]*\\d", ""), any -> new ArrayList<>())
                        .add(Map.entry(block.start, sentence));
            }
        }
        for (List<Map.Entry<Double, String>> group : alike.values()) {
            String first = group.get(0).getValue();
            boolean everywhere = group.size() == all.size()
                    && group.stream().allMatch(each -> each.getValue().equals(first));
            say.accept(
                    everywhere
                            ? first
                            : "In the block from "
                                    + Progress.clockTime(group.get(0).getKey())
                                    + (group.size() > 1 ? ", and similarly in " + (group.size() - 1) + " more: " : ": ")
                                    + first);
        }
    }
}
