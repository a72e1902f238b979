package lipsam.api;

import java.util.List;
import java.util.Optional;
import lipsam.prior.Prior;
import lipsam.restore.Chain;
import lipsam.restore.damage.DamageKind;
import lipsam.restore.damage.SceneSettings;
import lipsam.restore.damage.noise.NoiseDamage;
import lipsam.restore.solver.SolverKind;
import lipsam.restore.solver.Solvers;
import lipsam.restore.solver.Tuning;
import lipsam.setting.NumberParameter;
import lipsam.setting.Settings;

/**
 * One step of a {@link Repair}, with what the caller has stated of it so far.
 *
 * @param statesNoise whether the settings hold the caller's noise level
 */
record Plan(
        DamageKind damage,
        Settings settings,
        boolean statesNoise,
        Optional<SolverKind> solver,
        Optional<Prior> prior,
        Tuning stated,
        boolean needsEvidence) {
    Plan(DamageKind damage, Settings settings, boolean needsEvidence) {
        this(damage, settings, false, Optional.empty(), Optional.empty(), Tuning.RECOMMENDED, needsEvidence);
    }

    Plan withNoise(double decibels) {
        return new Plan(
                damage, settings.with(SceneSettings.NOISE, decibels), true, solver, prior, stated, needsEvidence);
    }

    Plan withSolver(SolverKind kind) {
        return new Plan(damage, settings, statesNoise, Optional.of(kind), prior, stated, needsEvidence);
    }

    Plan withPrior(Prior given) {
        return new Plan(damage, settings, statesNoise, solver, Optional.of(given), stated, needsEvidence);
    }

    Plan stating(NumberParameter parameter, double value) {
        return new Plan(damage, settings, statesNoise, solver, prior, stated.stating(parameter, value), needsEvidence);
    }

    /** What is not stated is chosen as the commands choose it. */
    List<lipsam.restore.Repair> repairs() {
        SolverKind kind = solver.orElseGet(() -> Solvers.usualFor(
                damage.fit(), prior, stated.statesWeights() || stated.values().containsKey(Tuning.STRENGTH)));
        boolean estimates = !statesNoise && kind.estimatesNoise(damage, settings, stated.statesWeights());
        lipsam.restore.Repair own = new lipsam.restore.Repair(
                damage,
                settings.with(SceneSettings.ESTIMATE_NOISE, estimates),
                kind,
                () -> prior,
                stated,
                needsEvidence);
        return damage == NoiseDamage.NOISE && !needsEvidence
                ? Chain.denoising(own).steps()
                : List.of(own);
    }
}
