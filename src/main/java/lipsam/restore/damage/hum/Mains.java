package lipsam.restore.damage.hum;

import java.util.Arrays;
import lipsam.signal.Span;

/**
 * What is known of a stretch's hum before its strengths are fitted.
 *
 * @param cycles the mains' phase at each sample, in periods. It rises, and is not negative.
 * @param harmonics the multiples of it that are heard
 * @param power roughly that of the hum
 */
record Mains(double[] cycles, int[] harmonics, double power) {
    Mains within(Span span) {
        return new Mains(Arrays.copyOfRange(cycles, span.start(), span.end()), harmonics, power);
    }

    /** In cycles per sample. */
    double frequency() {
        return (cycles[cycles.length - 1] - cycles[0]) / Math.max(1, cycles.length - 1);
    }
}
