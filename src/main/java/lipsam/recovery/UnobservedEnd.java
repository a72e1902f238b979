package lipsam.recovery;

import java.util.Arrays;
import lipsam.signal.Boundary;
import lipsam.signal.Convolution;
import lipsam.signal.Fourier;

/**
 * HᵀS̄H, where S̄ keeps the unobserved extension, so that HᵀSH = HᵀH − HᵀS̄H. It touches only the samples within a room's
 * length of the extension, which spares a long recording half of its large transforms.
 */
final class UnobservedEnd {
    private final int observed;
    private final int margin;
    private final Fourier fourier;
    private final Convolution room;
    private final double[] piece;
    private final double[] spectrum;

    UnobservedEnd(Problem problem) {
        observed = problem.observedLength();
        margin = problem.impulseResponse().taps().length;
        fourier = Fourier.of(pieceLength(problem));
        room = new Convolution(problem.impulseResponse(), fourier);
        piece = new double[fourier.length()];
        spectrum = fourier.newSpectrum();
    }

    /** Its four short transforms stand in for two long ones. */
    static boolean pays(Problem problem) {
        return problem.boundary() == Boundary.OPEN && 4 * pieceLength(problem) <= problem.length();
    }

    /** result −= HᵀS̄H·signal. */
    void subtract(double[] signal, double[] result) {
        int first = observed - margin;
        Arrays.setAll(piece, i -> signal[(first + i) % signal.length]);
        fourier.forward(piece, spectrum);
        room.apply(spectrum, spectrum);
        fourier.inverse(spectrum, piece);
        Arrays.fill(piece, 0, margin, 0);
        Arrays.fill(piece, signal.length - first, piece.length, 0);
        fourier.forward(piece, spectrum);
        room.applyAdjoint(spectrum, spectrum);
        fourier.inverse(spectrum, piece);
        for (int i = 0; i < piece.length; i++) {
            result[(first + i) % result.length] -= piece[i];
        }
    }

    private static int pieceLength(Problem problem) {
        return Fourier.fastLength(problem.length()
                - problem.observedLength()
                + 2 * problem.impulseResponse().taps().length);
    }
}
