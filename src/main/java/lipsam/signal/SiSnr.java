package lipsam.signal;

/** The scale-invariant signal-to-noise ratio. The mean is not removed. */
public final class SiSnr {
    private SiSnr() {}

    /**
     * 10·log₁₀(‖βs‖² / ‖x − βs‖²) with β = ⟨x, s⟩/‖s‖², over the samples that both signals have.
     *
     * @return NaN if either signal is silent
     */
    public static double of(double[] estimate, double[] reference) {
        int length = Math.min(estimate.length, reference.length);
        double energy = Signals.dot(reference, 0, reference, 0, length);
        double scale = Signals.dot(estimate, 0, reference, 0, length) / energy;
        double error = 0;
        for (int i = 0; i < length; i++) {
            double difference = estimate[i] - scale * reference[i];
            error += difference * difference;
        }
        return Signals.decibels(scale * scale * energy / error);
    }
}
