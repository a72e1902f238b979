package lipsam.io.audio;

import java.util.SplittableRandom;

/**
 * Rounds samples to integers. One that the integers hold exactly, as every untouched sample of an integer file is, stays
 * as it was. The others get triangular dither, which turns the rounding error into even noise.
 */
final class Quantiser {
    /** Seeded, so that a command always writes the same file. */
    private final SplittableRandom random = new SplittableRandom(1);

    private final double fullScale;

    Quantiser(int bits) {
        fullScale = Math.scalb(1.0, bits - 1);
    }

    /** The highest peak that leaves room for the dither, which reaches one step. */
    static double ceiling(int bits) {
        return 1 - Math.scalb(2.0, 1 - bits);
    }

    int round(float sample) {
        double steps = sample * fullScale;
        if (steps != Math.rint(steps)) {
            steps = Math.rint(steps + random.nextDouble() - random.nextDouble());
        }
        return (int) Math.max(-fullScale, Math.min(fullScale - 1, steps));
    }
}
