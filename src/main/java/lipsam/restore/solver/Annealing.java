package lipsam.restore.solver;

import lipsam.restore.damage.Conditions;

/**
 * How σ² falls under an exact fit. Light damage leaves the loud coefficients nearly right, so σ² can start lower, end lower
 * and fall faster.
 */
enum Annealing {
    LIGHT(30, 0.2, 15),
    /** It starts at twenty times a coefficient's mean power. Half as many rounds would cost over 1 dB. */
    HEAVY(1e3, 1, Annealing.MOST_ROUNDS);

    static final int MOST_ROUNDS = 60;

    private static final double LIGHT_DENSITY = 0.2;
    /** Up to this many samples all rounds are quick, so none is left out. */
    private static final double SHORT_SAMPLES = 400_000;

    /** At the solvers' level. */
    private final double firstVariance;
    /** The floor, over the data term's own σ². */
    private final double floorShare;

    private final int fewestRounds;

    Annealing(double firstVariance, double floorShare, int fewestRounds) {
        this.firstVariance = firstVariance;
        this.floorShare = floorShare;
        this.fewestRounds = fewestRounds;
    }

    static Annealing suiting(Conditions conditions) {
        return conditions.density() < LIGHT_DENSITY ? LIGHT : HEAVY;
    }

    int roundsFor(long samples) {
        double affordable = MOST_ROUNDS * Math.pow(SHORT_SAMPLES / samples, 2);
        return (int) Math.min(MOST_ROUNDS, Math.max(fewestRounds, affordable));
    }

    /** It falls geometrically, and then stays at the floor. */
    double variance(int round, int fallingRounds, double dataVariance) {
        double floor = floorShare * dataVariance;
        return round < fallingRounds
                ? firstVariance * Math.pow(floor / firstVariance, round / (double) fallingRounds)
                : floor;
    }
}
