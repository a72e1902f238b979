package lipsam.restore.damage;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import lipsam.core.Named;
import lipsam.setting.Parameter;
import lipsam.setting.Settings;
import lipsam.signal.Audio;

/** A kind of damage. {@code Damages} lists them. */
public interface DamageKind extends Named {
    /** A parameter, and when its control is shown. A rare one is folded away. */
    record Control(Parameter<?> parameter, Predicate<Settings> applies, boolean rare) {
        public static Control common(Parameter<?> parameter, Predicate<Settings> applies) {
            return new Control(parameter, applies, false);
        }

        public static Control rare(Parameter<?> parameter, Predicate<Settings> applies) {
            return new Control(parameter, applies, true);
        }
    }

    /** A sentence for the tooltip. */
    String help();

    /** F₀, typeset. */
    String latex();

    Conditions.Fit fit();

    /** The parameters that it reads, beyond those of every scene. */
    List<Control> controls();

    /** Whether it works on every channel at the file's own rate, rather than on one channel at the paper's. */
    default boolean keepsFormat(Settings settings) {
        return true;
    }

    /** Damages clean sound. */
    Damage simulate(Excerpt clean, Settings settings, Remarks remarks);

    /** Finds the damage in a recording. */
    Damage find(Excerpt recording, Settings settings, Remarks remarks);

    /** What a quick look at an unknown file finds of this damage, in a sentence. */
    default Optional<String> notice(Audio audio) {
        return Optional.empty();
    }
}
