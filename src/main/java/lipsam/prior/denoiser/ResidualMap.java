package lipsam.prior.denoiser;

import java.util.Arrays;
import lipsam.lipschitz.modifier.Psi;
import lipsam.prior.DenoiserModel;
import lipsam.prior.network.Activations;
import lipsam.prior.network.Network;
import lipsam.signal.Framing;
import lipsam.signal.Signals;
import lipsam.signal.Stft;
import org.jspecify.annotations.Nullable;

/** A denoiser's residual R for signals of one length. It owns its buffers, so one thread uses it at a time. */
public final class ResidualMap {
    private static final int BINS = Framing.PAPER.bins();

    private final Psi psi;
    private final double scale;
    private final double strength;
    private final double inputScale;
    private final double constantOutput;
    private final @Nullable Network network;
    private final Stft stft;
    private final double[] coefficients;
    private final double[] amplitudes;
    private final Activations input;
    private final Activations spare;
    private Activations output;

    ResidualMap(DenoiserModel model, Psi psi, double scale, double strength, int length) {
        this.psi = psi;
        this.scale = scale;
        this.strength = strength;
        inputScale = model.kind().isControlled() ? model.lipschitz() : 1;
        constantOutput = model.kind().usesMask() ? 0 : model.tau();
        network = model.weights().layers().isEmpty() ? null : model.weights().network();
        stft = new Stft(Framing.PAPER, length);
        coefficients = stft.newCoefficients();
        amplitudes = new double[stft.frames() * BINS];
        input = new Activations(network == null ? 0 : stft.frames());
        spare = new Activations(input.frames());
        output = spare;
    }

    public void apply(double[] signal, double[] residual) {
        stft.visit(signal, this::keepFrame);
        if (network != null) {
            output = network.apply(input, spare);
        }
        stft.synthesise(this::modifyFrame, residual);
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
        return new Stages(
                coefficients, amplitudes, outputs, shares, Signals.map(shares, share -> 1 - scale * share), denoised);
    }

    private void keepFrame(int frame, double[] values) {
        System.arraycopy(values, 0, coefficients, 2 * BINS * frame, 2 * BINS);
        double perStrength = 1 / strength;
        for (int bin = 0; bin < BINS; bin++) {
            amplitudes[frame * BINS + bin] = perStrength * Math.sqrt(Stft.power(values, bin));
        }
        if (network != null) {
            double[] channels = input.values();
            for (int bin = 0, start = Activations.start(frame); bin < BINS; bin++) {
                channels[start + bin] = inputScale * amplitudes[frame * BINS + bin];
            }
        }
    }

    private void modifyFrame(int frame, double[] values) {
        for (int bin = 0, at = 2 * BINS * frame; bin < BINS; bin++, at += 2) {
            double gain = gain(frame, bin);
            values[2 * bin] = gain * coefficients[at];
            values[2 * bin + 1] = gain * coefficients[at + 1];
        }
    }

    private double gain(int frame, int bin) {
        return scale * psi.gain(networkOutput(frame, bin), amplitudes[frame * BINS + bin]);
    }

    private double networkOutput(int frame, int bin) {
        return network == null ? constantOutput : output.values()[Activations.start(frame) + bin];
    }
}
