package lipsam.restore.damage.hum;

import java.util.Arrays;
import java.util.stream.IntStream;
import lipsam.signal.ConjugateGradients;
import lipsam.signal.Signals;
import lipsam.signal.Sliding;
import lipsam.signal.Span;

/**
 * Refines a comb's rough frequency into the mains' phase, which all harmonics share. Each harmonic is heard in short
 * frames, and a frame counts by the inverse of the power that the hum leaves unexplained there: the pauses decide.
 */
final class PhaseLock {
    /** A Hann window of four periods is deaf to the neighbouring harmonics. */
    private static final int PERIODS_PER_HOP = 2;
    /** Buzz reaches no higher, as a rule. A judgement. */
    private static final double HIGHEST_HERTZ = 8000;
    /** What is unexplained is averaged over about a syllable, this many frames to each side. */
    private static final int SMOOTHING = 2;
    /** A harmonic is never taken to be known better than to −60 dB, so that digital silence gets no infinite weight. */
    private static final double LEAST_UNEXPLAINED = 1e-6;

    // The rest were chosen on speech and music with added hum, as docs/noise.md describes.
    /** In each pass, a harmonic's strength is its mean over so many seconds. They grow as the phase gets better. */
    private static final double[] PASS_SECONDS = {0.5, 0.5, 1, 2, 4, 4};
    /** How far the frequency is expected to wander in a second, in Hz. */
    private static final double WANDERING = 0.05;
    /** A harmonic is there if its mean has this many times the power that chance would give it. */
    private static final double SIGNIFICANT = 25;
    /** How often means and weights are found in turn. */
    private static final int REWEIGHTINGS = 3;

    private final double[] signal;
    private final int rate;
    private final int hop;
    /** The phase at every hop, in periods. The first and the last few have no whole frame around them. */
    private final double[] phase;

    private final double[] window;
    private final int highest;

    private PhaseLock(double[] signal, int rate, Comb comb) {
        this.signal = signal;
        this.rate = rate;
        hop = (int) Math.round(PERIODS_PER_HOP * rate / comb.meanHertz());
        window = Signals.map(Signals.evenly(0, Math.PI, 2 * hop + 1), angle -> Math.pow(Math.sin(angle), 2));
        // The highest stays a line's spacing under half the rate.
        highest = (int) (Math.min(HIGHEST_HERTZ, rate / 2.0) / comb.meanHertz()) - 1;
        phase = new double[signal.length / hop + 2];
        for (int frame = 1; frame < phase.length; frame++) {
            double place = (frame - 0.5) * hop / signal.length * (comb.hertz().length - 1);
            phase[frame] = phase[frame - 1] + Signals.interpolate(comb.hertz(), place) * hop / rate;
        }
    }

    static Mains of(double[] signal, int rate, Comb comb) {
        PhaseLock lock = new PhaseLock(signal, rate, comb);
        int[] known =
                Arrays.stream(comb.harmonics()).filter(k -> k <= lock.highest).toArray();
        for (double seconds : PASS_SECONDS) {
            lock.correct(lock.lines(known, seconds));
        }
        Line[] all = lock.lines(IntStream.rangeClosed(1, lock.highest).toArray(), signal.length / (double) rate * 2);
        return new Mains(
                lock.cycles(),
                Arrays.stream(all)
                        .filter(line -> line.significance() > SIGNIFICANT || Arrays.binarySearch(known, line.k) >= 0)
                        .mapToInt(line -> line.k)
                        .toArray(),
                comb.power());
    }

    private double[] cycles() {
        double[] cycles = new double[signal.length];
        double start = Math.floor(phase[0]);
        for (int n = 0; n < cycles.length; n++) {
            cycles[n] = Signals.interpolate(phase, n / (double) hop) - start;
        }
        return cycles;
    }

    private Line[] lines(int[] harmonics, double seconds) {
        Wavetable table = new Wavetable(cycles());
        Line[] lines = Arrays.stream(harmonics)
                .mapToObj(k -> new Line(k, signal.length / hop - 1))
                .toArray(Line[]::new);
        for (int frame = 0; frame < signal.length / hop - 1; frame++) {
            int start = frame * hop;
            double[] spectrum = table.hear(signal, new Span(start, start + 2 * hop), n -> window[n - start]);
            for (Line line : lines) {
                line.re[frame] = spectrum[2 * line.k];
                line.im[frame] = spectrum[2 * line.k + 1];
            }
        }
        for (Line line : lines) {
            line.fit((int) (seconds / 2 * rate / hop));
        }
        return lines;
    }

