package lipsam.restore;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import lipsam.prior.Prior;
import lipsam.restore.damage.Remarks;
import lipsam.restore.solver.Defaults;
import lipsam.restore.solver.PieceRun;
import lipsam.restore.solver.RidgeFilter;
import lipsam.restore.solver.Solver;
import lipsam.restore.solver.SolverKind;
import lipsam.restore.solver.Tuning;

/** A scene and a solver, ready to run. Screens, commands, lessons and Compare all restore through this. */
public record Restoration(Scene scene, Solver solver) {
    /**
     * Makes the solver for the scene's conditions.
     *
     * @param prior asked for only by a solver that has a prior; empty for that solver's default
     * @param stated the values that replace the solver's recommended ones
     */
    public static Restoration of(
            Scene scene, SolverKind kind, Supplier<Optional<? extends Prior>> prior, Tuning stated) {
        return new Restoration(scene, kind.create(prior, stated, scene.damage().conditions()));
    }

    public Run start() {
        return start(List.of());
    }

    /**
     * Starts where an earlier run ended.
     *
     * @param states those of an earlier run on the same pieces, or none
     */
    public Run start(List<PieceRun.Snapshot> states) {
        return new Run(this, states);
    }

    /** Ends sooner, for following a slider. */
    public Restoration live() {
        return of(scene, solver.kind(), solver::prior, solver.liveTuning());
    }

    /** The score of the same data term with no prior; NaN with no reference. */
    public double baselineScore() {
        if (scene.reference().isEmpty()) {
            return Double.NaN;
        }
        Tuning sameRidge = Tuning.RECOMMENDED.with(Tuning.GAMMA, solver.baselineGamma());
        return of(scene, RidgeFilter.KIND, Optional::empty, sameRidge)
                .start()
                .finish()
                .last()
                .score();
    }

    /** All that can be said before the run: of the scene, of the solver, and of the two together. */
    public Remarks remarks() {
        Remarks remarks = new Remarks();
        if (!scene.damage().summary().isEmpty()) {
            remarks.note(scene.damage().summary());
        }
        scene.notes().forEach(remarks::note);
        scene.warnings().forEach(remarks::warn);
        scene.damage().details().doubt(solver.baselineGamma()).ifPresent(remarks::warn);
        solver.prior().ifPresent(prior -> prior.warnings().forEach(remarks::warn));
        solver.remark(remarks);
        Defaults.of(scene.damage().conditions()).remark(solver, remarks);
        return remarks;
    }
}
