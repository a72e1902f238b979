package lipsam.signal;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import lipsam.core.Named;

/** The spectrum of simulated noise. */
public enum NoiseColour implements Named {
    WHITE("White (hiss)", hertz -> 1),
    PINK("Pink", hertz -> 1 / Math.max(20, hertz)),
    /** Traffic and ventilation: flat up to 80 Hz, then falling by 12 dB an octave. */
    RUMBLE("Rumble", hertz -> 1 / (1 + Math.pow(hertz / 80, 4)));

    private final String label;

    @SuppressWarnings("ImmutableEnumChecker") // The functions hold no state.
    private final DoubleUnaryOperator power;

    NoiseColour(String label, DoubleUnaryOperator power) {
        this.label = label;
        this.power = power;
    }

    @Override
    public String label() {
        return label;
    }

    /** A copy of the signal with Gaussian noise whose power is exactly {@code noiseDb} relative to it. */
    public double[] addTo(double[] signal, int rate, double noiseDb, SplittableRandom random) {
        double[] noise = Signals.gaussian(signal.length, random);
        if (this != WHITE) {
            double[] padded = Arrays.copyOf(noise, Fourier.fastLength(noise.length));
            noise = Arrays.copyOf(
                    Fourier.of(padded.length).equalise(padded, cycles -> Math.sqrt(power.applyAsDouble(cycles * rate))),
                    noise.length);
        }
        return Signals.mixed(signal, noise, noiseDb);
    }
}
