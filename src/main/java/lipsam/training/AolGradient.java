package lipsam.training;

import java.util.Arrays;
import lipsam.prior.network.Aol;
import lipsam.prior.network.Layer;
import lipsam.signal.kernel.Kernel;
import lipsam.signal.kernel.Kernel.Floats;
import lipsam.signal.kernel.Kernels;

/**
 * The AOL rescaling and its gradient, in the layout of {@link TrainedLayer}.
 *
 * <p>With Pₜ the [in, out] matrix of tap t, the correlation at lag τ is C_τ = Σₜ Pₜ·Pₜ₊τᵀ, and input i is scaled by
 * dᵢ^(−½), where dᵢ sums row i of every |C_τ|.
 */
final class AolGradient {
    private static final int STRIDE = TrainedLayer.STRIDE;
    private static final int TAP_SIZE = TrainedLayer.TAP_ROWS * STRIDE;

    private final int inputs;
    private final int outputs;
    private final int rows;
    private final double[] sums;
    private final float[] transposed = new float[Layer.TAPS * TAP_SIZE];
    /** Lags 0, 1 and 2; the negative ones are their transposes. */
    private final float[] correlations = new float[Layer.TAPS * TAP_SIZE];

    private final float[] gradient = new float[Layer.TAPS * TAP_SIZE];

    AolGradient(int inputs, int outputs) {
        this.inputs = inputs;
        this.outputs = outputs;
        rows = Kernel.roundUp(inputs, Kernel.ROWS);
        sums = new double[inputs];
    }

    double scale(int input) {
        return 1 / Math.sqrt(Math.max(sums[input], Aol.FLOOR));
    }

    void measure(float[] raw) {
        for (int tap = 0; tap < Layer.TAPS; tap++) {
            for (int input = 0; input < inputs; input++) {
                for (int output = 0; output < outputs; output++) {
                    transposed[tap * TAP_SIZE + output * STRIDE + input] =
                            raw[tap * TAP_SIZE + input * STRIDE + output];
                }
            }
        }
        Arrays.fill(correlations, 0);
        Arrays.fill(sums, 0);
        for (int lag = 0; lag < Layer.TAPS; lag++) {
            for (int tap = 0; tap + lag < Layer.TAPS; tap++) {
                Kernels.BEST.multiplyAdd(
                        rows,
                        outputs,
                        Kernel.roundUp(inputs, Kernel.FLOAT_COLUMNS),
                        part(raw, tap),
                        part(transposed, tap + lag),
                        part(correlations, lag));
            }
            for (int i = 0; i < inputs; i++) {
                double sum = 0;
                for (int j = 0; j < inputs; j++) {
                    double size = Math.abs(correlations[lag * TAP_SIZE + i * STRIDE + j]);
                    sum += size;
                    sums[j] += lag > 0 ? size : 0;
                }
                sums[i] += sum;
            }
        }
    }

    /** The raw kernel's gradient through the scales: Σₛ ((d̄ᵢ + d̄ⱼ)·sign C_(s−t))·Pₛ for tap t. Uses up the correlations. */
    float[] backward(float[] raw, double[] byScale) {
        float[] bySum = new float[inputs];
        for (int i = 0; i < inputs; i++) {
            bySum[i] = sums[i] > Aol.FLOOR ? (float) (-byScale[i] * scale(i) / (2 * sums[i])) : 0;
        }
        for (int lag = 0; lag < Layer.TAPS; lag++) {
            for (int i = 0; i < inputs; i++) {
                for (int j = 0, at = lag * TAP_SIZE + i * STRIDE; j < inputs; j++) {
                    correlations[at + j] = (bySum[i] + bySum[j]) * Math.signum(correlations[at + j]);
                }
            }
        }
        Arrays.fill(gradient, 0);
        for (int tap = 0; tap < Layer.TAPS; tap++) {
            for (int other = 0; other < Layer.TAPS; other++) {
                Floats signs = other >= tap
                        ? part(correlations, other - tap)
                        : part(correlations, tap - other).transposed();
                Kernels.BEST.multiplyAdd(
                        rows,
                        inputs,
                        Kernel.roundUp(outputs, Kernel.FLOAT_COLUMNS),
                        signs,
                        part(raw, other),
                        part(gradient, tap));
            }
        }
        return gradient;
    }

    private static Floats part(float[] matrices, int index) {
        return new Floats(matrices, index * TAP_SIZE, STRIDE);
    }
}
