package lipsam.signal;

import lipsam.core.Cores;

/** A room's circular convolution H, acting on spectra, where it is diagonal. Source and result may be one array. */
public final class Convolution {
    private final double[] response;

    public Convolution(Room room, Fourier fourier) {
        double[] wrapped = new double[fourier.length()];
        for (int i = 0; i < room.taps().length; i++) {
            wrapped[Math.floorMod(i - room.lead(), wrapped.length)] += room.taps()[i];
        }
        response = fourier.spectrumOf(wrapped);
        for (int i = 0; i < response.length; i++) {
            response[i] /= fourier.scale(i / 2);
        }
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
