package lipsam.signal;

/** Finds how much later a sound comes in one signal than in another. */
public final class Lag {
    private Lag() {}

    /**
     * The shift d for which {@code other[t + d]} explains most of the energy of {@code signal[t]}, at its best gain. That
     * is the squared correlation over the energy of the part of {@code other} that overlaps.
     */
    public static int between(double[] signal, double[] other) {
        int last = signal.length - 1;
        double[] correlation = Convolution.linear(other, Signals.reversed(signal));
        double[] energyBefore = new double[other.length + 1];
        for (int i = 0; i < other.length; i++) {
            energyBefore[i + 1] = energyBefore[i] + other[i] * other[i];
        }
        // Where the overlap is silent, rounding alone would otherwise decide.
        double floor = 1e-9 * energyBefore[other.length];
        int best = 0;
        double most = 0;
        for (int shift = -last; shift < other.length; shift++) {
            double overlap =
                    energyBefore[Math.min(other.length, shift + signal.length)] - energyBefore[Math.max(0, shift)];
            double explained = correlation[shift + last] * correlation[shift + last] / (overlap + floor);
            if (explained > most) {
                most = explained;
                best = shift;
            }
        }
        return best;
    }
}
