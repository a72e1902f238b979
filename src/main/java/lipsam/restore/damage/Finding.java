package lipsam.restore.damage;

import java.util.Optional;
import lipsam.signal.Audio;

/** A damage that a recording plainly has. {@code inspect}, the window and a chain of repairs all go by the same evidence. */
public record Finding(DamageKind kind, Damage damage) {

    public static Optional<Finding> of(DamageKind kind, Audio recording) {
        return recording.loudness() > 0
                ? Optional.of(kind.find(Excerpt.of(recording), SceneSettings.UNAIDED, new Remarks()))
                        .filter(Damage::isEvident)
                        .map(damage -> new Finding(kind, damage))
                : Optional.empty();
    }

    public String summary() {
        return damage.summary();
    }
}
