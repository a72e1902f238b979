package lipsam.screen.explore;

import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lipsam.screen.quantity.Quantity;
import lipsam.screen.quantity.Settling;
import lipsam.screen.quantity.Subjects;

/** What is known of one cell, in words. */
public record CellWords(Plan plan, Cell cell) {
    /** Such as "γ = 0.001, α = 10". */
    public String place() {
        return plan.worded(cell.place());
    }

    /** The place, and the method if the map has several. */
    public String placeAndMethod() {
        return place()
                + (plan.variants().size() == 1 ? "" : "  ·  " + cell.variant().shortLabel());
    }

    /** A line for each quantity, and one for the guarantee and how the run ended. */
    public String text() {
        if (cell.isRefused()) {
            return "Refused: " + cell.refusal();
        }
        String standing = Stream.of(
                        cell.guarantee().map(holds -> holds ? "The guarantee holds." : "No guarantee."),
                        cell.settling().map(CellWords::ending))
                .flatMap(Optional::stream)
                .collect(Collectors.joining(" "));
        return plan.drawn().stream().map(quantity -> line(quantity) + "\n").collect(Collectors.joining()) + standing;
    }

    /** With what a theorem gives in its place, if one applies. */
    private String line(Quantity quantity) {
        return reading(quantity)
                + (Double.isNaN(cell.provenFor(quantity))
                        ? ""
                        : "  ·  "
                                + reading(Subjects.quantity(quantity.provenBy().orElseThrow())));
    }

    private String reading(Quantity quantity) {
        return plan.nameOf(quantity) + ": " + quantity.worded(cell.value(quantity));
    }

    private static String ending(Settling run) {
        String when = switch (run.fate()) {
            case SETTLED -> " by iteration " + Math.round(run.iterations());
            case KEPT_MOVING -> " until it was stopped";
            case DIVERGED -> "";
        };
        return "Observed: " + run.fate().label() + when + ".";
    }
}
