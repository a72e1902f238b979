package lipsam.restore.damage.room.measure;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.IntStream;
import lipsam.signal.Audio;
import lipsam.signal.Signals;

/**
 * Where the sweep's direct sound begins in one channel of a take.
 *
 * @param frame negative if the recorder started after the sweep
 * @param peak the height of the response
 */
record Arrival(int frame, double peak) {
    /** A response's peak is this many times the median size of the second before it. Steady noise reaches about 8. */
    private static final double ABOVE_BEFORE = 30;
    /** It is also this many times the RMS of the half second after it. Another sweep gives a long, even smear. */
    private static final double ABOVE_AFTER = 4;
    /** The direct sound is the first to come within 20 dB of the peak, which may be a reflection. */
    private static final double ONSET_SHARE = 0.1;

    /** A reflection may be stronger than the direct sound, but not after a detour of over 34 m. */
    private static final double MOST_EARLIER_SECONDS = 0.1;

    /** The second harmonic of a sweep over the audible range comes a tenth of its length early. */
    private static final double MOST_EARLIER_SHARE = 0.04;

    /** Searches block by block, so that memory does not grow with the take. Of several sweeps, the loudest is found. */
    static Optional<Arrival> in(Audio take, int channel, Deconvolution deconvolution) {
        int length = deconvolution.fourier.length();
        int sweep = take.framesIn(deconvolution.excitation.sweepSeconds());
        int hop = length - sweep - take.rate();
        return IntStream.iterate(-sweep, start -> start < take.frames() - sweep / 4, start -> start + hop)
                .mapToObj(start -> {
                    int from = start - take.rate();
                    double[] response = deconvolution.speechBandResponseIn(take.read(channel, from, from + length));
                    return inBlock(response, take.rate(), hop, sweep)
                            .map(found -> new Arrival(from + found.frame, found.peak));
                })
                .flatMap(Optional::stream)
                .max(Comparator.comparingDouble(Arrival::peak));
    }

    /** The search starts one second into the block. */
    private static Optional<Arrival> inBlock(double[] response, int rate, int searched, int sweep) {
        int top = rate;
        for (int i = rate; i < rate + searched; i++) {
            top = Math.abs(response[i]) > Math.abs(response[top]) ? i : top;
        }
        double peak = Math.abs(response[top]);
        double before = Signals.quantile(Signals.map(Arrays.copyOfRange(response, top - rate, top), Math::abs), 0.5);
        double after = Signals.rms(Arrays.copyOfRange(response, top, top + rate / 2));
        if (!(peak > ABOVE_BEFORE * before && peak > ABOVE_AFTER * after)) {
            return Optional.empty();
        }
        double threshold = Math.max(ONSET_SHARE * peak, ABOVE_BEFORE / 3 * before);
        int onset = top - (int) Math.min(MOST_EARLIER_SECONDS * rate, MOST_EARLIER_SHARE * sweep);
        while (Math.abs(response[onset]) < threshold) {
            onset++;
        }
        return Optional.of(new Arrival(onset, peak));
    }
}
