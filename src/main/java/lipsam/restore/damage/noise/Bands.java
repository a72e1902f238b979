package lipsam.restore.damage.noise;

import java.util.Arrays;
import java.util.stream.IntStream;

/** Groups of bins that widen with frequency. Band b holds the bins from {@code edges[b]} up to {@code edges[b + 1]}. */
record Bands(int[] edges) {
    /** A fifth of an octave. */
    private static final double WIDENING = 1.15;

    /** Covers all of so many bins, with bands of at least the given width. */
    static Bands of(int bins, int narrowest) {
        IntStream starts = IntStream.iterate(
                0,
                edge -> edge == 0 || edge + narrowest <= bins,
                edge -> Math.max(edge + narrowest, (int) (edge * WIDENING)));
        return new Bands(IntStream.concat(starts, IntStream.of(bins)).toArray());
    }

    int count() {
        return edges.length - 1;
    }

    int width(int band) {
        return edges[band + 1] - edges[band];
    }

    int widest() {
        return IntStream.range(0, count()).map(this::width).max().orElseThrow();
    }

    /** In bins. */
    double centre(int band) {
        return (edges[band] + edges[band + 1] - 1) / 2.0;
    }

    /** Where a bin lies among the centres, as a band's number and a fraction. */
    double position(int bin) {
        int band = 0;
        while (band + 2 < count() && centre(band + 1) < bin) {
            band++;
        }
        return count() == 1 ? 0 : band + (bin - centre(band)) / (centre(band + 1) - centre(band));
    }

    double[] part(double[] spectrum, int band) {
        return Arrays.copyOfRange(spectrum, edges[band], edges[band + 1]);
    }

    double[] means(double[] spectrum) {
        double[] means = new double[count()];
        for (int band = 0; band < means.length; band++) {
            double sum = 0;
            for (int bin = edges[band]; bin < edges[band + 1]; bin++) {
                sum += spectrum[bin];
            }
            means[band] = sum / width(band);
        }
        return means;
    }
}
