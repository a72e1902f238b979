package lipsam.prior.network;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import lipsam.signal.Signals;
import lipsam.signal.kernel.Kernel;

/**
 * A width-3 convolution by Winograd's F(4, 3): four output frames cost six matrix products instead of twelve.
 *
 * <p>Each tile of six input frames is mixed into six rows, row n is multiplied by its own mix of the three taps, and the
 * six products are mixed into four frames.
 */
final class WinogradLayer {
    static final int FRAME_MULTIPLE = 4 * Kernel.ROWS;
    static final int MOST_FRAMES = 96;

    private static final int STRIDE = Activations.STRIDE;
    private static final int POINTS = 6;
    /** One point's rows for all tiles of a span. */
    private static final int PLANE = MOST_FRAMES / 4 * STRIDE;
    /** Weights are packed in panels of this many outputs, so that a product reads them straight through. */
    private static final int PANEL = 32;
    /** The product that enters all four frames with weight 1, and so can carry the bias. */
    private static final int BIAS_POINT = 1;

    private static final double[][] TAP_MIX = {
        {1 / 4.0, 0, 0}, {-1 / 6.0, -1 / 6.0, -1 / 6.0}, {-1 / 6.0, 1 / 6.0, -1 / 6.0},
        {1 / 24.0, 1 / 12.0, 1 / 6.0}, {1 / 24.0, -1 / 12.0, 1 / 6.0}, {0, 0, 1}
    };
    private static final List<Mix> INPUT_MIX = Mix.rows(STRIDE, new double[][] {
        {4, 0, -5, 0, 1, 0}, {0, -4, -4, 1, 1, 0}, {0, 4, -4, -1, 1, 0},
        {0, -2, -1, 2, 1, 0}, {0, 2, -1, -2, 1, 0}, {0, 4, 0, -5, 0, 1}
    });
    private static final List<Mix> OUTPUT_MIX = Mix.rows(
            PLANE, new double[][] {{1, 1, 1, 1, 1, 0}, {0, 1, -1, 2, -2, 0}, {0, 1, 1, 4, 4, 0}, {0, 1, -1, 8, -8, 1}});
    private static final ThreadLocal<double[]> SCRATCH = ThreadLocal.withInitial(() -> new double[2 * POINTS * PLANE]);

    private final Kernel kernel;
    private final int inputs;
    private final int columns;
    private final boolean leaky;
    private final double[][] panels = new double[POINTS][];

    private record Mix(double[] weights, int[] offsets) {
        static List<Mix> rows(int spacing, double[][] matrix) {
            return Arrays.stream(matrix)
                    .map(row -> new Mix(
                            Arrays.stream(row).filter(weight -> weight != 0).toArray(),
                            IntStream.range(0, row.length)
                                    .filter(i -> row[i] != 0)
                                    .map(i -> i * spacing)
                                    .toArray()))
                    .toList();
        }
    }

    WinogradLayer(Layer layer, boolean leaky, Kernel kernel) {
        this.kernel = kernel;
        this.leaky = leaky;
        inputs = layer.inputs();
        columns = Kernel.roundUp(layer.outputs(), Kernel.DOUBLE_COLUMNS);
        for (int point = 0; point < POINTS; point++) {
            panels[point] = new double[(inputs + 1) * Kernel.roundUp(columns, PANEL)];
            for (int output = 0; output < layer.outputs(); output++) {
                int at = output / PANEL * PANEL * (inputs + 1) + output % PANEL;
                for (int input = 0; input < inputs; input++) {
                    panels[point][at + input * PANEL] =
                            Signals.dot(TAP_MIX[point], 0, layer.kernel(), layer.index(output, input, 0), Layer.TAPS);
                }
                panels[point][at + inputs * PANEL] = layer.bias()[output];
            }
        }
    }

    /** Computes the frames from {@code first}, a multiple of {@link #FRAME_MULTIPLE}, up to {@code end}. */
    void apply(Activations source, Activations target, int first, int end) {
        double[] scratch = SCRATCH.get();
        int tiles = Kernel.roundUp(end - first, FRAME_MULTIPLE) / 4;
        int width = Kernel.roundUp(inputs, Kernel.DOUBLE_COLUMNS);
        for (int tile = 0; tile < tiles; tile++) {
            int from = Activations.start(first + 4 * tile - 1);
            for (int point = 0; point < POINTS; point++) {
                Mix mix = INPUT_MIX.get(point);
                kernel.combine(
                        mix.weights, mix.offsets, source.values(), from, scratch, point * PLANE + tile * STRIDE, width);
            }
            scratch[BIAS_POINT * PLANE + tile * STRIDE + inputs] = 1;
        }
        int products = POINTS * PLANE;
        for (int point = 0; point < POINTS; point++) {
            for (int column = 0; column < columns; column += PANEL) {
                kernel.multiply(
                        tiles,
                        point == BIAS_POINT ? inputs + 1 : inputs,
                        Math.min(PANEL, columns - column),
                        new Kernel.Doubles(scratch, point * PLANE, STRIDE),
                        new Kernel.Doubles(panels[point], column * (inputs + 1), PANEL),
                        new Kernel.Doubles(scratch, products + point * PLANE + column, STRIDE));
            }
        }
        for (int frame = 0; frame < end - first; frame++) {
            Mix mix = OUTPUT_MIX.get(frame % 4);
            int to = Activations.start(first + frame);
            kernel.combine(
                    mix.weights, mix.offsets, scratch, products + frame / 4 * STRIDE, target.values(), to, columns);
            if (leaky) {
                kernel.leak(target.values(), to, columns, Layer.LEAK);
            }
        }
    }
}
