package lipsam.recovery;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import lipsam.signal.Fourier;

/** v ↦ offset + F⁻¹·diag(gains)·F·v: how ADMM and the contraction solver treat the data. */
final class DiagonalFilter {
    private final Fourier fourier;
    private final double[] gains;
    private final double[] offset;
    private final double[] spectrum;

    /** @param gain of |H|² in a bin */
    DiagonalFilter(Problem problem, DoubleUnaryOperator gain, double[] offset) {
        fourier = problem.fourier();
        gains = Arrays.stream(problem.roomPower()).map(gain).toArray();
        this.offset = offset;
        spectrum = fourier.newSpectrum();
    }

    void apply(double[] signal, double[] result) {
        fourier.forward(signal, spectrum);
        for (int i = 0; i < spectrum.length; i++) {
            spectrum[i] = offset[i] + gains[i >> 1] * spectrum[i];
        }
        fourier.inverse(spectrum, result);
    }
}
