package lipsam.restore.damage.noise;

import java.util.Arrays;
import lipsam.core.Cores;
import lipsam.signal.Signals;

/**
 * The power of a channel over time, in a few bands. It is small enough to hold for every frame of a long recording.
 *
 * @param starts where each frame starts
 * @param powers the mean over a band's bins, as [band][frame]
 */
record BandPowers(Frames frames, int[] starts, Bands bands, double[][] powers) {
    /** The width of a tone's peak under a Hann window. */
    private static final int NARROWEST = 4;
    /** A band this far below the strongest is taken to be empty: 60 dB. A judgement. */
    static final double RANGE = 1e-6;

    static BandPowers of(Frames frames) {
        int[] starts = frames.starts();
        Bands bands = Bands.of(frames.bins(), NARROWEST);
        double[][] powers = new double[bands.count()][starts.length];
        Cores.spans(starts.length, Signals.SPAN / frames.hop() + 1, (first, end) -> {
            for (int frame = first; frame < end; frame++) {
                double[] means = bands.means(frames.powerAt(starts[frame]));
                for (int band = 0; band < means.length; band++) {
                    powers[band][frame] = means[band];
                }
            }
        });
        return new BandPowers(frames, starts, bands, powers);
    }

    /** Each band's mean over time. */
    double[] means() {
        return Arrays.stream(powers).mapToDouble(Signals::mean).toArray();
    }

    /** The mean over all bins and frames. */
    double total() {
        double[] means = means();
        Arrays.setAll(means, band -> means[band] * bands.width(band));
        return Arrays.stream(means).sum() / frames.bins();
    }
}
