package lipsam.prior.network;

import lipsam.signal.Signals;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/** Prach and Lampert's almost-orthogonal rescaling, which makes a convolution 1-Lipschitz whatever its raw kernel. */
public final class Aol {
    public static final double FLOOR = 1e-12;

    private Aol() {}

    /** W[o,i,t] = P[o,i,t] / √max(dᵢ, 1e-12), with dᵢ = Σⱼ Σ_τ |Σₒ Σₜ P[o,i,t]·P[o,j,t+τ]|. */
    public static Layer rescale(Layer raw) {
        // Huge weights are first brought near 1 by a power of two, so that their products stay finite.
        double unit = Math.scalb(1.0, -Math.max(0, Math.getExponent(Signals.peak(raw.kernel()))));
        double[] kernel = Signals.scaled(raw.kernel(), unit);
        int width = raw.inputs() * Layer.TAPS;
        DMatrixRMaj gram = new DMatrixRMaj(width, width);
        CommonOps_DDRM.multInner(DMatrixRMaj.wrap(raw.outputs(), width, kernel), gram);
        // A sum this small may have lost terms to underflow; a larger divisor is always safe.
        double floor = Math.max(FLOOR * unit * unit, 1e-280);
        for (int i = 0; i < raw.inputs(); i++) {
            double scale = 1 / Math.sqrt(Math.max(rowSum(gram, i), floor));
            for (int output = 0; output < raw.outputs(); output++) {
                for (int tap = 0; tap < Layer.TAPS; tap++) {
                    kernel[raw.index(output, i, tap)] *= scale;
                }
            }
        }
        return new Layer(raw.outputs(), raw.inputs(), kernel, raw.bias());
    }

    private static double rowSum(DMatrixRMaj gram, int i) {
        double sum = 0;
        for (int j = 0; j < gram.numCols / Layer.TAPS; j++) {
            for (int lag = 1 - Layer.TAPS; lag < Layer.TAPS; lag++) {
                double correlation = 0;
                for (int tap = Math.max(0, -lag); tap < Math.min(Layer.TAPS, Layer.TAPS - lag); tap++) {
                    correlation += gram.get(i * Layer.TAPS + tap, j * Layer.TAPS + tap + lag);
                }
                sum += Math.abs(correlation);
            }
        }
        return sum;
    }
}
