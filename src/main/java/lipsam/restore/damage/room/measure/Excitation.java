package lipsam.restore.damage.room.measure;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import lipsam.signal.Audio;
import lipsam.signal.Signals;
import lipsam.signal.Span;

/**
 * The parts of a sweep file, which may come from another program.
 *
 * @param sweep the longest stretch of sound. All times count from its start.
 * @param chirp the next stretch, if there is one
 */
record Excitation(Audio audio, Span sweep, Optional<Span> chirp) {
    /** 60 dB below the peak: above 16-bit dither, and below any fade that matters. */
    private static final double SILENT_SHARE = 1e-3;

    /** Far longer than the zero crossings of a 10 Hz tone. */
    private static final double SHORTEST_PAUSE_SECONDS = 0.5;

    /** A judgement: another program may repeat the whole sweep, and its start is enough to time the clock. */
    private static final double LONGEST_CHIRP_SECONDS = 2;

    /** Holds a whole period from 20 Hz up, and so a peak. */
    private static final double BLOCK_SECONDS = 0.05;

    /** A judgement: fewer could be level by chance. */
    private static final int FEWEST_BLOCKS = 8;

    /** A sweep's level hardly moves from block to block. After a room it jumps by a decibel or more. */
    private static final double STEADY_DB = 0.3;

    /** The sound must not be silent. */
    static Excitation in(Audio file) {
        Audio audio = file.channel(file.loudestChannel());
        List<Span> sounds = sounds(audio);
        Span longest =
                sounds.stream().max(Comparator.comparingInt(Span::length)).orElseThrow();
        return new Excitation(
                audio,
                new Span(onPaperGrid(longest.start(), audio.rate()), longest.end()),
                sounds.stream()
                        .filter(sound -> sound.start() > longest.start())
                        .findFirst()
                        .map(next -> new Span(
                                next.start(),
                                Math.min(next.end(), next.start() + audio.framesIn(LONGEST_CHIRP_SECONDS)))));
    }

    /**
     * The last frame up to this one that falls on a sample at the paper's rate, if one does in every 10 ms. Cutting only
     * there keeps a restored sound from being shifted by a fraction of a sample.
     */
    static int onPaperGrid(int frame, int rate) {
        int step = rate
                / BigInteger.valueOf(rate).gcd(BigInteger.valueOf(Signals.RATE)).intValue();
        return step > rate / 100 ? frame : frame - Math.floorMod(frame, step);
    }

    double secondsTo(int frame) {
        return (frame - sweep.start()) / (double) audio.rate();
    }

    double sweepSeconds() {
        return secondsTo(sweep.end());
    }

    /** One part alone, in its place on a time axis of this many seconds. */
    double[] alone(Span part, int seconds) {
        double[] samples = new double[seconds * audio.rate()];
        System.arraycopy(
                audio.read(0, part.start(), part.end()), 0, samples, part.start() - sweep.start(), part.length());
        return samples;
    }

    /** Whether it has the even level of a sweep that has not been through a room. */
    boolean isSteady() {
        double[] peaks = sweep.split(Math.max(1, audio.framesIn(BLOCK_SECONDS))).stream()
                .mapToDouble(block -> Signals.peak(audio.read(0, block.start(), block.end())))
                .toArray();
        if (peaks.length < FEWEST_BLOCKS) {
            return false;
        }
        double[] jumps = new double[peaks.length - 1];
        Arrays.setAll(jumps, i -> Math.abs(2 * Signals.decibels(peaks[i + 1] / peaks[i])));
        return Signals.quantile(jumps, 0.7) < STEADY_DB;
    }

    private static List<Span> sounds(Audio audio) {
        float[] samples = audio.channels()[0];
        double threshold = SILENT_SHARE * audio.peak();
        int pause = audio.framesIn(SHORTEST_PAUSE_SECONDS);
        List<Span> sounds = new ArrayList<>();
        int start = -1;
        int last = -1;
        for (int i = 0; i < samples.length; i++) {
            if (Math.abs(samples[i]) >= threshold) {
                if (start < 0) {
                    start = i;
                } else if (i - last >= pause) {
                    sounds.add(new Span(start, last + 1));
                    start = i;
                }
                last = i;
            }
        }
        sounds.add(new Span(start, last + 1));
        return sounds;
    }
}
