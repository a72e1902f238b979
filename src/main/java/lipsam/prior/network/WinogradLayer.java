package lipsam.prior.network;

import java.util.Arrays;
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

    private static final int POINTS = 6;

    /** Weights are packed in panels of this many outputs, so that a product reads them straight through. */
    private static final int PANEL = Kernel.DOUBLE_COLUMNS;
    /** The product that enters all four frames with weight 1, and so can carry the bias. */
    private static final int BIAS_POINT = 1;

    private static final double[][] TAP_MIX = {
        {1 / 4.0, 0, 0}, {-1 / 6.0, -1 / 6.0, -1 / 6.0}, {-1 / 6.0, 1 / 6.0, -1 / 6.0},
        {1 / 24.0, 1 / 12.0, 1 / 6.0}, {1 / 24.0, -1 / 12.0, 1 / 6.0}, {0, 0, 1}
    };
    private static final ThreadLocal<double[]> SCRATCH = ThreadLocal.withInitial(() -> new double[0]);

    private final Kernel kernel;
    private final int stride;

    /** One point's rows for all tiles of a span. */
    private final int plane;

    private final int inputs;
    private final int columns;
    private final boolean leaky;
    private final double[][] panels = new double[POINTS][];
    private final int[][] panelStarts = new int[POINTS][];

    WinogradLayer(Layer layer, boolean leaky, int stride, Kernel kernel) {
        this.stride = stride;
        plane = MOST_FRAMES / 4 * stride;
        this.kernel = kernel;
        this.leaky = leaky;
        inputs = layer.inputs();
        columns = Kernel.roundUp(layer.outputs(), Kernel.DOUBLE_COLUMNS);
        for (int point = 0; point < POINTS; point++) {
            panelStarts[point] = Kernel.Rows.evenStarts(point == BIAS_POINT ? inputs + 1 : inputs, PANEL);
            panels[point] = new double[(inputs + 1) * columns];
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
        if (SCRATCH.get().length < 2 * POINTS * plane) {
            SCRATCH.set(new double[2 * POINTS * plane]);
        }
        double[] scratch = SCRATCH.get();
        int tiles = Kernel.roundUp(end - first, FRAME_MULTIPLE) / 4;
        int width = Kernel.roundUp(inputs, Kernel.DOUBLE_COLUMNS);
        for (int tile = 0; tile < tiles; tile++) {
            kernel.mixInputs(
                    width,
                    new Kernel.Doubles(source.values(), source.start(first + 4 * tile - 1), stride),
                    new Kernel.Doubles(scratch, tile * stride, plane));
            scratch[BIAS_POINT * plane + tile * stride + inputs] = 1;
        }
        int products = POINTS * plane;
        for (int point = 0; point < POINTS; point++) {
            for (int column = 0; column < columns; column += PANEL) {
                kernel.multiply(
                        tiles,
                        PANEL,
                        new Kernel.Doubles(scratch, point * plane, stride),
                        new Kernel.Rows(panels[point], column * (inputs + 1), panelStarts[point]),
                        new Kernel.Doubles(scratch, products + point * plane + column, stride));
            }
        }
        for (int tile = 0; tile < tiles; tile++) {
            kernel.mixOutputs(
                    columns,
                    new Kernel.Doubles(scratch, products + tile * stride, plane),
                    new Kernel.Doubles(target.values(), target.start(first + 4 * tile), stride),
                    leaky ? Layer.LEAK : 1);
        }
        // The frames after the last are the next layer's padding.
        Arrays.fill(target.values(), target.start(end), target.start(first + 4 * tiles), 0);
    }
}
