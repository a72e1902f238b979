package lipsam.restore.damage;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Collects what the user should be told: notes of what was done, and warnings of what may spoil the result. */
public final class Remarks {
    private final Set<String> notes = new LinkedHashSet<>();
    private final Set<String> warnings = new LinkedHashSet<>();

    public void note(String sentence) {
        notes.add(sentence);
    }

    public void warn(String sentence) {
        warnings.add(sentence);
    }

    public void addAll(Remarks more) {
        notes.addAll(more.notes);
        warnings.addAll(more.warnings);
    }

    public List<String> notes() {
        return List.copyOf(notes);
    }

    public List<String> warnings() {
        return List.copyOf(warnings);
    }
}
