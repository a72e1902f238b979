package lipsam.training;

import java.util.Arrays;
import java.util.List;
import lipsam.prior.network.Layer;
import lipsam.signal.Framing;
import lipsam.signal.kernel.Kernel;
import lipsam.signal.kernel.Kernel.Floats;
import lipsam.signal.kernel.Kernels;
import org.jspecify.annotations.Nullable;

/**
 * One convolution in training, in single precision.
 *
 * <p>Weights are laid out as [tap, in, out], so each tap is a matrix that multiplies frames from the right. All float
 * matrices have rows of {@link #STRIDE}, and activations have a zero frame before and after their {@link #FRAMES}.
 */
final class TrainedLayer {
    static final int FRAMES = Corpus.CROP / Framing.PAPER.hop();
    static final int STRIDE = Kernel.roundUp(Framing.PAPER.bins(), Kernel.FLOAT_COLUMNS);
    /** The rows set aside for one tap. */
    static final int TAP_ROWS = Kernel.roundUp(Framing.PAPER.bins(), Kernel.ROWS);

    private static final int TAP_SIZE = TAP_ROWS * STRIDE;
    private static final Kernel KERNEL = Kernels.BEST;

    final Variable weights;
    final Variable bias;

    private final int inputs;
    private final int outputs;
    private final @Nullable AolGradient rescaling;
    private final float[] raw = new float[Layer.TAPS * TAP_SIZE];
    private final float[] forward = new float[Layer.TAPS * TAP_SIZE];
    private final float[] backward = new float[Layer.TAPS * TAP_SIZE];
    private final float[] floatBias = new float[STRIDE];
    private double inputScale = 1;

    /** One worker's sums of gradients. */
    record Sums(float[] weights, float[] bias) {
        Sums() {
            this(new float[Layer.TAPS * TAP_SIZE], new float[STRIDE]);
        }
    }

    /** Starts as {@code gain} times the identity, plus {@code offset}. */
    TrainedLayer(int position, boolean rescaled, double gain, double offset, double weightPace, double biasPace) {
        inputs = Layer.channels(position);
        outputs = Layer.channels(position + 1);
        weights = new Variable(Layer.TAPS * inputs * outputs, weightPace);
        bias = new Variable(outputs, biasPace);
        rescaling = rescaled ? new AolGradient(inputs, outputs) : null;
        for (int channel = 0; channel < Math.min(inputs, outputs); channel++) {
            weights.values[(inputs + channel) * outputs + channel] = gain;
        }
        Arrays.fill(bias.values, offset);
    }

    static float[] newActivations() {
        return new float[(FRAMES + 2) * STRIDE];
    }

    static int start(int frame) {
        return (frame + 1) * STRIDE;
    }

    /** Makes the weights that this step uses. Scaling the input is the same as scaling these, which is cheaper. */
    void prepare(double newInputScale) {
        inputScale = newInputScale;
        for (int row = 0; row < Layer.TAPS * inputs; row++) {
            for (int output = 0, to = rowStart(row); output < outputs; output++) {
                raw[to + output] = (float) weights.values[row * outputs + output];
            }
        }
        if (rescaling != null) {
            rescaling.measure(raw);
        }
        for (int row = 0; row < Layer.TAPS * inputs; row++) {
            int input = row % inputs;
            float scale = (float) (inputScale * rowScale(input));
            for (int output = 0, from = rowStart(row), to = row / inputs * TAP_SIZE + input;
                    output < outputs;
                    output++) {
                forward[from + output] = scale * raw[from + output];
                backward[to + output * STRIDE] = forward[from + output];
            }
        }
        for (int output = 0; output < outputs; output++) {
            floatBias[output] = (float) bias.values[output];
        }
    }

