package lipsam.setting;

import java.util.List;
import lipsam.core.InputException;

/**
 * A short list of whole settings, such as the pinned runs.
 *
 * @param stored the parameters that each of them holds
 */
public record SnapshotsParameter(String key, String label, int most, List<Parameter<?>> stored, String help)
        implements Parameter<List<Settings>> {
    @Override
    public List<Settings> initial() {
        return List.of();
    }

    @Override
    public void check(List<Settings> snapshots) {
        if (snapshots.size() > most) {
            throw new InputException("At most " + most + " can be kept. Remove one first.");
        }
    }
}
