package lipsam.prior;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import lipsam.core.InputException;
import lipsam.prior.energy.Energy;
import lipsam.signal.Framing;

/**
 * The prior ½·Σ c·log(εσ² + W ∗ |Gx|²) of the descent solver: for each term a smoothing kernel W, and c and ε per bin.
 * With none of them negative it is concave in |Gx|², which is all that the descent proof needs.
 *
 * @param kernels laid out as [term, frequency, time]; scaled here so that each sums to 1
 * @param c laid out as [term, bin]
 * @param epsilon laid out as [term, bin]
 */
public record EnergyPrior(double[] kernels, double[] c, double[] epsilon, Map<String, String> notes) implements Model {
    public static final int TERMS = 6;
    public static final int HEIGHT = 9;
    public static final int WIDTH = 5;
    public static final int TAPS = HEIGHT * WIDTH;

    /** c and ε stay between this and its reciprocal, so that products of a few terms stay finite. */
    private static final double LARGEST = 1e12;

    public EnergyPrior {
        if (!DoubleStream.concat(Arrays.stream(c), Arrays.stream(epsilon))
                .allMatch(value -> value >= 1 / LARGEST && value <= LARGEST)) {
            throw new InputException("The prior's c and epsilon must all be between 1e-12 and 1e12.");
        }
        kernels = kernels.clone();
        for (int from = 0; from < kernels.length; from += TAPS) {
            DoubleSummaryStatistics taps =
                    Arrays.stream(kernels, from, from + TAPS).summaryStatistics();
            if (!(taps.getMin() >= 0 && taps.getSum() > 0 && taps.getSum() <= LARGEST)) {
                throw new InputException("A kernel of the prior has a negative entry, or no usable sum.");
            }
            for (int tap = from; tap < from + TAPS; tap++) {
                kernels[tap] /= taps.getSum();
            }
        }
        notes = Map.copyOf(notes);
    }

    /** Where fitting starts: c = 0.11, ε = 1, and Gaussian kernels from one bin wide to nearly flat. */
    public static EnergyPrior untrained() {
        double[][] spreads = {{0.35, 0.35}, {0.35, 1}, {1, 0.35}, {1, 1}, {4, 0.5}, {6, 4}};
        double[] kernels = new double[TERMS * TAPS];
        for (int i = 0; i < kernels.length; i++) {
            double[] spread = spreads[i / TAPS];
            double distance = Math.hypot(binOffset(i % TAPS) / spread[0], frameOffset(i % TAPS) / spread[1]);
            kernels[i] = Math.exp(-distance * distance / 2) + 1e-5;
        }
        double[] c = new double[TERMS * Framing.PAPER.bins()];
        double[] epsilon = new double[TERMS * Framing.PAPER.bins()];
        Arrays.fill(c, 0.11);
        Arrays.fill(epsilon, 1);
        return new EnergyPrior(kernels, c, epsilon, Map.of());
    }

    public static int binOffset(int tap) {
        return tap / WIDTH - HEIGHT / 2;
    }

    public static int frameOffset(int tap) {
        return tap % WIDTH - WIDTH / 2;
    }

    public double[] kernel(int term) {
        return Arrays.copyOfRange(kernels, term * TAPS, (term + 1) * TAPS);
    }

    @Override
    public Optional<Energy> energy(int rate) {
        return Optional.of(Energy.learned(this, rate));
    }

    @Override
    public ModelKind kind() {
        return ModelKind.ENERGY_PRIOR;
    }

    @Override
    public EnergyPrior withNotes(Map<String, String> newNotes) {
        return new EnergyPrior(kernels, c, epsilon, newNotes);
    }
}
