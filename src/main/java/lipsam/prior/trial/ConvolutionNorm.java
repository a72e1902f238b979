package lipsam.prior.trial;

import java.util.stream.IntStream;
import lipsam.core.Cancellation;
import lipsam.prior.network.Layer;
import lipsam.signal.Signals;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.NormOps_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.EigenDecomposition_F64;

/**
 * Proves an upper bound on the norm of a convolution along time, for signals of every length.
 *
 * <p>The norm is at most the largest singular value of K(ω) = Σₜ Wₜ·e^(iωt) over all ω. With t from −1 to 1, each
 * Re(uᴴK(ω)v) is a trigonometric polynomial of degree 1, and so at a distance δ from its peak still has cos δ of it.
 * Hence the largest value at N evenly spaced ω, divided by cos(π/N), is a bound.
 */
final class ConvolutionNorm {
    /** N, which makes the bound at most 0.5 % too high. */
    private static final int FREQUENCIES = 32;

    /** Far more than the rounding of a Cholesky factor or a symmetric eigenvalue, which is about n²·2⁻⁵³. */
    private static final double ROUNDING = 1 + 1e-7;

    private ConvolutionNorm() {}

    static double upperBound(Layer layer) {
        double unit = Signals.peak(layer.kernel());
        if (unit == 0) {
            return 0;
        }
        int width = layer.inputs() * Layer.TAPS;
        DMatrixRMaj gram = new DMatrixRMaj(width, width);
        CommonOps_DDRM.multInner(
                DMatrixRMaj.wrap(layer.outputs(), width, Signals.map(layer.kernel(), weight -> weight / unit)), gram);
        double largest = 0;
        // Real weights make K(−ω) the conjugate of K(ω). Coarse to fine, few values are a new record.
        for (int spacing = FREQUENCIES / 2; spacing >= 1; spacing /= 2) {
            for (int k = 0; k <= FREQUENCIES / 2; k += spacing) {
                if (spacing == FREQUENCIES / 2 || k % (2 * spacing) != 0) {
                    Cancellation.check();
                    DMatrixRMaj square = square(gram, 2 * Math.PI * k / FREQUENCIES);
                    largest = isBelow(square, largest) ? largest : Math.max(largest, largestEigenvalue(square));
                }
            }
        }
        return ROUNDING * unit * Math.sqrt(largest) / Math.cos(Math.PI / FREQUENCIES);
    }

    /** KᴴK = A + iB as the real matrix [A, −B; B, A], which has the same eigenvalues. */
    private static DMatrixRMaj square(DMatrixRMaj gram, double frequency) {
        int n = gram.numCols / Layer.TAPS;
        DMatrixRMaj square = new DMatrixRMaj(2 * n, 2 * n);
        for (int left = 0; left < Layer.TAPS; left++) {
            for (int right = 0; right < Layer.TAPS; right++) {
                double cos = Math.cos(frequency * (right - left));
                double sin = Math.sin(frequency * (right - left));
                for (int i = 0; i < n; i++) {
                    for (int j = 0; j < n; j++) {
                        double product = gram.get(i * Layer.TAPS + left, j * Layer.TAPS + right);
                        square.add(i, j, cos * product);
                        square.add(n + i, n + j, cos * product);
                        square.add(n + i, j, sin * product);
                        square.add(i, n + j, -sin * product);
                    }
                }
            }
        }
        return square;
    }

    /** Whether limit·I − S is positive definite, which is several times quicker to tell than an eigenvalue. */
    private static boolean isBelow(DMatrixRMaj symmetric, double limit) {
        DMatrixRMaj rest = symmetric.createLike();
        CommonOps_DDRM.changeSign(symmetric, rest);
        IntStream.range(0, rest.numRows).forEach(i -> rest.add(i, i, limit));
        return DecompositionFactory_DDRM.chol(rest.numRows, true).decompose(rest);
    }

    private static double largestEigenvalue(DMatrixRMaj symmetric) {
        EigenDecomposition_F64<DMatrixRMaj> eigen = DecompositionFactory_DDRM.eig(symmetric.numRows, false, true);
        if (!eigen.decompose(symmetric.copy())) {
            // No eigenvalue exceeds the largest absolute row sum.
            return NormOps_DDRM.inducedPInf(symmetric);
        }
        return IntStream.range(0, eigen.getNumberOfEigenvalues())
                .mapToDouble(i -> eigen.getEigenvalue(i).real)
                .max()
                .orElseThrow();
    }
}