    void forward(float[] input, float[] output) {
        for (int frame = 0; frame < FRAMES; frame++) {
            System.arraycopy(floatBias, 0, output, start(frame), STRIDE);
        }
        for (int tap = 0; tap < Layer.TAPS; tap++) {
            KERNEL.multiplyAdd(
                    FRAMES,
                    inputs,
                    columns(outputs),
                    frames(input, tap - 1),
                    new Floats(forward, tap * TAP_SIZE, STRIDE),
                    frames(output, 0));
        }
    }

    void backwardToInput(float[] byOutput, float[] byInput) {
        Arrays.fill(byInput, 0);
        for (int tap = 0; tap < Layer.TAPS; tap++) {
            KERNEL.multiplyAdd(
                    FRAMES,
                    outputs,
                    columns(inputs),
                    frames(byOutput, 1 - tap),
                    new Floats(backward, tap * TAP_SIZE, STRIDE),
                    frames(byInput, 0));
        }
    }

    void backwardToWeights(float[] input, float[] byOutput, Sums sums) {
        for (int tap = 0; tap < Layer.TAPS; tap++) {
            KERNEL.multiplyAdd(
                    Kernel.roundUp(inputs, Kernel.ROWS),
                    FRAMES,
                    columns(outputs),
                    frames(input, tap - 1).transposed(),
                    frames(byOutput, 0),
                    new Floats(sums.weights, tap * TAP_SIZE, STRIDE));
        }
        for (int frame = 0; frame < FRAMES; frame++) {
            for (int output = 0, from = start(frame); output < outputs; output++) {
                sums.bias[output] += byOutput[from + output];
            }
        }
    }

    /** Turns the workers' sums into the variables' gradients and clears them. Returns the gradient of the input scale. */
    double collect(List<Sums> shares) {
        Sums total = shares.get(0);
        for (Sums share : shares.subList(1, shares.size())) {
            moveInto(total.weights, share.weights);
            moveInto(total.bias, share.bias);
        }
        double[] byRowScale = new double[inputs];
        double byInputScale = 0;
        for (int row = 0; row < Layer.TAPS * inputs; row++) {
            double scale = inputScale * rowScale(row % inputs);
            double alongRaw = 0;
            for (int output = 0, from = rowStart(row); output < outputs; output++) {
                alongRaw += total.weights[from + output] * raw[from + output];
                weights.gradient[row * outputs + output] = scale * total.weights[from + output];
            }
            byRowScale[row % inputs] += inputScale * alongRaw;
            byInputScale += rowScale(row % inputs) * alongRaw;
        }
        if (rescaling != null) {
            float[] throughScales = rescaling.backward(raw, byRowScale);
            for (int row = 0; row < Layer.TAPS * inputs; row++) {
                for (int output = 0, from = rowStart(row); output < outputs; output++) {
                    weights.gradient[row * outputs + output] += throughScales[from + output];
                }
            }
        }
        Arrays.setAll(bias.gradient, output -> total.bias[output]);
        Arrays.fill(total.weights, 0);
        Arrays.fill(total.bias, 0);
        return byInputScale;
    }

    /** In the file's layout, rounded to the precision that was trained. */
    Layer export() {
        Layer layer = new Layer(
                outputs,
                inputs,
                new double[weights.values.length],
                Arrays.stream(bias.values).map(value -> (float) value).toArray());
        for (int i = 0; i < weights.values.length; i++) {
            layer.kernel()[layer.index(i % outputs, i / outputs % inputs, i / outputs / inputs)] =
                    (float) weights.values[i];
        }
        return layer;
    }

    private double rowScale(int input) {
        return rescaling == null ? 1 : rescaling.scale(input);
    }

    private int rowStart(int row) {
        return row / inputs * TAP_SIZE + row % inputs * STRIDE;
    }

    private static Floats frames(float[] activations, int shift) {
        return new Floats(activations, start(shift), STRIDE);
    }

    private static int columns(int channels) {
        return Kernel.roundUp(channels, Kernel.FLOAT_COLUMNS);
    }

    private static void moveInto(float[] total, float[] share) {
        for (int i = 0; i < total.length; i++) {
            total[i] += share[i];
        }
        Arrays.fill(share, 0);
    }
}
