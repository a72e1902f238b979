package lipsam.restore.solver;

import lipsam.restore.damage.Conditions;

/**
 * How σ² falls under an exact fit. Light damage leaves the loud coefficients nearly right, so σ² can start lower, end lower
 * and fall faster. Heavy damage is best left with a higher floor, since the faint coefficients are then only guesses.
 *
 * @param density see {@link Conditions#density()}
 */
record Annealing(double density) {
    /** Up to this many samples all rounds are quick, so none is left out. */
    private static final double SHORT_SAMPLES = 400_000;
    /** Denser damage than this is treated alike. */
    private static final double HEAVIEST = 0.6;

    /** For a short sound: from 60 for the lightest damage to 120 for the heaviest. */
    int mostRounds() {
        return (int) Math.round(between(60, 120));
    }

    int roundsFor(long samples) {
        double affordable = mostRounds() * Math.pow(SHORT_SAMPLES / samples, 2);
        return (int) Math.min(mostRounds(), Math.max(between(9, 42), affordable));
    }

    /** It falls geometrically from its start, at the solvers' level, and then stays at a multiple of the data term's σ². */
    double variance(int round, int fallingRounds, double dataVariance) {
        double first = between(30, 1000);
        double floor = between(0.2, 150) * dataVariance;
        return round < fallingRounds ? first * Math.pow(floor / first, round / (double) fallingRounds) : floor;
    }

    /** Geometrically, by the density. */
    private double between(double lightest, double heaviest) {
        return lightest * Math.pow(heaviest / lightest, Math.min(1, density / HEAVIEST));
    }
}
