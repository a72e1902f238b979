package lipsam.restore.damage.room.measure;

import java.util.Arrays;
import java.util.stream.IntStream;
import lipsam.signal.Audio;
import lipsam.signal.Resampler;
import lipsam.signal.Signals;
import lipsam.signal.Span;
import lipsam.signal.Stft;

/**
 * How the recorder's clock runs against the player's, estimated from the chirp after the sweep.
 *
 * <p>The sweep's response predicts the recorded chirp. If the clock is fast by ε, each frequency f comes ε·Δ(f) later
 * than predicted, where Δ(f) is the time between its two turns. The estimate is the ε that matches best.
 *
 * @param drift ε, which is positive if the recorder takes too many samples
 * @param gain of the recorded chirp against the predicted one: 1 if nothing changed during the take
 */
record Clock(double drift, double gain) {
    static final Clock EXACT = new Clock(0, 1);

    /** Over the few seconds between a frequency's two turns, one step shifts 3.4 kHz by a thirtieth of a period. */
    private static final double STEP = 2e-6;

    /** Up to 0.15 % either way. Sound cards differ by a tenth of that. */
    private static final int STEPS = 750;
    /** Bins with less than this share of the chirp's greatest power are left out. */
    private static final double WEAK_SHARE = 0.01;
    /** A gain that is further than 3 dB from 1 means that the match failed, or that the level moved. */
    private static final double MOST_GAIN = 1.4;
    /** Only the ratio of the resampler's two rates matters. */
    private static final int NOMINAL_RATE = 100_000_000;

    /**
     * @param response from the sweep, on the same time axis as {@code heard}
     * @param heard the take from the sweep's start on, silent but for the chirp and its echoes
     */
    static Clock estimate(Deconvolution grid, Span chirp, double[] response, double[] heard) {
        Turn first = Turn.of(grid, grid.excitation.sweep());
        Turn second = Turn.of(grid, chirp);
        double[] predicted = Deconvolution.product(grid.spectrumOfTake(response), second.spectrum);
        double[] recorded = grid.spectrumOfTake(heard);
        double[] power = new double[grid.fourier.bins()];
        Arrays.setAll(power, bin -> Stft.power(second.spectrum, bin));
        double weak = WEAK_SHARE * Signals.peak(power);
        double[] match = new double[2 * STEPS + 1];
        double energy = 0;
        for (int bin = 0; bin < power.length; bin++) {
            if (power[bin] > weak && Stft.power(first.spectrum, bin) > 0) {
                double re = recorded[2 * bin] * predicted[2 * bin] + recorded[2 * bin + 1] * predicted[2 * bin + 1];
                double im = recorded[2 * bin + 1] * predicted[2 * bin] - recorded[2 * bin] * predicted[2 * bin + 1];
                double turn = 2 * Math.PI * grid.hertz(bin) * STEP * (second.seconds(bin) - first.seconds(bin));
                addCosine(match, Math.hypot(re, im), Math.atan2(im, re) - STEPS * turn, turn);
                energy += Stft.power(predicted, bin);
            }
        }
        int best = IntStream.range(1, 2 * STEPS)
                .reduce((one, other) -> match[other] > match[one] ? other : one)
                .orElseThrow();
        // The top of the parabola through the best step and its neighbours.
        double between =
                0.5 * (match[best - 1] - match[best + 1]) / (match[best - 1] - 2 * match[best] + match[best + 1]);
        return new Clock((best - STEPS + between) * STEP, match[best] / energy);
    }

    boolean isTrusted() {
        return gain > 1 / MOST_GAIN && gain < MOST_GAIN && Math.abs(drift) < STEPS * STEP;
    }

    /** Less than half a millionth shifts no phase of speech noticeably. */
    boolean needsCorrection() {
        return isTrusted() && Math.abs(drift) > STEP / 4;
    }

    /** The take as a recorder with the player's clock would have made it. */
    Audio corrected(Audio take) {
        Audio asRecorded = new Audio((int) Math.round(NOMINAL_RATE * (1 + drift)), take.channels());
        return new Audio(
                take.rate(), Resampler.convert(asRecorded, NOMINAL_RATE).channels());
    }

    /** Adds size·cos(phase + i·turn) to each sum, by the cosine's recurrence. */
    private static void addCosine(double[] sums, double size, double phase, double turn) {
        double twice = 2 * Math.cos(turn);
        double before = size * Math.cos(phase - turn);
        double now = size * Math.cos(phase);
        for (int i = 0; i < sums.length; i++) {
            sums[i] += now;
            double next = twice * now - before;
            before = now;
            now = next;
        }
    }

    /** The spectra of a part x(t) of the sweep file, and of t·x(t). */
    private record Turn(double[] spectrum, double[] timed) {
        static Turn of(Deconvolution grid, Span part) {
            double[] played = grid.excitation.alone(part, grid.seconds);
            double[] timed = new double[played.length];
            Arrays.setAll(timed, i -> played[i] * i / grid.excitation.audio().rate());
            return new Turn(grid.spectrumOfPlayed(played), grid.spectrumOfPlayed(timed));
        }

        /** When a frequency is played: the group delay. */
        double seconds(int bin) {
            return Signals.dot(timed, 2 * bin, spectrum, 2 * bin, 2) / Stft.power(spectrum, bin);
        }
    }
}
