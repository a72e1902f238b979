package lipsam.prior;

import java.util.List;
import lipsam.core.Cores;
import lipsam.prior.network.Aol;
import lipsam.prior.network.Layer;
import lipsam.prior.network.Network;
import lipsam.signal.kernel.Kernels;
import org.jspecify.annotations.Nullable;

/** A network's raw layers, and the network made from them when it is first needed. */
public final class Weights {
    /** No network: its output is a constant. */
    public static final Weights NONE = new Weights(List.of(), false);

    private final List<Layer> layers;
    private final boolean rescaled;
    private @Nullable List<Layer> inForce;
    private @Nullable Network network;

    public Weights(List<Layer> layers, boolean rescaled) {
        this.layers = List.copyOf(layers);
        this.rescaled = rescaled;
    }

    public List<Layer> layers() {
        return layers;
    }

    boolean isRescaled() {
        return rescaled;
    }

    /** The layers that run: after the AOL rescaling, if they have one. */
    public synchronized List<Layer> inForce() {
        if (inForce == null) {
            Layer[] ready = layers.toArray(Layer[]::new);
            Cores.each(rescaled ? ready.length : 0, i -> ready[i] = Aol.rescale(ready[i]));
            inForce = List.of(ready);
        }
        return inForce;
    }

    public synchronized Network network() {
        if (network == null) {
            network = new Network(inForce(), Kernels.BEST);
        }
        return network;
    }
}
