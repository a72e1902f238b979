package lipsam.restore.damage.room;

import java.util.Arrays;
import lipsam.signal.Convolution;
import lipsam.signal.Fourier;
import lipsam.signal.Span;

/**
 * HᵀS̄H, where S̄ keeps the samples that were not observed, so that HᵀSH = HᵀH − HᵀS̄H. It touches only what lies within a
 * room's length of them, which spares a long recording half of its large transforms.
 */
final class UnobservedEnd {
    /** Where the piece starts in the signal, around whose end it wraps. */
    private final int first;
    /** The unobserved samples within the piece. */
    private final Span unobserved;

    private final Fourier fourier;
    private final Convolution room;
    private final double[] piece;
    private final double[] spectrum;

    UnobservedEnd(RoomTerm term) {
        Room response = term.impulseResponse();
        int margin = response.taps().length;
        first = term.observed().end() - margin;
        unobserved = new Span(margin, margin + term.length() - term.observed().length());
        fourier = Fourier.of(pieceLength(term));
        room = new Convolution(response.taps(), response.lead(), fourier);
        piece = new double[fourier.length()];
        spectrum = fourier.newSpectrum();
    }

    /** Whether its four short transforms take less time than the two long ones that they replace. */
    static boolean savesTime(RoomTerm term) {
        return !term.isComplete() && 4 * pieceLength(term) <= term.length();
    }

    /** result −= HᵀS̄H·signal. */
    void subtract(double[] signal, double[] result) {
        Arrays.setAll(piece, i -> signal[(first + i) % signal.length]);
        fourier.forward(piece, spectrum);
        room.apply(spectrum, spectrum);
        fourier.inverse(spectrum, piece);
        Arrays.fill(piece, 0, unobserved.start(), 0);
        Arrays.fill(piece, unobserved.end(), piece.length, 0);
        fourier.forward(piece, spectrum);
        room.applyAdjoint(spectrum, spectrum);
        fourier.inverse(spectrum, piece);
        for (int i = 0; i < piece.length; i++) {
            result[(first + i) % result.length] -= piece[i];
        }
    }

    private static int pieceLength(RoomTerm term) {
        return Fourier.fastLength(term.length()
                - term.observed().length()
                + 2 * term.impulseResponse().taps().length);
    }
}
