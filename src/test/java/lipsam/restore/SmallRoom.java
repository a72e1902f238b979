package lipsam.restore;

import java.util.Map;
import java.util.Optional;
import lipsam.Fixtures;
import lipsam.prior.Model;
import lipsam.restore.damage.room.Boundary;
import lipsam.restore.damage.room.Room;
import lipsam.restore.damage.room.RoomSimulator;
import lipsam.restore.damage.room.RoomTerm;
import lipsam.restore.solver.PieceRun;
import lipsam.restore.solver.Solver;
import lipsam.restore.solver.SolverKind;
import lipsam.restore.solver.Stopping;
import lipsam.restore.solver.Tuning;
import lipsam.signal.Signals;
import lipsam.training.RandomScene;

/** A short piece of a sample clip in a simulated room. */
public record SmallRoom(double[] clean, Room room, RoomTerm term) {
    public static SmallRoom of(int length, double noiseDb, Boundary boundary) {
        double[] clean = Fixtures.speech(1, length);
        Room room = RoomSimulator.simulate(0.25, 5);
        return new SmallRoom(clean, room, new RandomScene(clean, room, noiseDb, 1).term(boundary));
    }

    public Solver solver(SolverKind kind, Model model, Tuning stated) {
        return kind.create(() -> Optional.ofNullable(model), stated, term.conditions());
    }

    public Solver solver(SolverKind kind, Model model, double gamma, double alpha, double strength) {
        return solver(
                kind, model, new Tuning(Map.of(Tuning.GAMMA, gamma, Tuning.ALPHA, alpha, Tuning.STRENGTH, strength)));
    }

    public PieceRun run(Solver solver, int iterations, double tolerance) {
        return new PieceRun(solver, term, new Stopping(iterations, tolerance), null).finish();
    }

    /** Hᵀ(Hx − y) + γx under the circular boundary, with Hᵀ as the room reversed in time. */
    public double[] dataGradient(double[] x, double gamma) {
        Room reversed = new Room(Signals.reversed(room.taps()), room.taps().length - 1, room.rate());
        double[] misfit = room.reverberate(x, Boundary.CIRCULAR);
        Signals.addScaled(misfit, -1, term.observation());
        double[] gradient = reversed.reverberate(misfit, Boundary.CIRCULAR);
        Signals.addScaled(gradient, gamma, x);
        return gradient;
    }
}
