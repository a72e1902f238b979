package lipsam.setting;

import java.util.List;
import lipsam.core.InputException;

/** A list of stretches of time, in seconds. */
public record IntervalsParameter(String key, String label, String help)
        implements Parameter<List<IntervalsParameter.Stretch>> {
    /** From {@code start} up to {@code end}. */
    public record Stretch(double start, double end) {}

    @Override
    public List<Stretch> initial() {
        return List.of();
    }

    @Override
    public void check(List<Stretch> stretches) {
        if (!stretches.stream()
                .allMatch(each -> each.start >= 0 && each.end > each.start && Double.isFinite(each.end))) {
            throw new InputException("Each must start at 0 s or later, and end after its start.");
        }
    }
}