    /** Takes out the turning of the lines' means, and then what each frame adds to it, as far as a smooth phase allows. */
    private void correct(Line[] lines) {
        double[] information = new double[phase.length];
        double[] pull = new double[phase.length];
        double turned = 0;
        for (int frame = 0; frame < phase.length - 3; frame++) {
            double turn = 0;
            double certainty = Double.MIN_NORMAL;
            for (Line line : lines) {
                double speed = 2 * Math.PI * line.k;
                int before = Math.max(0, frame - 1);
                turn += line.meanWeight[frame] * speed * line.across(before, line.meanRe[frame], line.meanIm[frame]);
                certainty += line.meanWeight[frame] * speed * speed * line.power(frame);
                information[frame + 1] += line.weight[frame] * speed * speed * line.power(frame);
                pull[frame + 1] += line.weight[frame] * speed * line.across(frame, line.re[frame], line.im[frame]);
            }
            turned += turn / certainty;
            pull[frame + 1] += information[frame + 1] * turned;
        }
        // The phase's second difference has the variance WANDERING²·(hop in seconds)³.
        double stiffness = 1 / (WANDERING * WANDERING * Math.pow(hop / (double) rate, 3));
        addBending(phase, -stiffness, pull);
        ConjugateGradients solver = new ConjugateGradients(phase.length, (x, image) -> {
            Arrays.setAll(image, i -> information[i] * x[i]);
            addBending(x, stiffness, image);
        });
        // A second difference's square has 6 on its diagonal.
        Arrays.setAll(solver.preconditioner(), i -> 1 / (information[i] + 6 * stiffness));
        double[] change = new double[phase.length];
        solver.startFrom(change, pull).improve(change, 2 * phase.length);
        Signals.addScaled(phase, 1, change);
    }

    /** result += factor·DᵀD·x, where D takes second differences. */
    private static void addBending(double[] x, double factor, double[] result) {
        for (int i = 1; i + 1 < x.length; i++) {
            double bend = factor * (x[i - 1] - 2 * x[i] + x[i + 1]);
            result[i - 1] += bend;
            result[i] -= 2 * bend;
            result[i + 1] += bend;
        }
    }

    /** One harmonic's complex strength in each frame, and its weighted mean nearby. */
    private static final class Line {
        final int k;
        final double[] re;
        final double[] im;
        double[] weight;
        double[] meanWeight;
        double[] meanRe;
        double[] meanIm;

        Line(int k, int frames) {
            this.k = k;
            re = new double[frames];
            im = new double[frames];
            weight = meanWeight = meanRe = meanIm = new double[frames];
        }

        /** The mean starts at zero, so the first weights favour the frames in which least is heard. */
        void fit(int reach) {
            double least =
                    LEAST_UNEXPLAINED * (Signals.dot(re, re) + Signals.dot(im, im)) / re.length + Float.MIN_NORMAL;
            for (int round = 0; round < REWEIGHTINGS; round++) {
                double[] left = new double[re.length];
                Arrays.setAll(left, i -> Math.pow(re[i] - meanRe[i], 2) + Math.pow(im[i] - meanIm[i], 2));
                weight = Signals.map(Sliding.mean(left, SMOOTHING), power -> 1 / (power + least));
                meanWeight = Sliding.mean(weight, reach);
                meanRe = weightedMean(re, reach);
                meanIm = weightedMean(im, reach);
            }
        }

        double power(int frame) {
            return meanRe[frame] * meanRe[frame] + meanIm[frame] * meanIm[frame];
        }

        /** The part of a value that is at right angles to a frame's mean, times that mean's size. */
        double across(int frame, double valueRe, double valueIm) {
            return valueIm * meanRe[frame] - valueRe * meanIm[frame];
        }

        /** For a mean over all frames. */
        double significance() {
            return power(0) * meanWeight[0] * re.length;
        }

        private double[] weightedMean(double[] values, int reach) {
            double[] products = new double[values.length];
            Arrays.setAll(products, i -> weight[i] * values[i]);
            double[] means = Sliding.mean(products, reach);
            Arrays.setAll(means, i -> means[i] / meanWeight[i]);
            return means;
        }
    }
}
