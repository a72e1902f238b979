package lipsam.restore.damage.hum;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import lipsam.signal.Signals;

/** A hum of ten harmonics that weaken as 1/k, on a mains frequency that drifts. */
record SimulatedHum(double[] samples, Mains mains) {
    private static final int HARMONICS = 10;
    /** A grid drifts this far, in Hz, though more slowly. Here it is quick, so that a short excerpt shows it. */
    private static final double DRIFT_HERTZ = 0.1;

    private static final double DRIFT_SECONDS = 8;

    static SimulatedHum of(int length, int rate, double hertz, double power, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        double start = random.nextDouble(2 * Math.PI);
        double swing = DRIFT_HERTZ * DRIFT_SECONDS / (2 * Math.PI);
        double[] cycles = new double[length];
        Arrays.setAll(
                cycles,
                n -> hertz * n / rate + swing * (1 + Math.sin(start + 2 * Math.PI * n / (DRIFT_SECONDS * rate))));
        int[] harmonics = IntStream.rangeClosed(1, HARMONICS)
                .filter(k -> k == 1 || (k + 1) * hertz < rate / 2.0)
                .toArray();
        double[] hum = new double[length];
        for (int k : harmonics) {
            double phase = random.nextDouble(2 * Math.PI);
            Arrays.setAll(hum, n -> hum[n] + Math.sin(2 * Math.PI * k * cycles[n] + phase) / k);
        }
        return new SimulatedHum(
                Signals.scaled(hum, Math.sqrt(power) / Signals.rms(hum)), new Mains(cycles, harmonics, power));
    }
}
