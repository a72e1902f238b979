package lipsam.training;

import java.util.SplittableRandom;
import java.util.stream.IntStream;
import lipsam.restore.damage.Level;
import lipsam.restore.damage.room.Boundary;
import lipsam.restore.damage.room.Room;
import lipsam.restore.damage.room.RoomSimulator;
import lipsam.restore.damage.room.RoomTerm;
import lipsam.signal.Fourier;
import lipsam.signal.Signals;

/**
 * A crop in a random simulated room, for fitting the prior.
 *
 * <p>Simulated rooms are flatter than measured ones, so the room gets a random tone colour.
 */
public record RandomScene(double[] clean, Room room, double noiseDb, long seed) {
    private static final double QUIETEST_DB = -45;
    private static final double LOUDEST_DB = -15;
    private static final int RIPPLES = 4;
    private static final double RIPPLE_DB = 3;

    public static RandomScene of(double[] speech, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        double[] taps = RoomSimulator.simulate(random.nextDouble(0.15, 1), random.nextLong())
                .taps();
        // A direct sound from weak to strong, and a loudspeaker that may lack bass.
        taps[
                IntStream.range(0, taps.length)
                        .filter(i -> taps[i] != 0)
                        .findFirst()
                        .orElseThrow()] *= Math.exp(random.nextDouble(-1, 1.2));
        double[] padded = new double[Fourier.fastLength(taps.length + 64)];
        System.arraycopy(taps, 0, padded, 32, taps.length);
        Room room = Room.of(coloured(padded, random.nextDouble(10, 150), random), 32, Signals.RATE);
        return new RandomScene(speech, room, random.nextDouble(QUIETEST_DB, LOUDEST_DB), random.nextLong());
    }

    /** Under the open boundary the wrapped tail stands for earlier speech that still rings, as in a real recording. */
    public RoomTerm term(Boundary boundary) {
        double[] observed = room.observe(clean, Boundary.CIRCULAR, noiseDb, seed);
        Level level = Level.of(observed, boundary == Boundary.OPEN ? Signals.mean(observed) : 0)
                .orElseThrow();
        return RoomTerm.white(level.toSolver(observed), level.gain(), room, boundary, Signals.powerRatio(noiseDb));
    }

    private static double[] coloured(double[] signal, double bassHertz, SplittableRandom random) {
        double[] ripples = Signals.gaussian(RIPPLES, random);
        return Fourier.of(signal.length).equalise(signal, frequency -> {
            double decibels = 0;
            for (int i = 1; i <= RIPPLES; i++) {
                decibels += RIPPLE_DB * ripples[i - 1] / i * Math.cos(i * Math.PI * Math.sqrt(2 * frequency));
            }
            return Math.sqrt(Signals.powerRatio(decibels)
                    / (1 + Math.pow(bassHertz / (frequency * Signals.RATE + 1), 4)));
        });
    }
}
