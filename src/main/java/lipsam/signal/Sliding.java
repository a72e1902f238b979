package lipsam.signal;

/** Filters that replace each value by a summary of those within a reach of it. Near the ends they see fewer values. */
public final class Sliding {
    private Sliding() {}

    /** Each sum is made anew, since a running one would lose faint values to the rounding of loud ones. */
    public static double[] mean(double[] values, int reach) {
        double[] means = new double[values.length];
        for (int i = 0; i < values.length; i++) {
            int from = Math.max(0, i - reach);
            int to = Math.min(values.length, i + reach + 1);
            double sum = 0;
            for (int j = from; j < to; j++) {
                sum += values[j];
            }
            means[i] = sum / (to - from);
        }
        return means;
    }

    /** The morphological opening: a minimum, then a maximum. It cuts off brief peaks, and keeps steps and ramps in place. */
    public static double[] opening(double[] values, int reach) {
        return Signals.scaled(minimum(Signals.scaled(minimum(values, reach), -1), reach), -1);
    }

    private static double[] minimum(double[] values, int reach) {
        double[] minima = new double[values.length];
        // The places that may yet become the minimum. Their values rise from head to tail.
        int[] queue = new int[values.length];
        for (int i = 0, next = 0, head = 0, tail = 0; i < values.length; i++) {
            for (; next < values.length && next <= i + reach; next++) {
                while (tail > head && values[queue[tail - 1]] >= values[next]) {
                    tail--;
                }
                queue[tail++] = next;
            }
            head += queue[head] < i - reach ? 1 : 0;
            minima[i] = values[queue[head]];
        }
        return minima;
    }
}
