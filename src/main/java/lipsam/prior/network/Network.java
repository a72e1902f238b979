package lipsam.prior.network;

import java.util.List;
import java.util.stream.IntStream;
import lipsam.core.Cores;
import lipsam.signal.kernel.Kernel;

/** Convolutions along time with zero padding, and a leaky ReLU after each but the last. Safe to share between threads. */
public final class Network {
    private final List<WinogradLayer> layers;

    /** The widest layer and a place for the bias, in whole vectors. */
    private final int stride;

    public Network(List<Layer> layers, Kernel kernel) {
        int widest = layers.stream()
                .mapToInt(layer -> Math.max(layer.inputs(), layer.outputs()))
                .max()
                .orElse(0);
        stride = Kernel.roundUp(widest + 1, Kernel.DOUBLE_COLUMNS);
        this.layers = IntStream.range(0, layers.size())
                .mapToObj(i -> new WinogradLayer(layers.get(i), i < layers.size() - 1, stride, kernel))
                .toList();
    }

    public Activations newActivations(int frames) {
        return new Activations(frames, stride);
    }

    /** Uses both arguments as scratch, and returns the one that holds the output. */
    public Activations apply(Activations input, Activations spare) {
        int share = Kernel.roundUp((input.frames() + Cores.COUNT - 1) / Cores.COUNT, WinogradLayer.FRAME_MULTIPLE);
        int span = Math.min(share, WinogradLayer.MOST_FRAMES);
        Activations[] buffers = {input, spare};
        for (int i = 0; i < layers.size(); i++) {
            WinogradLayer layer = layers.get(i);
            Activations source = buffers[i % 2];
            Activations target = buffers[(i + 1) % 2];
            Cores.spans(input.frames(), span, (first, end) -> layer.apply(source, target, first, end));
        }
        return buffers[layers.size() % 2];
    }
}
