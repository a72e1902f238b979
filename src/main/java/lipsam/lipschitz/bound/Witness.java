package lipsam.lipschitz.bound;

import lipsam.lipschitz.modifier.Slopes;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.SingularOps_DDRM;

/**
 * Two slope pairs and a Jacobian of the network that together attain a lower bound.
 *
 * @param network the 2×2 Jacobian of the network, row by row; its norm is at most L
 */
public record Witness(Slopes first, Slopes second, double[] network) {
    /** D₁·J + D₂, row by row. */
    public double[] jacobian() {
        return new double[] {
            first.p() * network[0] + first.q(),
            first.p() * network[1],
            second.p() * network[2],
            second.p() * network[3] + second.q()
        };
    }

    /** The Jacobian's singular values, largest first. */
    public double[] singularValues() {
        return SingularOps_DDRM.singularValues(DMatrixRMaj.wrap(2, 2, jacobian()));
    }

    /** The operator norm in closed form, for searches that need millions of them. */
    double norm() {
        double[] j = jacobian();
        return (length(j[0] + j[3], j[1] - j[2]) + length(j[0] - j[3], j[1] + j[2])) / 2;
    }

    private static double length(double x, double y) {
        return Math.sqrt(x * x + y * y);
    }
}
