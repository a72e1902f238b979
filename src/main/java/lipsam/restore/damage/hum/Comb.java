package lipsam.restore.damage.hum;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import lipsam.signal.Audio;
import lipsam.signal.Signals;
import lipsam.signal.Span;

/**
 * Lines at the multiples of a mains frequency that last through a stretch of sound. Notes come and go, and few lie there.
 *
 * @param hertz the mains frequency at even steps, from the stretch's start to its end
 * @param harmonics those of the lowest multiples that have such a line
 * @param power the sum of their powers
 */
record Comb(double[] hertz, int[] harmonics, double power) {
    static final double SHORTEST_SECONDS = 1.5;
    private static final int[] MAINS_HERTZ = {50, 60};
    /** Public grids keep well within 1 %. That leaves out the notes G₁ at 49.0 Hz and B♭₁ at 58.3 Hz. */
    private static final double TOLERANCE = 0.01;
    /** The highest harmonic then moves by an eighth of a line's half-width from one candidate to the next. */
    private static final double STEP_HERTZ = 0.025;
    /** Hum is strongest in its lowest harmonics, and drift smears the higher ones. A judgement. */
    private static final int HARMONICS = 16;
    /** A line is compared with what lies within this distance, which stops short of the next line. */
    private static final double SURROUNDING_HERTZ = 20;
    /** What a change of one step between frames costs, in log contrast; it grows with the square. Chosen on added hum. */
    private static final double CHANGE_COST = 0.1;
    /** Hum has one of the three lowest harmonics, or four lines. Chosen on organ chords, which can mimic a few high ones. */
    private static final int LOW_HARMONIC = 3, MANY_LINES = 4;

    /** Empty if the stretch is too short, or has no lasting line. */
    static Optional<Comb> in(Audio audio, int channel, Span stretch) {
        if (stretch.length() < audio.framesIn(SHORTEST_SECONDS)) {
            return Optional.empty();
        }
        FineSpectra spectra = FineSpectra.of(audio, channel, stretch);
        return Arrays.stream(MAINS_HERTZ)
                .mapToObj(mains -> near(mains, spectra))
                .filter(comb -> comb.harmonics.length > 0)
                .max(Comparator.comparing(Comb::isHum).thenComparingInt(comb -> comb.harmonics.length));
    }

    /** A few high lines, or lines that are all multiples of the third or a higher harmonic, may be held notes. */
    boolean isHum() {
        return (harmonics[0] <= LOW_HARMONIC || harmonics.length >= MANY_LINES)
                && Arrays.stream(harmonics)
                                .mapToObj(BigInteger::valueOf)
                                .reduce(BigInteger.ZERO, BigInteger::gcd)
                                .intValue()
                        <= 2;
    }

    boolean hasMainsOf(Comb other) {
        return Math.abs(other.meanHertz() / meanHertz() - 1) < 2 * TOLERANCE;
    }

    double meanHertz() {
        return Signals.mean(hertz);
    }

    /** The frequency is followed twice: by all harmonics, and then only by those that have a line, free of the others' chance. */
    private static Comb near(int mains, FineSpectra spectra) {
        int count = (int) Math.min(HARMONICS, (spectra.topHertz() - SURROUNDING_HERTZ) / (mains * (1 + TOLERANCE)));
        List<Harmonic> all = IntStream.rangeClosed(1, count)
                .mapToObj(k -> new Harmonic(k, spectra, spectra.medians(k * mains, SURROUNDING_HERTZ)))
                .toList();
        double[] rough = follow(mains, spectra.frames(), all);
        List<Harmonic> lasting =
                all.stream().filter(harmonic -> harmonic.lastsAlong(rough)).toList();
        double[] track = lasting.isEmpty() ? rough : follow(mains, spectra.frames(), lasting);
        List<Harmonic> lines = all.stream()
                .filter(harmonic -> harmonic.lastsAlong(track) && harmonic.isCentredOn(track))
                .toList();
        // The first and last frames are centred one step from the ends.
        double[] hertz = new double[track.length + 2];
        Arrays.setAll(hertz, step -> Signals.interpolate(track, step - 1));
        return new Comb(
                hertz,
                lines.stream().mapToInt(Harmonic::k).toArray(),
                lines.stream()
                        .mapToDouble(harmonic -> harmonic.levelAlong(track))
                        .sum());
    }

    /** Viterbi's algorithm, for the smooth path of frequencies whose harmonics stand out most. */
    private static double[] follow(int mains, int frames, List<Harmonic> harmonics) {
        double[] candidates = Signals.evenly(
                mains * (1 - TOLERANCE),
                mains * (1 + TOLERANCE),
                (int) Math.round(2 * mains * TOLERANCE / STEP_HERTZ) + 1);
        int[][] cameFrom = new int[frames][candidates.length];
        double[] best = new double[candidates.length];
        for (int frame = 0; frame < cameFrom.length; frame++) {
            double[] contrasts = Signals.filled(candidates.length, 1);
            for (Harmonic harmonic : harmonics) {
                harmonic.multiplyByContrasts(frame, candidates, contrasts);
            }
            double[] next = new double[best.length];
            for (int to = 0; to < next.length; to++) {
                next[to] = Double.NEGATIVE_INFINITY;
                for (int from = 0; from < best.length; from++) {
                    double score = best[from] - CHANGE_COST * (to - from) * (to - from);
                    if (score > next[to]) {
                        next[to] = score;
                        cameFrom[frame][to] = from;
                    }
                }
                next[to] += Math.log(contrasts[to]);
            }
            best = next;
        }
        double[] last = best;
        int at = IntStream.range(0, last.length)
                .boxed()
                .max(Comparator.comparingDouble(i -> last[i]))
                .orElseThrow();
        double[] track = new double[cameFrom.length];
        for (int frame = track.length - 1; frame >= 0; at = cameFrom[frame--][at]) {
            track[frame] = candidates[at];
        }
        return track;
    }
}
