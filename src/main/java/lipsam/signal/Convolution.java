package lipsam.signal;

import java.util.Arrays;
import lipsam.core.Cores;

/** A circular convolution H, acting on spectra, where it is diagonal. Source and result may be one array. */
public final class Convolution {
    private final double[] response;

    /** @param lead how many of the taps come before time zero */
    public Convolution(double[] taps, int lead, Fourier fourier) {
        double[] wrapped = new double[fourier.length()];
        for (int i = 0; i < taps.length; i++) {
            wrapped[Math.floorMod(i - lead, wrapped.length)] += taps[i];
        }
        response = fourier.spectrumOf(wrapped);
        for (int i = 0; i < response.length; i++) {
            response[i] /= fourier.scale(i / 2);
        }
    }

    /** The whole linear convolution of two signals. */
    public static double[] linear(double[] signal, double[] taps) {
        int length = signal.length + taps.length - 1;
        return Arrays.copyOf(circular(Arrays.copyOf(signal, Fourier.fastLength(length)), taps, 0), length);
    }

    /** As long as the signal, with the tail wrapped around to the start. */
    public static double[] circular(double[] signal, double[] taps, int lead) {
        Fourier fourier = Fourier.of(signal.length);
        double[] spectrum = fourier.spectrumOf(signal);
        new Convolution(taps, lead, fourier).apply(spectrum, spectrum);
        return fourier.signalOf(spectrum);
    }

    /** |H|² in one bin. */
    public double power(int bin) {
        return Stft.power(response, bin);
    }

    public void apply(double[] spectrum, double[] result) {
        multiply(spectrum, result, 1);
    }

    public void applyAdjoint(double[] spectrum, double[] result) {
        multiply(spectrum, result, -1);
    }

    private void multiply(double[] spectrum, double[] result, double sign) {
        Cores.spans(response.length, Signals.SPAN, (start, end) -> {
            for (int i = start; i < end; i += 2) {
                double re = spectrum[i];
                double im = spectrum[i + 1];
                result[i] = re * response[i] - sign * im * response[i + 1];
                result[i + 1] = im * response[i] + sign * re * response[i + 1];
            }
        });
    }
}
