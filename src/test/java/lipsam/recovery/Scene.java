package lipsam.recovery;

import java.util.stream.IntStream;
import lipsam.Fixtures;
import lipsam.signal.Boundary;
import lipsam.signal.Room;
import lipsam.signal.RoomSimulator;
import lipsam.signal.Signals;

/** A short piece of a sample clip in a simulated room. */
record Scene(double[] clean, Room room, double[] observed, Problem problem) {
    static Scene of(int length, double noiseDb, Boundary boundary) {
        double[] clean = Fixtures.speech(1, length);
        Room room = RoomSimulator.simulate(0.25, 5);
        double[] observed = room.observe(clean, Boundary.CIRCULAR, noiseDb, 1);
        return new Scene(clean, room, observed, new Problem(observed, room, boundary));
    }

    Run run(Solver solver, int iterations, double tolerance) {
        return new Run(problem, solver, new Stopping(iterations, tolerance), clean, null).finish();
    }

    /** Hᵀ(Hx − y) + γx under the circular boundary, with Hᵀ as the room reversed in time. */
    double[] dataGradient(double[] x, double gamma) {
        double[] taps = room.taps();
        Room reversed = new Room(
                IntStream.range(0, taps.length)
                        .mapToDouble(i -> taps[taps.length - 1 - i])
                        .toArray(),
                taps.length - 1);
        double[] misfit = room.reverberate(x, Boundary.CIRCULAR);
        Signals.addScaled(misfit, -1, problem.observation());
        double[] gradient = reversed.reverberate(misfit, Boundary.CIRCULAR);
        Signals.addScaled(gradient, gamma, x);
        return gradient;
    }
}
