package lipsam.restore.damage.box;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import lipsam.restore.damage.Conditions;
import lipsam.restore.damage.Damage;
import lipsam.restore.damage.DamageKind;
import lipsam.restore.damage.Excerpt;
import lipsam.restore.damage.Finding;
import lipsam.restore.damage.Histogram;
import lipsam.restore.damage.Remarks;
import lipsam.setting.Settings;
import lipsam.signal.Audio;

/**
 * Several kinds of damage in one box, and so in one repair. Repaired in turn, each would trust the samples that the next has
 * yet to mend.
 *
 * @param kinds in the order in which they are looked for
 */
public record SharedBox(List<BoxKind> kinds) implements DamageKind {
    public static SharedBox of(BoxKind... kinds) {
        return new SharedBox(List.of(kinds));
    }

    @Override
    public String name() {
        return "SAMPLES";
    }

    @Override
    public String label() {
        return "Damaged samples";
    }

    @Override
    public String help() {
        return kinds.stream().map(DamageKind::help).collect(Collectors.joining(" "));
    }

    @Override
    public String latex() {
        return "F_0:\\ l_t\\leq x_t\\leq u_t";
    }

    @Override
    public Conditions.Fit fit() {
        return Conditions.Fit.EXACT;
    }

    @Override
    public boolean isLocal() {
        return true;
    }

    @Override
    public List<Control> controls() {
        return kinds.stream().flatMap(kind -> kind.controls().stream()).toList();
    }

    /** Does each damage in turn, and then finds them as in a recording. */
    @Override
    public Damage simulate(Excerpt clean, Settings settings, Remarks remarks) {
        Excerpt damaged = clean;
        for (BoxKind kind : kinds) {
            damaged = damaged.mended(
                    kind.simulate(damaged, settings, new Remarks()).observed());
        }
        return find(damaged, settings, remarks);
    }

    @Override
    public Damage find(Excerpt recording, Settings settings, Remarks remarks) {
        Audio observed = recording.audio();
        List<Box> boxes = new ArrayList<>(Collections.nCopies(observed.channelCount(), Box.lost(List.of())));
        List<Finding> parts = new ArrayList<>();
        for (BoxKind kind : kinds) {
            Marks marks = kind.mark(recording, channel -> boxes.get(channel).damaged(), settings, remarks);
            if (!marks.isEmpty()) {
                parts.add(new Finding(kind, Boxes.damage(observed, marks)));
                for (int channel = 0; channel < boxes.size(); channel++) {
                    boxes.set(channel, boxes.get(channel).with(marks.boxes().get(channel)));
                }
            }
        }
        return Boxes.damage(
                observed,
                new Marks(
                        List.copyOf(boxes),
                        summary(parts),
                        () -> window(observed, parts),
                        new Parts(List.copyOf(parts))));
    }

    private static String summary(List<Finding> parts) {
        return parts.isEmpty()
                ? "No damaged samples were found, so the sound is unchanged."
                : parts.stream().map(Finding::summary).collect(Collectors.joining(" "));
    }

    /** The longest that any part asks for, since a gap must fit into it. */
    private static int window(Audio observed, List<Finding> parts) {
        return parts.stream()
                .mapToInt(part -> part.damage().conditions().window())
                .max()
                .orElseGet(() -> WindowChoice.forGaps(observed));
    }

    private record Parts(List<Finding> parts) implements Damage.Details {
        @Override
        public List<Double> levels(int channel) {
            return parts.stream()
                    .flatMap(part -> part.damage().details().levels(channel).stream())
                    .toList();
        }

        @Override
        public Optional<Histogram> histogram(int channel) {
            return parts.stream()
                    .flatMap(part -> part.damage().details().histogram(channel).stream())
                    .findFirst();
        }
    }
}
