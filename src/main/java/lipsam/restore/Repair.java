package lipsam.restore;

import java.util.Optional;
import java.util.function.Supplier;
import lipsam.prior.Prior;
import lipsam.restore.damage.DamageKind;
import lipsam.restore.damage.Excerpt;
import lipsam.restore.damage.Remarks;
import lipsam.restore.damage.SceneSettings;
import lipsam.restore.solver.Descent;
import lipsam.restore.solver.SolverKind;
import lipsam.restore.solver.Tuning;
import lipsam.setting.Settings;
import lipsam.signal.Audio;

/**
 * How one kind of damage is to be found and repaired, in whatever recording it is given.
 *
 * @param settings the damage's own parameters
 * @param prior asked for only by a solver that has one; empty for that solver's default
 * @param stated the values that replace the solver's recommended ones
 * @param needsEvidence whether a {@link Chain} leaves it out unless the damage is evident
 */
public record Repair(
        DamageKind damage,
        Settings settings,
        SolverKind solver,
        Supplier<Optional<? extends Prior>> prior,
        Tuning stated,
        boolean needsEvidence) {

    /** By the default method, with no help. */
    public static Repair of(DamageKind damage) {
        return new Repair(damage, SceneSettings.UNAIDED, Descent.KIND, Optional::empty, Tuning.RECOMMENDED, false);
    }

    public Repair with(Settings own) {
        return new Repair(damage, own, solver, prior, stated, needsEvidence);
    }

    public Repair onlyIfEvident() {
        return new Repair(damage, settings, solver, prior, stated, true);
    }

    /** Finds the damage, and makes the solver for it. */
    public Restoration on(Excerpt recording, Optional<Audio> clean) {
        return Restoration.of(Scene.found(damage, recording, clean, settings, new Remarks()), solver, prior, stated);
    }
}
