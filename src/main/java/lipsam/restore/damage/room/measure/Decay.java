package lipsam.restore.damage.room.measure;

import java.util.stream.IntStream;
import lipsam.signal.Signals;

/**
 * Schroeder's decay curve, and the straight line that estimates RT60 from it.
 *
 * @param levelsDb for each tap, the energy from there on, relative to the whole
 * @param startDb the line's level at the first tap
 * @param rt60 the seconds in which the line falls by 60 dB; NaN if too little of the decay is above the noise
 */
public record Decay(double[] levelsDb, double startDb, double rt60) {
    /** The line is fitted below the direct sound, and down to −35 dB if the noise allows. */
    private static final double HIGHEST_DB = -5;

    /** The range from −5 to −35 dB is the customary T30, and that to −25 dB is T20. */
    private static final double LOWEST_DB = -35;

    /** Where that range gives a longer time than this one by a fifth, its end is taken for a stray sound. */
    private static final double SAFER_LOWEST_DB = -25;

    /** A judgement: a true decay is straighter than that. */
    private static final double MOST_CURVATURE = 1.2;

    /** The shortest customary range, that of the early decay time. */
    private static final double LEAST_RANGE_DB = 10;

    /** Below this, the curve holds more noise than room. */
    private static final double ABOVE_NOISE_DB = 3;

    static Decay of(double[] taps, int rate, double snrDb) {
        double[] remaining = new double[taps.length];
        double sum = 0;
        for (int i = taps.length - 1; i >= 0; i--) {
            sum += taps[i] * taps[i];
            remaining[i] = sum;
        }
        double[] levels = Signals.map(remaining, energy -> Signals.decibels(energy / remaining[0]));
        Decay whole = fitted(levels, rate, Math.max(LOWEST_DB, ABOVE_NOISE_DB - snrDb));
        Decay safer = fitted(levels, rate, Math.max(SAFER_LOWEST_DB, ABOVE_NOISE_DB - snrDb));
        return whole.rt60 > MOST_CURVATURE * safer.rt60 ? safer : whole;
    }

    private static Decay fitted(double[] levels, int rate, double lowest) {
        int[] fitted = IntStream.range(0, levels.length)
                .filter(i -> levels[i] <= HIGHEST_DB && levels[i] >= lowest)
                .toArray();
        if (HIGHEST_DB - lowest < LEAST_RANGE_DB || fitted.length < 2) {
            return new Decay(levels, Double.NaN, Double.NaN);
        }
        double[] times =
                IntStream.of(fitted).mapToDouble(i -> i / (double) rate).toArray();
        double[] heights = IntStream.of(fitted).mapToDouble(i -> levels[i]).toArray();
        double[] centred = Signals.withoutMean(times);
        double slope = Signals.dot(centred, heights) / Signals.dot(centred, centred);
        return new Decay(levels, Signals.mean(heights) - slope * Signals.mean(times), -60 / slope);
    }
}
