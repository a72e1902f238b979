package lipsam.training;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import lipsam.prior.network.Layer;
import lipsam.signal.Framing;
import lipsam.signal.Signals;
import lipsam.signal.Stft;

/** One worker: takes examples forwards and backwards through a denoiser, and sums their gradients. */
final class Backpropagation {
    private static final int BINS = Framing.PAPER.bins();
    private static final int FRAMES = TrainedLayer.FRAMES;
    private static final float LEAK = (float) Layer.LEAK;
    /** Gradients below this are dropped: as subnormal floats they would slow the products a hundredfold. */
    private static final double NEGLIGIBLE = 1e-20;

    final List<TrainedLayer.Sums> layerSums = new ArrayList<>();
    Head.Sums headSums = new Head.Sums();
    double byThreshold;
    double loss;

    private final List<TrainedLayer> layers;
    private final Stft stft = new Stft(Framing.PAPER, Corpus.CROP);
    private final float[][] activations;
    private final float[][] gradients = {TrainedLayer.newActivations(), TrainedLayer.newActivations()};
    private final double[] coefficients = stft.newCoefficients();
    private final double[] shares = new double[FRAMES * BINS];
    private final double[] error = new double[Corpus.CROP];
    private final double[] frameValues = new double[2 * BINS];

    /** With no layers, the network's output is the constant threshold. */
    Backpropagation(List<TrainedLayer> layers) {
        this.layers = layers;
        layers.forEach(layer -> layerSums.add(new TrainedLayer.Sums()));
        activations = new float[Math.max(1, layers.size()) + 1][];
        Arrays.setAll(activations, i -> TrainedLayer.newActivations());
    }

    void reset() {
        headSums = new Head.Sums();
        byThreshold = 0;
        loss = 0;
    }

    /** Adds {@code weight} times the example's squared error, and its gradient. */
    void add(double[] clean, double[] noisy, Head head, double threshold, double weight) {
        float[] output = activations[activations.length - 1];
        analyse(noisy);
        if (layers.isEmpty()) {
            Arrays.fill(output, (float) threshold);
        }
        for (int i = 0; i < layers.size(); i++) {
            layers.get(i).forward(activations[i], activations[i + 1]);
            if (i < layers.size() - 1) {
                leak(activations[i + 1]);
            }
        }
        subtractResidual(clean, noisy, head, output);
        loss += weight * Signals.dot(error, error);
        backwardThroughHead(head, output, weight);
        for (int i = layers.size() - 1, turn = 0; i >= 0; i--, turn ^= 1) {
            layers.get(i).backwardToWeights(activations[i], gradients[turn], layerSums.get(i));
            if (i > 0) {
                layers.get(i).backwardToInput(gradients[turn], gradients[turn ^ 1]);
                unleak(gradients[turn ^ 1], activations[i]);
            }
        }
    }

    private void analyse(double[] noisy) {
        for (int frame = 0; frame < FRAMES; frame++) {
            stft.analyseFrame(noisy, frame, frameValues);
            System.arraycopy(frameValues, 0, coefficients, 2 * BINS * frame, 2 * BINS);
            for (int bin = 0; bin < BINS; bin++) {
                activations[0][TrainedLayer.start(frame) + bin] = (float) Math.sqrt(Stft.power(frameValues, bin));
            }
        }
    }

    /** error = noisy − Gᴴ(r ⊙ z) − clean. */
    private void subtractResidual(double[] clean, double[] noisy, Head head, float[] output) {
        for (int frame = 0; frame < FRAMES; frame++) {
            for (int bin = 0, at = TrainedLayer.start(frame); bin < BINS; bin++) {
                shares[frame * BINS + bin] = head.share(output[at + bin], activations[0][at + bin]);
            }
        }
        stft.synthesise(
                (frame, values) -> {
                    for (int i = 0; i < 2 * BINS; i++) {
                        values[i] = shares[frame * BINS + (i >> 1)] * coefficients[2 * BINS * frame + i];
                    }
                },
                error);
        double scale = head.scale();
        for (int i = 0; i < error.length; i++) {
            error[i] = noisy[i] - scale * error[i] - clean[i];
        }
    }

    private void backwardThroughHead(Head head, float[] output, double weight) {
        for (int frame = 0; frame < FRAMES; frame++) {
            stft.analyseFrame(error, frame, frameValues);
            for (int bin = 0, at = TrainedLayer.start(frame), z = 2 * BINS * frame; bin < BINS; bin++, z += 2) {
                double byGain = -2
                        * weight
                        * (frameValues[2 * bin] * coefficients[z] + frameValues[2 * bin + 1] * coefficients[z + 1]);
                double byOutput = head.backward(
                        output[at + bin], activations[0][at + bin], shares[frame * BINS + bin], byGain, headSums);
                gradients[0][at + bin] = Math.abs(byOutput) < NEGLIGIBLE ? 0 : (float) byOutput;
                byThreshold += byOutput;
            }
        }
    }

    private static void leak(float[] values) {
        for (int i = 0; i < values.length; i++) {
            values[i] = Math.max(values[i], LEAK * values[i]);
        }
    }

    /** The slope is looked up by the sign bit: a branch on it would be mispredicted half of the time. */
    private static void unleak(float[] gradient, float[] values) {
        float[] slopes = {1, LEAK};
        for (int i = 0; i < gradient.length; i++) {
            gradient[i] *= slopes[Float.floatToRawIntBits(values[i]) >>> 31];
        }
    }
}
