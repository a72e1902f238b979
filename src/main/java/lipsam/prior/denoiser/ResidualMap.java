package lipsam.prior.denoiser;

import java.util.Arrays;
import java.util.Optional;
import lipsam.core.Cores;
import lipsam.lipschitz.modifier.Psi;
import lipsam.prior.DenoiserModel;
import lipsam.prior.network.Activations;
import lipsam.prior.network.Network;
import lipsam.signal.Framing;
import lipsam.signal.Signals;
import lipsam.signal.Stft;
import lipsam.signal.StftFilter;

/**
 * A denoiser's residual R for signals of one length. Only amplitudes change, so R(x) = Gᴴ·diag(w)·G·x for gains w that depend
 * on |Gx|. It owns its buffers, so one thread uses it at a time.
 */
public final class ResidualMap implements Denoiser.Operator {
    private static final int BINS = Framing.PAPER.bins();
    private static final int MOST_FRAMES_PER_SPAN = 96;

    private final Psi psi;
    private final double scale;
    private final double strength;
    private final double inputScale;
    private final double constantOutput;
    private final Network network;
    private final boolean hasNetwork;
    private final Stft stft;
    private final StftFilter filter;
    private final int framesPerSpan;
    private final double[] amplitudes;
    private final double[] gains;
    private final Activations input;
    private final Activations spare;
    private Activations output;

    ResidualMap(DenoiserModel model, Psi psi, double scale, double strength, int length) {
        this.psi = psi;
        this.scale = scale;
        this.strength = strength;
        inputScale = model.kind().isControlled() ? model.lipschitz() : 1;
        constantOutput = model.kind().usesMask() ? 0 : model.tau();
        network = model.weights().network();
        hasNetwork = !model.weights().layers().isEmpty();
        stft = new Stft(Framing.PAPER, length);
        filter = new StftFilter(stft, frame -> true);
        framesPerSpan = Cores.evenShare(stft.frames(), MOST_FRAMES_PER_SPAN);
        amplitudes = new double[stft.frames() * BINS];
        gains = new double[amplitudes.length];
        input = network.newActivations(hasNetwork ? stft.frames() : 0);
        spare = network.newActivations(input.frames());
        output = spare;
    }

    @Override
    public void apply(double[] signal, double[] residual) {
        findGains(signal);
        filter.use(gains).apply(signal, residual);
    }

    private void findGains(double[] signal) {
        stft.powers(signal, 1 / (strength * strength), amplitudes, frame -> frame * BINS);
        Cores.spans(stft.frames(), framesPerSpan, this::takeAmplitudes);
        if (hasNetwork) {
            output = network.apply(input, spare);
        }
        Cores.spans(stft.frames(), framesPerSpan, this::takeGains);
    }

    /** Applies it, and tells every stage. The result shares this map's buffers. */
    Stages stages(double[] signal) {
        double[] denoised = new double[signal.length];
        apply(signal, denoised);
        Arrays.setAll(denoised, i -> signal[i] - denoised[i]);
        double[] outputs = new double[amplitudes.length];
        Arrays.setAll(outputs, i -> networkOutput(i / BINS, i % BINS));
        double[] shares = new double[amplitudes.length];
        Arrays.setAll(shares, i -> psi.gain(outputs[i], amplitudes[i]));
        return new Stages(stft.analyse(signal), amplitudes, outputs, shares, passedShares(), denoised);
    }

    @Override
    public Optional<double[]> passedShares(double[] signal) {
        findGains(signal);
        return Optional.of(passedShares());
    }

    private double[] passedShares() {
        return Signals.map(gains, gain -> 1 - gain);
    }

    private void takeAmplitudes(int first, int end) {
        for (int i = first * BINS; i < end * BINS; i++) {
            amplitudes[i] = Math.sqrt(amplitudes[i]);
        }
        double[] channels = input.values();
        for (int frame = first; frame < end && hasNetwork; frame++) {
            for (int bin = 0, start = input.start(frame); bin < BINS; bin++) {
                channels[start + bin] = inputScale * amplitudes[frame * BINS + bin];
            }
        }
    }

    private void takeGains(int first, int end) {
        for (int frame = first; frame < end; frame++) {
            for (int bin = 0, at = frame * BINS; bin < BINS; bin++, at++) {
                gains[at] = scale * psi.gain(networkOutput(frame, bin), amplitudes[at]);
            }
        }
    }

    private double networkOutput(int frame, int bin) {
        return hasNetwork ? output.values()[output.start(frame) + bin] : constantOutput;
    }
}
