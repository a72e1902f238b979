package lipsam.signal;

import lipsam.signal.kernel.Plans;
import org.jtransforms.fft.DoubleFFT_1D;

/** One library transform of the whole signal. Bins are in rising order. */
final class WholeFourier implements Fourier {
    private final int length;
    private final DoubleFFT_1D plan;
    private final double single;
    private final double paired;

    WholeFourier(int length) {
        this.length = length;
        plan = Plans.of(length);
        single = Math.sqrt(1.0 / length);
        paired = Math.sqrt(2.0 / length);
    }

    @Override
    public int length() {
        return length;
    }

    @Override
    public double frequency(int bin) {
        return bin / (double) length;
    }

    // JTransforms keeps the last value of the spectrum in slot 1, where the imaginary part of bin 0 would be.

    @Override
    public void forward(double[] signal, double[] spectrum) {
        for (int i = 0; i < length; i++) {
            spectrum[i] = paired * signal[i];
        }
        plan.realForward(spectrum);
        spectrum[spectrum.length - 1] = 0;
        spectrum[length] = length == 1 ? 0 : spectrum[1] * scale(length / 2) / paired;
        spectrum[0] *= single / paired;
        spectrum[1] = 0;
    }

    @Override
    public void inverse(double[] spectrum, double[] signal) {

        for (int i = 0; i < length; i++) {
            signal[i] = spectrum[i] / paired;
        }
        signal[0] = spectrum[0] / single;
        if (length > 1) {
            signal[1] = spectrum[length] / scale(length / 2);
        }
        // The library's unscaled inverse has a gain that differs between lengths, so it does the scaling.
        plan.realInverse(signal, true);
    }
}
