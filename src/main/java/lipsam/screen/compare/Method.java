package lipsam.screen.compare;

import lipsam.prior.ModelKind;
import lipsam.restore.solver.SolverKind;
import lipsam.setting.Settings;

/**
 * One way to restore.
 *
 * @param family what it competes with: of each family, the best member is marked
 * @param variant what tells it from the rest of its family
 * @param settings Restore's method parameters
 */
public record Method(
        String family, String variant, SolverKind solver, ModelKind kind, double trainingSnrDb, Settings settings) {
    /** False for the baseline, which does not iterate. */
    public boolean hasPrior() {
        return solver.prior() != SolverKind.Uses.NONE;
    }
}
