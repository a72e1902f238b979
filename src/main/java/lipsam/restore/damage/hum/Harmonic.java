package lipsam.restore.damage.hum;

import java.util.Arrays;
import java.util.stream.IntStream;
import lipsam.signal.Signals;

/**
 * The place in the spectra where one multiple of the mains frequency would show. A track gives that frequency in each frame.
 *
 * @param surroundings the median power nearby, in each frame
 */
record Harmonic(int k, FineSpectra spectra, double[] surroundings) {
    /** The flanks of a peak, this far from its top, differ by 9 dB for each Hz by which it is off centre. */
    private static final double FLANK_HERTZ = 1.5;
    /** In dB: a third of a Hz. */
    private static final double MOST_TILT = 3;

    // The rest were chosen on speech and music with and without added hum, as docs/noise.md describes.
    /** No line counts for more than 25 dB, so that one loud note cannot lead a track astray. */
    private static final double MOST_CONTRAST = 300;
    /** A line's level is read in this share of the frames, where its surroundings are quietest. */
    private static final double QUIET_SHARE = 1.0 / 3;
    /** There it must stand 12 dB above them. */
    private static final double LEAST_CONTRAST = 16;
    /** A line that lasts is within 3 dB of its level in most of the frames that can show it. */
    private static final double STEADY_RANGE = 2, STEADY_SHARE = 0.7;
    /** And other sound seldom cancels it to 10 dB under that level. */
    private static final double DIP = 0.1, DIP_SHARE = 0.15;

    /** Multiplies each candidate frequency's product by 1 + line/surroundings. */
    void multiplyByContrasts(int frame, double[] candidates, double[] products) {
        double[] lines = Signals.map(candidates, hertz -> spectra.at(frame, k * hertz));
        double floor = surroundings[frame] + Signals.peak(lines) / MOST_CONTRAST;
        Arrays.setAll(products, i -> products[i] * (1 + lines[i] / floor));
    }

    double levelAlong(double[] track) {
        return median(quietest().mapToDouble(frame -> at(frame, track, 0)).toArray());
    }

    /** Whether a line stands out, and keeps its level. */
    boolean lastsAlong(double[] track) {
        double level = levelAlong(track);
        double[] ratios = new double[track.length];
        Arrays.setAll(ratios, frame -> at(frame, track, 0) / level);
        int[] showing = IntStream.range(0, track.length)
                .filter(frame -> LEAST_CONTRAST * surroundings[frame] < level)
                .toArray();
        long steady = Arrays.stream(showing)
                .filter(frame -> ratios[frame] < STEADY_RANGE && ratios[frame] > 1 / STEADY_RANGE)
                .count();
        return showing.length >= QUIET_SHARE * track.length
                && steady >= STEADY_SHARE * showing.length
                && Signals.quantile(ratios, DIP_SHARE) > DIP;
    }

    /** Whether the peak lies on the harmonic itself, so that its two flanks are equally high. A nearby note's does not. */
    boolean isCentredOn(double[] track) {
        double[] tilts = quietest()
                .mapToDouble(frame -> Signals.decibels(at(frame, track, FLANK_HERTZ) / at(frame, track, -FLANK_HERTZ)))
                .toArray();
        return Math.abs(median(tilts)) < MOST_TILT;
    }

    private double at(int frame, double[] track, double offsetHertz) {
        return spectra.at(frame, k * track[frame] + offsetHertz);
    }

    private IntStream quietest() {
        double quiet = Signals.quantile(surroundings, QUIET_SHARE);
        return IntStream.range(0, surroundings.length).filter(frame -> surroundings[frame] <= quiet);
    }

    private static double median(double[] values) {
        return Signals.quantile(values, 0.5);
    }
}
