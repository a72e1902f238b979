package lipsam.screen.explore;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lipsam.core.Evidence;
import lipsam.screen.Verdict;
import lipsam.screen.quantity.Lineup;
import lipsam.screen.quantity.Quantity;
import lipsam.screen.quantity.Settling;
import lipsam.signal.Span;

/** What a map shows, in sentences that are made the same way for every map. */
public record Summary(Survey survey) {
    /** Values that agree to this share are the same but for rounding. */
    private static final double SAME = 1e-9;

    public Verdict verdict() {
        Plan plan = survey.plan();
        if (survey.isComplete() && survey.known().allMatch(Cell::isRefused)) {
            return new Verdict(Verdict.Tone.BAD, "Cannot use", String.join(" ", warnings()));
        }
        List<String> warnings = warnings();
        String text = (String.join(" ", warnings) + " " + findings()).strip();
        Evidence evidence = plan.shown().evidence();
        String badge =
                evidence == Evidence.PROVEN && !survey.known().allMatch(Cell::isProven) ? "computed" : evidence.word();
        return new Verdict(
                warnings.isEmpty() ? Verdict.Tone.NEUTRAL : Verdict.Tone.CAUTION,
                survey.isComplete() ? capital(badge) : "So far",
                text.isEmpty() && !survey.isComplete() ? "Computing the corners…" : text);
    }

    /** A curve shows its own extremes at a glance, so they come only if there is nothing to say of its guarantee. */
    public String findings() {
        Optional<String> extremes =
                survey.plan().y().isPresent() || guarantee().isEmpty() ? extremes() : Optional.empty();
        return Stream.of(extremes, guarantee(), settling())
                .flatMap(Optional::stream)
                .collect(Collectors.joining(" "));
    }

    /** What may mislead a reader of the picture. */
    public List<String> warnings() {
        Plan plan = survey.plan();
        List<String> warnings = new ArrayList<>();
        if (plan.subject().solves()
                && plan.settings().get(ExploreSettings.METHODS) == Lineup.RIVAL
                && plan.variants().size() == 1) {
            warnings.add("No model is chosen as the rival.");
        }
        List<Cell> refused = survey.known().filter(Cell::isRefused).toList();
        if (!refused.isEmpty()) {
            warnings.add((refused.size() == plan.size()
                            ? "Every cell was refused"
                            : refused.size() + (refused.size() == 1 ? " cell was refused" : " cells were refused"))
                    + ": " + refused.get(0).refusal());
        }
        if (!survey.isComplete() || refused.size() == plan.size()) {
            return warnings;
        }
        if (survey.known().noneMatch(cell -> Double.isFinite(cell.value(plan.shown())))) {
            warnings.add(plan.nameOf(plan.shown()) + " has no finite value anywhere on this map."
                    + " A score needs a reference, and a bound or a rate needs a theorem that applies.");
            return warnings;
        }
        for (int axis = 0; axis < plan.axes().size(); axis++) {
            if (isFlatAlong(axis)) {
                warnings.add(plan.axes().get(axis).setting().label() + " makes no difference to this quantity here.");
            }
        }
        return warnings;
    }

    /** Of the method that is chosen now: its best value, and beside it the best that is proven, the knee, or the worst. */
    private Optional<String> extremes() {
        Plan plan = survey.plan();
        List<Cell> own = survey.known(plan.ownVariant());
        boolean ranked = plan.shown().sense() != 0;
        int sense = ranked ? plan.shown().sense() : 1;
        String whose = plan.variants().size() > 1
                ? " for " + plan.variants().get(plan.ownVariant()).shortLabel()
                : "";
        return survey.extreme(own.stream(), sense)
                .filter(best -> !plan.shown().is(Quantity.Trait.YES_OR_NO)
                        && own.stream()
                                .anyMatch(cell ->
                                        !cell.isRefused() && !value(cell).equals(value(best))))
                .map(best -> (ranked ? "Best" : "Highest") + whose + ": " + at(best)
                        + survey.best(own.stream().filter(cell -> cell.isProven() && !best.isProven()))
                                .map(proven -> ", but only " + value(proven) + " where it is proven")
                                .or(() -> knee(best))
                                .or(() -> survey.extreme(own.stream(), -sense)
                                        .map(worst -> (ranked ? ". Worst: " : ". Lowest: ") + at(worst)))
                                .orElse("")
                        + ".");
    }

