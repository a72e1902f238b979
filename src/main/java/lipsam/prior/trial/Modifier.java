package lipsam.prior.trial;

import lipsam.lipschitz.modifier.Psi;
import lipsam.lipschitz.modifier.Slopes;
import lipsam.signal.Stft;

/**
 * The amplitude modifier z ↦ ψ(M(|z|), |z|)·z/|z|, on coefficients stored as (re, im).
 *
 * <p>A change along a coefficient moves its amplitude, and so passes through the slopes of ψ and through the network. A
 * change across it only turns it, and is multiplied by the gain ψ/|z|. That gain is what has no limit near silence,
 * unless ψ preserves zeros.
 */
record Modifier(Differentiable network, Psi psi) implements Differentiable {
    static double[] amplitudes(double[] coefficients) {
        double[] amplitudes = new double[coefficients.length / 2];
        for (int i = 0; i < amplitudes.length; i++) {
            amplitudes[i] = Math.sqrt(Stft.power(coefficients, i));
        }
        return amplitudes;
    }

    @Override
    public Pass at(double[] z) {
        double[] amplitudes = amplitudes(z);
        Pass estimates = network.at(amplitudes);
        double[] gains = new double[amplitudes.length];
        double[] output = new double[z.length];
        for (int i = 0; i < gains.length; i++) {
            gains[i] = psi.gain(estimates.output()[i], amplitudes[i]);
            output[2 * i] = gains[i] * z[2 * i];
            output[2 * i + 1] = gains[i] * z[2 * i + 1];
        }
        return new Pass(output, back -> pullBack(back, z, amplitudes, estimates, gains));
    }

    private double[] pullBack(double[] back, double[] z, double[] amplitudes, Pass estimates, double[] gains) {
        double[] byEstimate = new double[gains.length];
        double[] direct = new double[gains.length];
        for (int i = 0; i < gains.length; i++) {
            if (amplitudes[i] > 0) {
                double along = (back[2 * i] * z[2 * i] + back[2 * i + 1] * z[2 * i + 1]) / amplitudes[i];
                Slopes slopes = psi.slopes(estimates.output()[i], amplitudes[i]);
                byEstimate[i] = slopes.p() * along;
                // Below, the gain multiplies the part along the coefficient too.
                direct[i] = (slopes.q() - gains[i]) * along;
            }
        }
        double[] throughNetwork = estimates.pullBack().apply(byEstimate);
        double[] result = new double[z.length];
        for (int i = 0; i < gains.length; i++) {
            double outwards = amplitudes[i] > 0 ? (direct[i] + throughNetwork[i]) / amplitudes[i] : 0;
            result[2 * i] = gains[i] * back[2 * i] + outwards * z[2 * i];
            result[2 * i + 1] = gains[i] * back[2 * i + 1] + outwards * z[2 * i + 1];
        }
        return result;
    }
}
