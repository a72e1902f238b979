package lipsam.restore.damage;

import java.util.List;
import java.util.function.Predicate;
import lipsam.core.Named;
import lipsam.setting.Parameter;
import lipsam.setting.Settings;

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

    /** Whether it harms only some samples, and leaves the others as they were. It is then scored on those, and shown as a waveform. */
    default boolean isLocal() {
        return false;
    }

    /** Whether it needs an impulse response. */
    default boolean usesRoom() {
        return false;
    }

    /** The noise level that a simulation starts with. */
    default double usualNoiseDb() {
        return SceneSettings.DEFAULT_NOISE_DB;
    }

    /**
     * Whether a recording's noise is estimated, where its level is not stated.
     *
     * @param weightsAreStated whether the solver's weights are fixed, and do not follow from the noise
     */
    default boolean estimatesNoise(Settings settings, boolean weightsAreStated) {
        return true;
    }

    /** Damages clean sound. */
    Damage simulate(Excerpt clean, Settings settings, Remarks remarks);

    /** Finds the damage in a recording, and repairs nothing. It must be quick where there is none. */
    Damage find(Excerpt recording, Settings settings, Remarks remarks);
}