    private Optional<String> knee(Cell best) {
        return TradeOff.of(survey)
                .flatMap(both -> both.knee()
                        .map(cell -> ", where " + survey.plan().nameOf(both.cost()) + " is "
                                + both.cost().worded(best.value(both.cost()))
                                + ". The front's knee keeps " + value(cell) + " for "
                                + both.cost().worded(cell.value(both.cost()))
                                + ", at " + survey.plan().worded(cell.place())));
    }

    /** Where it is proven, if that is only in part. */
    private Optional<String> guarantee() {
        List<Cell> own = survey.known(survey.plan().ownVariant());
        return Optional.of(own)
                .filter(cells -> cells.stream().anyMatch(Cell::isProven)
                        && cells.stream().anyMatch(cell -> cell.guarantee().equals(Optional.of(false))))
                .map(cells -> "Proven " + where(cells, Cell::isProven) + ".");
    }

    /** Where runs settled, unless all did. Of more than two methods, there is room for only the one chosen now. */
    private Optional<String> settling() {
        Plan plan = survey.plan();
        int count = plan.variants().size();
        return survey.known().allMatch(cell -> cell.settling().isEmpty() || cell.ended(Settling.Fate.SETTLED))
                ? Optional.empty()
                : Optional.of(IntStream.range(0, count)
                        .filter(variant -> count == 2 || variant == plan.ownVariant())
                        .mapToObj(variant ->
                                (count == 1 ? "" : plan.variants().get(variant).shortLabel() + " ")
                                        + where(survey.known(variant), cell -> cell.ended(Settling.Fate.SETTLED)))
                        .collect(Collectors.joining(", ", count == 1 ? "Seen to settle " : "Seen to settle: ", ".")));
    }

    /** On a heat map as a share, and on a curve by the ends of the longest stretch. */
    private String where(List<Cell> cells, Predicate<Cell> holds) {
        BitSet found = new BitSet();
        IntStream.range(0, cells.size()).filter(i -> holds.test(cells.get(i))).forEach(found::set);
        if (found.isEmpty() || found.cardinality() == cells.size()) {
            return found.isEmpty() ? "nowhere" : "everywhere";
        }
        if (survey.plan().y().isPresent()) {
            return "in " + Math.max(1, Math.min(99, Math.round(100.0 * found.cardinality() / cells.size())))
                    + "\u00a0% of the cells";
        }
        Axis x = survey.plan().x();
        Span longest = Collections.max(Span.runsOf(found), Comparator.comparingInt(Span::length));
        String from = x.worded(cells.get(longest.start()).place().get(0));
        String to = x.worded(cells.get(longest.end() - 1).place().get(0));
        String stretch = longest.start() == 0
                ? "up to " + x.symbol() + " = " + to
                : "from " + x.symbol() + " = " + from + (longest.end() == cells.size() ? " on" : " to " + to);
        int others = found.cardinality() - longest.length();
        return stretch + (others == 0 ? "" : " (and in " + others + " more)");
    }

    /** Whether the cells that differ only on this axis all have the same value. */
    private boolean isFlatAlong(int axis) {
        Quantity shown = survey.plan().shown();
        Collection<List<Cell>> lines = survey.known()
                .filter(cell -> !cell.isRefused())
                .collect(Collectors.groupingBy(cell -> List.of(
                        cell.variant().label(),
                        cell.place().size() == 1 ? 0.0 : cell.place().get(1 - axis))))
                .values();
        return lines.stream().anyMatch(line -> line.size() > 1)
                && lines.stream()
                        .allMatch(line -> line.stream().allMatch(cell -> {
                            double first = line.get(0).value(shown);
                            return Double.compare(first, cell.value(shown)) == 0
                                    || Math.abs(first - cell.value(shown)) < SAME * Math.abs(first);
                        }));
    }

    private String at(Cell cell) {
        return value(cell) + " at " + survey.plan().worded(cell.place());
    }

    private String value(Cell cell) {
        return survey.plan().shown().worded(cell.value(survey.plan().shown()));
    }

    private static String capital(String word) {
        return word.substring(0, 1).toUpperCase(Locale.ROOT) + word.substring(1);
    }
}
