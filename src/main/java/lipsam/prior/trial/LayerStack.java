package lipsam.prior.trial;

import java.util.List;
import java.util.function.UnaryOperator;
import lipsam.core.Memo;
import lipsam.prior.Weights;
import lipsam.prior.network.Activations;
import lipsam.prior.network.Layer;
import lipsam.prior.network.Network;
import lipsam.signal.kernel.Kernels;
import org.jspecify.annotations.Nullable;

/** A network of any depth and width, layer by layer and in both directions. Vectors hold the channels frame by frame. */
final class LayerStack {
    /** Two models in a race, and the five that they are compared with. */
    private static final Memo<Weights, LayerStack> RECENT = new Memo<>(8);

    /** Each layer without its leaky ReLU. */
    final List<Differentiable> convolutions;

    private final List<Layer> layers;
    private double @Nullable [] norms;

    LayerStack(List<Layer> layers) {
        this.layers = layers;
        convolutions = layers.stream()
                .map(layer -> Differentiable.affine(convolution(layer), convolution(transposed(layer))))
                .toList();
    }

    static LayerStack of(Weights weights) {
        return RECENT.get(weights, () -> new LayerStack(weights.inForce()));
    }

    int inputs(int layer) {
        return layers.get(layer).inputs();
    }

    /** There must be a layer. */
    Differentiable network() {
        return convolutions.stream()
                .reduce((before, next) -> before.then(LayerStack::leak).then(next))
                .orElseThrow();
    }

    /** A proven upper bound on each convolution's norm. */
    synchronized double[] provenNorms() {
        if (norms == null) {
            norms = layers.stream().mapToDouble(ConvolutionNorm::upperBound).toArray();
        }
        return norms;
    }

    private static UnaryOperator<double[]> convolution(Layer layer) {
        Network alone = new Network(List.of(layer), Kernels.BEST);
        return values -> {
            int frames = values.length / layer.inputs();
            Activations input = alone.newActivations(frames);
            for (int frame = 0; frame < frames; frame++) {
                System.arraycopy(values, frame * layer.inputs(), input.values(), input.start(frame), layer.inputs());
            }
            Activations output = alone.apply(input, alone.newActivations(frames));
            double[] result = new double[frames * layer.outputs()];
            for (int frame = 0; frame < frames; frame++) {
                System.arraycopy(
                        output.values(), output.start(frame), result, frame * layer.outputs(), layer.outputs());
            }
            return result;
        };
    }

    /** The transpose of a convolution is another, with inputs and outputs swapped, the taps reversed and no bias. */
    private static Layer transposed(Layer layer) {
        Layer back = new Layer(
                layer.inputs(), layer.outputs(), new double[layer.kernel().length], new double[layer.inputs()]);
        for (int from = 0; from < layer.inputs(); from++) {
            for (int to = 0; to < layer.outputs(); to++) {
                for (int tap = 0; tap < Layer.TAPS; tap++) {
                    back.kernel()[back.index(from, to, Layer.TAPS - 1 - tap)] =
                            layer.kernel()[layer.index(to, from, tap)];
                }
            }
        }
        return back;
    }

    private static Differentiable.Pass leak(double[] input) {
        return new Differentiable.Pass(leaked(input, input), back -> leaked(back, input));
    }

    /** The slope is looked up by the sign bit: a branch on it would be mispredicted half of the time. */
    private static double[] leaked(double[] values, double[] signs) {
        double[] slopes = {1, Layer.LEAK};
        double[] result = new double[values.length];
        for (int i = 0; i < result.length; i++) {
            result[i] = values[i] * slopes[(int) (Double.doubleToRawLongBits(signs[i]) >>> 63)];
        }
        return result;
    }
}
