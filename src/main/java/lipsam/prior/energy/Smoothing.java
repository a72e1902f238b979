package lipsam.prior.energy;

import java.util.Arrays;
import lipsam.signal.Signals;

/**
 * A kernel W over bins and frames, centred on a coefficient.
 *
 * @param width how many frames it covers; an odd number
 * @param taps laid out as [bin, frame], over an odd number of bins. None is negative, and they sum to 1.
 */
public record Smoothing(int width, double[] taps) {
    /** A Hann window in both directions, whose zeros lie just outside. */
    public static Smoothing hann(int bins, int frames) {
        double[] taps = new double[bins * frames];
        Arrays.setAll(
                taps,
                tap -> Math.pow(
                        Math.sin(Math.PI * (tap / frames + 1) / (bins + 1))
                                * Math.sin(Math.PI * (tap % frames + 1) / (frames + 1)),
                        2));
        return new Smoothing(
                frames, Signals.scaled(taps, 1 / Arrays.stream(taps).sum()));
    }

    int frameReach() {
        return width / 2;
    }

    int binReach() {
        return taps.length / width / 2;
    }
}
