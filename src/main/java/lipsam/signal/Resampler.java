package lipsam.signal;

import java.math.BigInteger;
import java.util.Arrays;

/**
 * Converts a stream to 8 kHz with a Kaiser-windowed sinc, centred so that nothing is delayed.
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
    public Resampler(int rate, boolean impulseResponse) {
        this.rate = rate;
        holdEnds = !impulseResponse;
        double stretch = Math.max(1, rate / (double) Signals.RATE);
        reach = rate == Signals.RATE ? 0 : (int) Math.ceil(HALF_WIDTH * stretch);
        lead = impulseResponse ? (int) ((long) reach * Signals.RATE / rate) : 0;
        int exactPhases = Signals.RATE
                / BigInteger.valueOf(rate).gcd(BigInteger.valueOf(Signals.RATE)).intValue();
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
        int total = lead + (int) Math.max(Math.min(1, received), Math.round(received * (double) Signals.RATE / rate));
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
            int from = (int) (Math.floorDiv(position, Signals.RATE) - reach - windowStart);
            if (from + 2 * reach >= filled) {
                break;
            }
            if (produced == output.length) {
                output = Arrays.copyOf(output, produced + produced / 2);
            }
            output[produced++] = filterAt(from, Math.floorMod(position, Signals.RATE) * phases);
        }
        int kept = 2 * reach + 1;
        System.arraycopy(window, filled - kept, window, 0, kept);
        windowStart += filled - kept;
        filled = kept;
    }

    private double filterAt(int from, int scaledPhase) {
        int phase = scaledPhase / Signals.RATE;
        double between = scaledPhase % Signals.RATE / (double) Signals.RATE;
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
