package lipsam.restore.damage.room;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import lipsam.signal.Signals;
import lipsam.signal.Span;

/** Overlapping frequency bands, in which noise is estimated. Each reaches to the centres of its neighbours. */
final class Bands {
    /** Narrow at the bottom, where rumble and a loudspeaker's roll-off change fastest. */
    private static final double[] LOW_CENTRES = {10, 25, 45, 70, 100, 150};

    /** A judgement: four bins of the paper's STFT, which in a second of sound hold over a hundred independent values. */
    private static final double SPACING_HERTZ = 125;

    /** Above 4 kHz each band is a thirty-second of its frequency from the last. */
    private static final double SPACING_SHARE = 1.0 / 32;

    /** In cycles per sample. */
    private final double[] centres;

    Bands(int rate) {
        centres = DoubleStream.concat(
                        Arrays.stream(LOW_CENTRES),
                        DoubleStream.iterate(
                                2 * SPACING_HERTZ,
                                hertz -> hertz <= rate / 2.0,
                                hertz -> hertz + Math.max(SPACING_HERTZ, SPACING_SHARE * hertz)))
                .map(hertz -> hertz / rate)
                .toArray();
    }

    int count() {
        return centres.length;
    }

    /** A band's bins in an ordered transform of this length: at least one. */
    Span bins(int band, int length) {
        int start = band == 0 ? 0 : (int) Math.ceil(centres[band - 1] * length);
        int end = (int) ((band == count() - 1 ? 0.5 : centres[band + 1]) * length);
        return new Span(start, Math.max(start + 1, end));
    }

    /** A positive value for each band, as a function of cycles per sample that is straight in dB between the centres. */
    DoubleUnaryOperator curve(double[] values) {
        double[] logarithms = Signals.map(values, Math::log);
        return frequency -> {
            int found = Arrays.binarySearch(centres, frequency);
            int below = Math.max(0, Math.min(count() - 2, found >= 0 ? found : -found - 2));
            return Math.exp(Signals.interpolate(
                    logarithms, below + (frequency - centres[below]) / (centres[below + 1] - centres[below])));
        };
    }

    /** The mean of {@link #curve} over all frequencies. */
    double mean(double[] values) {
        return Arrays.stream(Signals.evenly(0, 0.5, 4001))
                .map(curve(values))
                .average()
                .orElseThrow();
    }

    double[] each(IntToDoubleFunction value) {
        return IntStream.range(0, count()).mapToDouble(value).toArray();
    }

    /** The geometric mean of each band with its neighbours, weighed by a Gaussian that is one band wide. */
    double[] smoothed(double[] values) {
        return each(band -> {
            double[] weights = each(other -> Math.exp(-0.5 * (other - band) * (other - band)));
            return Math.exp(Signals.dot(weights, Signals.map(values, Math::log))
                    / Arrays.stream(weights).sum());
        });
    }
}
