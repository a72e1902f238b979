package lipsam.signal;

import java.util.Arrays;
import java.util.Comparator;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import lipsam.core.Cores;

/** Conventions and arithmetic for signals held in plain arrays. */
public final class Signals {
    /** The paper's samples per second, which the networks are trained at. */
    public static final int RATE = 8000;

    /** The RMS that observations and training crops are scaled to. It makes the paper's range of a useful. */
    public static final double LEVEL = 10;

    /** Samples in the paper's excerpts: 64 frames. */
    public static final int PAPER_LENGTH = 8192;

    /** Samples per core at a time, in loops that are worth sharing only for long signals. */
    public static final int SPAN = 1 << 16;

    private Signals() {}

    public static double dot(double[] a, double[] b) {
        return Cores.sum(a.length, SPAN, (start, end) -> dot(a, start, b, start, end - start));
    }

    /** Four running sums, since one would wait on each addition. */
    public static double dot(double[] a, int fromA, double[] b, int fromB, int length) {
        double s0 = 0, s1 = 0, s2 = 0, s3 = 0;
        int i = 0;
        for (; i + 3 < length; i += 4) {
            s0 += a[fromA + i] * b[fromB + i];
            s1 += a[fromA + i + 1] * b[fromB + i + 1];
            s2 += a[fromA + i + 2] * b[fromB + i + 2];
            s3 += a[fromA + i + 3] * b[fromB + i + 3];
        }
        for (; i < length; i++) {
            s0 += a[fromA + i] * b[fromB + i];
        }
        return s0 + s1 + s2 + s3;
    }

    public static double norm(double[] x) {
        return Math.sqrt(dot(x, x));
    }

    /** With four running sums, like {@link #dot}. */
    public static double distance(double[] a, double[] b) {
        double s0 = 0, s1 = 0, s2 = 0, s3 = 0;
        int i = 0;
        for (; i + 3 < a.length; i += 4) {
            s0 += (a[i] - b[i]) * (a[i] - b[i]);
            s1 += (a[i + 1] - b[i + 1]) * (a[i + 1] - b[i + 1]);
            s2 += (a[i + 2] - b[i + 2]) * (a[i + 2] - b[i + 2]);
            s3 += (a[i + 3] - b[i + 3]) * (a[i + 3] - b[i + 3]);
        }
        for (; i < a.length; i++) {
            s0 += (a[i] - b[i]) * (a[i] - b[i]);
        }
        return Math.sqrt(s0 + s1 + s2 + s3);
    }

    public static double rms(double[] x) {
        return x.length == 0 ? 0 : Math.sqrt(dot(x, x) / x.length);
    }

    public static double mean(double[] x) {
        double sum = 0;
        for (double value : x) {
            sum += value;
        }
        return x.length == 0 ? 0 : sum / x.length;
    }

    public static double[] withoutMean(double[] x) {
        double mean = mean(x);
        return map(x, sample -> sample - mean);
    }

    public static double peak(double[] x) {
        double peak = 0;
        for (double sample : x) {
            peak = Math.max(peak, Math.abs(sample));
        }
        return peak;
    }

    public static double[] scaled(double[] x, double factor) {
        double[] result = new double[x.length];
        for (int i = 0; i < x.length; i++) {
            result[i] = factor * x[i];
        }
        return result;
    }

    /** y += factor·x. */
    public static void addScaled(double[] y, double factor, double[] x) {
        Cores.spans(y.length, SPAN, (start, end) -> {
            for (int i = start; i < end; i++) {
                y[i] += factor * x[i];
            }
        });
    }

    /** A copy of x with white Gaussian noise whose power is exactly {@code noiseDb} relative to x. */
    public static double[] withNoise(double[] x, double noiseDb, SplittableRandom random) {
        return mixed(x, gaussian(x.length, random), noiseDb);
    }

    /** A copy of x with this noise added, scaled to a power of {@code noiseDb} relative to x. */
    public static double[] mixed(double[] x, double[] noise, double noiseDb) {
        double[] noisy = x.clone();
        addScaled(noisy, Math.sqrt(powerRatio(noiseDb)) * norm(x) / norm(noise), noise);
        return noisy;
    }

    public static double[] gaussian(int length, SplittableRandom random) {
        double[] noise = new double[length];
        for (int i = 0; i < length; i++) {
            noise[i] = random.nextGaussian();
        }
        return noise;
    }

    /** Where the stretch of this length with the most energy starts, to a quarter of the length. */
    public static int loudestStretch(double[] x, int length) {
        return IntStream.iterate(0, start -> start + length <= x.length, start -> start + Math.max(1, length / 4))
                .boxed()
                .max(Comparator.comparingDouble(start -> dot(x, start, x, start, length)))
                .orElse(0);
    }

    /** {@code count} evenly spaced values, with both ends. */
    public static double[] evenly(double first, double last, int count) {
        return IntStream.range(0, count)
                .mapToDouble(i -> first + (last - first) * i / (count - 1))
                .toArray();
    }

    /** 1, 2, … count. */
    public static double[] counts(int count) {
        return IntStream.rangeClosed(1, count).asDoubleStream().toArray();
    }

    public static double[] filled(int length, double value) {
        double[] values = new double[length];
        Arrays.fill(values, value);
        return values;
    }

    public static double[] reversed(double[] x) {
        double[] reversed = new double[x.length];
        Arrays.setAll(reversed, i -> x[x.length - 1 - i]);
        return reversed;
    }

    public static float[] narrow(double[] x) {
        float[] narrow = new float[x.length];
        for (int i = 0; i < x.length; i++) {
            narrow[i] = (float) x[i];
        }
        return narrow;
    }

    public static double[] widen(float[] x) {
        double[] wide = new double[x.length];
        for (int i = 0; i < x.length; i++) {
            wide[i] = x[i];
        }
        return wide;
    }

    /** The value below which this share of the values lies. */
    public static double quantile(double[] values, double share) {
        double[] sorted = values.clone();
        Arrays.sort(sorted);
        return sorted[(int) Math.round(share * (sorted.length - 1))];
    }

    /** The value at a position between two indices, on the straight line between them. Beyond the ends it is held. */
    public static double interpolate(double[] values, double position) {
        if (position <= 0 || position >= values.length - 1) {
            return values[position <= 0 ? 0 : values.length - 1];
        }
        int below = (int) position;
        return position == below
                ? values[below]
                : values[below] + (position - below) * (values[below + 1] - values[below]);
    }

    public static double[] map(double[] x, DoubleUnaryOperator function) {
        double[] result = new double[x.length];
        for (int i = 0; i < x.length; i++) {
            result[i] = function.applyAsDouble(x[i]);
        }
        return result;
    }

    public static double powerRatio(double decibels) {
        return Math.pow(10, decibels / 10);
    }

    public static double decibels(double powerRatio) {
        return 10 * Math.log10(powerRatio);
    }

    public static double seconds(long samples) {
        return samples / (double) RATE;
    }

    public static int samples(double seconds) {
        return (int) Math.round(seconds * RATE);
    }
}
