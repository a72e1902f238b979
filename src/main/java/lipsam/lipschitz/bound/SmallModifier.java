package lipsam.lipschitz.bound;

import static org.ejml.dense.row.CommonOps_DDRM.mult;
import static org.ejml.dense.row.CommonOps_DDRM.multTransA;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import lipsam.lipschitz.modifier.MaskPsi;
import lipsam.lipschitz.modifier.Psi;
import lipsam.lipschitz.modifier.Slopes;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.NormOps_DDRM;

/**
 * A LipsAM in N dimensions whose network is T·(Lx) + bias, with T an almost-orthogonal layer, at an input of amplitudes x.
 *
 * <p>In polar coordinates its complex Jacobian has two blocks: J = D₁·LT + D₂ for the amplitudes and diag(ψ/x) for the
 * phases. The phases themselves drop out. Variables are laid out as the raw matrix P, the bias, then the signed inputs.
 */
final class SmallModifier {
    private static final int POWER_STEPS = 5;
    private static final double NUDGE = 1e-7;

    private final Psi psi;
    private final double lipschitz;
    private final int size;
    private final double[] variables;
    private final DMatrixRMaj raw;
    private final DMatrixRMaj gram;
    private final DMatrixRMaj jacobian;
    private final DMatrixRMaj left;
    private final DMatrixRMaj right;
    private final double[] columnScale;
    private final double[] x;
    private final double[] u;

    SmallModifier(Psi psi, double lipschitz, int size, SplittableRandom random) {
        this.psi = psi;
        this.lipschitz = lipschitz;
        this.size = size;
        variables = DoubleStream.generate(random::nextGaussian)
                .limit(size * (size + 2L))
                .toArray();
        raw = DMatrixRMaj.wrap(size, size, variables);
        gram = new DMatrixRMaj(size, size);
        jacobian = new DMatrixRMaj(size, size);
        left = new DMatrixRMaj(size, 1);
        right = new DMatrixRMaj(size, 1);
        right.fill(1);
        columnScale = new double[size];
        x = new double[size];
        u = new double[size];
        if (psi instanceof MaskPsi mask && mask.a() < 1) {
            spreadInputs(1 / mask.a());
        }
    }

    /** A shallow line is steepest at inputs near 1/a, too far for Adam to walk. The bias keeps u where it was. */
    private void spreadInputs(double factor) {
        evaluate();
        double[] before = u.clone();
        for (int i = size * (size + 1); i < variables.length; i++) {
            variables[i] *= factor;
        }
        evaluate();
        for (int i = 0; i < size; i++) {
            variables[size * size + i] += before[i] - u[i];
        }
    }

    double[] variables() {
        return variables;
    }

    double exactNorm() {
        evaluate();
        double norm = NormOps_DDRM.inducedP2(jacobian);
        for (int n = 0; n < size; n++) {
            norm = Math.max(norm, Math.abs(psi.gain(u[n], x[n])));
        }
        return norm;
    }

    /** ‖J‖ by power iteration, and its gradient: that of leftᵀ·J·right with both singular vectors held fixed. */
    double approximateNorm(double[] gradient) {
        evaluate();
        Arrays.fill(gradient, 0);
        double norm = 0;
        for (int step = 0; step < POWER_STEPS; step++) {
            mult(jacobian, right, left);
            if (!(NormOps_DDRM.fastNormF(left) > 0)) {
                return 0;
            }
            NormOps_DDRM.normalizeF(left);
            multTransA(jacobian, left, right);
            norm = NormOps_DDRM.fastNormF(right);
            NormOps_DDRM.normalizeF(right);
        }
        int bias = size * size;
        int input = bias + size;
        double[] byLayer = new double[size * size];
        for (int i = 0; i < size; i++) {
            double along = 0;
            for (int j = 0; j < size; j++) {
                along += layer(i, j) * right.get(j);
            }
            Slopes slopes = psi.slopes(u[i], x[i]);
            double byU = change(slopes, psi.slopes(u[i] + NUDGE, x[i]), along, i);
            gradient[bias + i] = byU;
            gradient[input + i] +=
                    change(slopes, psi.slopes(u[i], x[i] + NUDGE), along, i) * Math.signum(variables[input + i]);
            for (int j = 0; j < size; j++) {
                gradient[input + j] += byU * layer(i, j) * Math.signum(variables[input + j]);
                byLayer[i * size + j] = lipschitz * (left.get(i) * slopes.p() * right.get(j) + byU * x[j]);
            }
        }
        throughRescaling(byLayer, gradient);
        return norm;
    }

    /** A difference quotient of row i's share. A jump, which automatic differentiation would not see, counts as zero. */
    private double change(Slopes before, Slopes after, double along, int i) {
        double change = left.get(i) * ((after.p() - before.p()) * along + (after.q() - before.q()) * right.get(i));
        return Math.abs(change) < 1e-3 ? change / NUDGE : 0;
    }

    /** T = P·diag(d)^(−½) with dⱼ = Σₖ |PᵀP|ⱼₖ. */
    private void throughRescaling(double[] byLayer, double[] gradient) {
        double[] bySum = new double[size];
        for (int i = 0; i < size * size; i++) {
            bySum[i % size] -= byLayer[i] * variables[i] * Math.pow(columnScale[i % size], 3) / 2;
        }
        for (int i = 0; i < size; i++) {
            for (int j = 0; j < size; j++) {
                gradient[i * size + j] = byLayer[i * size + j] * columnScale[j];
                for (int k = 0; k < size; k++) {
                    gradient[i * size + j] += (bySum[j] + bySum[k]) * Math.signum(gram.get(j, k)) * raw.get(i, k);
                }
            }
        }
    }

    private void evaluate() {
        multTransA(raw, raw, gram);
        for (int j = 0; j < size; j++) {
            double sum = 0;
            for (int k = 0; k < size; k++) {
                sum += Math.abs(gram.get(j, k));
            }
            columnScale[j] = 1 / Math.sqrt(Math.max(sum, 1e-12));
            x[j] = Math.abs(variables[size * size + size + j]);
        }
        for (int i = 0; i < size; i++) {
            u[i] = variables[size * size + i];
            for (int j = 0; j < size; j++) {
                u[i] += layer(i, j) * x[j];
            }
            Slopes slopes = psi.slopes(u[i], x[i]);
            for (int j = 0; j < size; j++) {
                jacobian.set(i, j, slopes.p() * layer(i, j) + (i == j ? slopes.q() : 0));
            }
        }
    }

    private double layer(int row, int column) {
        return lipschitz * raw.get(row, column) * columnScale[column];
    }
}
