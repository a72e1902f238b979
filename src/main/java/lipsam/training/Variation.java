package lipsam.training;

import java.util.Arrays;
import java.util.SplittableRandom;
import lipsam.signal.Signals;

/**
 * Makes a crop sound like another voice in another recording: a random speed, tone colour and faint background.
 *
 * <p>A corpus of a few studio voices otherwise teaches models that silence is perfect and that nobody speaks lower, and
 * they then do worse than soft-thresholding on other speakers.
 */
final class Variation {
    private static final double SLOWEST = 0.72;
    private static final double FASTEST = 1.25;
    /** Samples for the filters to settle on before the crop begins. */
    private static final int RUN_IN = 64;

    /** How much speech a crop may take. */
    static final int SOURCE_LENGTH = (int) (FASTEST * (Corpus.CROP + RUN_IN)) + 4;

    private Variation() {}

    /** A crop at the solvers' level. */
    static double[] of(double[] speech, SplittableRandom random) {
        double[] varied = atSpeed(speech, logUniform(SLOWEST, FASTEST, random));
        shelve(varied, logUniform(60, 300, random), logUniform(0.5, 5, random));
        shelve(varied, logUniform(500, 2000, random), logUniform(0.4, 4, random));
        double[] background = new double[varied.length];
        Arrays.setAll(background, i -> random.nextDouble() - 0.5);
        shelve(background, logUniform(20, 400, random), logUniform(3, 100, random));
        Signals.addScaled(
                varied,
                Math.sqrt(Signals.powerRatio(random.nextDouble(-55, -20)))
                        * Signals.norm(varied)
                        / Signals.norm(background),
                background);
        double[] crop = Arrays.copyOfRange(varied, RUN_IN, varied.length);
        return Signals.scaled(crop, Signals.LEVEL / Math.max(Signals.rms(crop), Double.MIN_NORMAL));
    }

    /** Cubic interpolation. Its faint aliasing is one more variation. */
    private static double[] atSpeed(double[] x, double speed) {
        double[] result = new double[Corpus.CROP + RUN_IN];
        for (int i = 0; i < result.length; i++) {
            int at = (int) (i * speed);
            double t = i * speed - at;
            result[i] = x[at + 1]
                    + t
                            / 2
                            * (x[at + 2]
                                    - x[at]
                                    + t
                                            * (2 * x[at]
                                                    - 5 * x[at + 1]
                                                    + 4 * x[at + 2]
                                                    - x[at + 3]
                                                    + t * (3 * (x[at + 1] - x[at + 2]) + x[at + 3] - x[at])));
        }
        return result;
    }

    /** Multiplies what lies below a corner frequency by a gain, with a first-order slope. */
    private static void shelve(double[] x, double hertz, double gain) {
        double smoothing = 1 - Math.exp(-2 * Math.PI * hertz / Signals.RATE);
        double low = 0;
        for (int i = 0; i < x.length; i++) {
            low += smoothing * (x[i] - low);
            x[i] += (gain - 1) * low;
        }
    }

    private static double logUniform(double low, double high, SplittableRandom random) {
        return low * Math.pow(high / low, random.nextDouble());
    }
}
