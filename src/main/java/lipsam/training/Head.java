package lipsam.training;

import lipsam.lipschitz.formula.RealFunctions;
import lipsam.lipschitz.modifier.EstimatorPsi;
import lipsam.prior.ModelKind;

/**
 * What follows the network at one step of training: the gain r = (C/B)·ψ(u, v)/v that makes the residual, with g the
 * sigmoid, and its derivatives.
 *
 * @param scale C/B, or 1
 */
record Head(ModelKind kind, double scale, double a, double b) {
    /** One worker's sums of gradients. */
    static final class Sums {
        double byScale;
        double byA;
        double byB;
    }

    /** ψ(u, v)/v. */
    double share(double u, double v) {
        return switch (kind) {
            case REM_AM_M -> RealFunctions.sigmoid(u);
            case COREM_LIPSAM_M -> RealFunctions.sigmoid(-Math.max(u, a * v + b));
            case REM_AM_E -> EstimatorPsi.PLAIN.gain(u, v);
            default -> EstimatorPsi.LIMITED.gain(u, v);
        };
    }

    /** Given the loss's derivative by the gain, adds to the sums and returns its derivative by u. */
    double backward(double u, double v, double share, double byGain, Sums sums) {
        sums.byScale += byGain * share;
        double byShare = scale * byGain;
        if (!kind.usesMask()) {
            return u > 0 && v > 0 && (u < v || kind == ModelKind.REM_AM_E) ? byShare / v : 0;
        }
        double bySigmoid = byShare * share * (1 - share);
        if (kind == ModelKind.REM_AM_M) {
            return bySigmoid;
        }
        if (u >= a * v + b) {
            return -bySigmoid;
        }
        sums.byA -= bySigmoid * v;
        sums.byB -= bySigmoid;
        return 0;
    }
}
