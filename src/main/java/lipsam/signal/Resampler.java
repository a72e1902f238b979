package lipsam.signal;

import java.math.BigInteger;
import java.util.Arrays;

/**
 * Converts a stream to another rate with a Kaiser-windowed sinc, centred so that nothing is delayed.
 *
 * <p>The pass band ends at 94 % of the lower Nyquist frequency, and the stop band, designed for 96 dB, starts at it.
 * Only a window of the input is kept, so memory follows the output.
 */
public final class Resampler {
    /** Half the filter's length, in periods of the lower rate. */
    private static final int HALF_WIDTH = 104;

    private static final double CUTOFF = 0.97;
    private static final double KAISER_BETA = 9.6;
    /** Phases per period of the lower rate: interpolating between them errs by under −120 dB. */
    private static final int RESOLUTION = 1024;

    private final int rate;
    private final int targetRate;
    private final boolean holdEnds;
    private final int reach;
    private final int lead;
    private final int phases;
    private final double[][] filters;
    private final double[] window;
    /** The input index of {@code window[0]}. */
    private long windowStart;

    private int filled;
    private long received;
    private double[] output = new double[1024];
    private int produced;

    /**
     * @param impulseResponse if so, silence lies beyond the ends and the ringing before time zero is kept; if not, the
     *     end samples are held, so that a DC offset makes no click
     */
    public Resampler(int rate, int targetRate, boolean impulseResponse) {
        this.rate = rate;
        this.targetRate = targetRate;
        holdEnds = !impulseResponse;
        double stretch = Math.max(1, rate / (double) targetRate);
        reach = rate == targetRate ? 0 : (int) Math.ceil(HALF_WIDTH * stretch);
        lead = impulseResponse ? (int) ((long) reach * targetRate / rate) : 0;
        int exactPhases = targetRate
                / BigInteger.valueOf(rate).gcd(BigInteger.valueOf(targetRate)).intValue();
        phases = Math.min(exactPhases, (int) Math.ceil(RESOLUTION / stretch));
        filters = new double[phases + 1][2 * reach + 1];
        for (int phase = 0; phase <= phases; phase++) {
            for (int tap = 0; tap <= 2 * reach; tap++) {
                double offset = (tap - reach - phase / (double) phases) / stretch;
                filters[phase][tap] = reach == 0 ? 1 : windowedSinc(offset) / stretch;
            }
        }
        window = new double[8 * reach + 4096];
        filled = 2 * reach + 1;
        windowStart = -filled;
    }

    /** Every channel of a sound at another rate. */
    public static Audio convert(Audio audio, int targetRate) {
        if (audio.rate() == targetRate) {
            return audio;
        }
        Audio converted = audio.map(samples -> {
            Resampler resampler = new Resampler(audio.rate(), targetRate, false);
            for (float sample : samples) {
                resampler.add(sample);
            }
            return Signals.narrow(resampler.finish());
        });
        return new Audio(targetRate, converted.channels());
    }

    /** How many output samples come before time zero. */
    public int lead() {
        return lead;
    }

    public void add(double sample) {
        if (received++ == 0 && holdEnds) {
            Arrays.fill(window, 0, filled, sample);
        }
        window[filled++] = sample;
        if (filled == window.length) {
            drain(Integer.MAX_VALUE);
        }
    }

    /** The whole output: as long in time as the input, after the lead. */
    public double[] finish() {
        int total = lead + (int) Math.max(Math.min(1, received), Math.round(received * (double) targetRate / rate));
        while (produced < total) {
            Arrays.fill(window, filled, window.length, holdEnds ? window[filled - 1] : 0);
            filled = window.length;
            drain(total);
        }
        return Arrays.copyOf(output, total);
    }

    private void drain(int most) {
        while (produced < most) {
            long position = (long) (produced - lead) * rate;
            int from = (int) (Math.floorDiv(position, targetRate) - reach - windowStart);
            if (from + 2 * reach >= filled) {
                break;
            }
            if (produced == output.length) {
                output = Arrays.copyOf(output, produced + produced / 2);
            }
            output[produced++] = filterAt(from, (long) Math.floorMod(position, targetRate) * phases);
        }
        int kept = 2 * reach + 1;
        System.arraycopy(window, filled - kept, window, 0, kept);
        windowStart += filled - kept;
        filled = kept;
    }

    private double filterAt(int from, long scaledPhase) {
        int phase = (int) (scaledPhase / targetRate);
        double between = scaledPhase % targetRate / (double) targetRate;
        double value = Signals.dot(filters[phase], 0, window, from, 2 * reach + 1);
        return between == 0
                ? value
                : value + between * (Signals.dot(filters[phase + 1], 0, window, from, 2 * reach + 1) - value);
    }

    private static double windowedSinc(double offset) {
        double inside = 1 - Math.pow(offset / HALF_WIDTH, 2);
        if (inside <= 0) {
            return 0;
        }
        double sinc = offset == 0 ? CUTOFF : Math.sin(Math.PI * CUTOFF * offset) / (Math.PI * offset);
        return sinc * bessel(KAISER_BETA * Math.sqrt(inside)) / bessel(KAISER_BETA);
    }

    /** I₀, by its power series. */
    private static double bessel(double x) {
        double sum = 1;
        double term = 1;
        for (int k = 1; term > 1e-16 * sum; k++) {
            term *= x * x / (4.0 * k * k);
            sum += term;
        }
        return sum;
    }
}
