package lipsam.restore.solver;

import lipsam.restore.damage.Conditions;

/**
 * How σ² falls under an exact fit. Light damage leaves the loud coefficients nearly right, so σ² can start lower, end lower
 * and fall faster. Heavy damage is best left with a higher floor, since the faint coefficients are then only guesses.
 *
 * <p>The pairs of values below, for the lightest and the heaviest damage, were fitted on clipped speech and synthesised music.
 *
 * @param density see {@link Conditions#density()}
 */
record Annealing(double density) {
    /** Up to this many samples, 9 s at 44.1 kHz, all rounds are quick, so none is left out. */
    private static final double SHORT_SAMPLES = 400_000;
    /** Denser damage than this is treated alike. */
    private static final double HEAVIEST = 0.6;

    private static final Range MOST_ROUNDS = new Range(60, 120);
    /** For a long sound, where each round counts. */
    private static final Range FEWEST_ROUNDS = new Range(9, 42);
    /** At the solvers' level, where a sample's power is 100. */
    private static final Range FIRST_VARIANCE = new Range(30, 1000);
    /** As multiples of the data term's σ². */
    private static final Range FLOOR = new Range(0.2, 150);

    private record Range(double lightest, double heaviest) {}

    /** For a short sound. */
    int mostRounds() {
        return (int) Math.round(within(MOST_ROUNDS));
    }

    int roundsFor(long samples) {
        double affordable = mostRounds() * Math.pow(SHORT_SAMPLES / samples, 2);
        return (int) Math.min(mostRounds(), Math.max(within(FEWEST_ROUNDS), affordable));
    }

    /** It falls geometrically from its start, at the solvers' level, and then stays at a multiple of the data term's σ². */
    double variance(int round, int fallingRounds, double dataVariance) {
        double first = within(FIRST_VARIANCE);
        double floor = within(FLOOR) * dataVariance;
        return round < fallingRounds ? first * Math.pow(floor / first, round / (double) fallingRounds) : floor;
    }

    /** Geometrically, by the density. */
    private double within(Range range) {
        return range.lightest() * Math.pow(range.heaviest() / range.lightest(), Math.min(1, density / HEAVIEST));
    }
}
