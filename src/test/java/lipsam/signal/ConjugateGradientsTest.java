package lipsam.signal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import lipsam.Fixtures;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.RandomMatrices_DDRM;
import org.ejml.dense.row.mult.VectorVectorMult_DDRM;
import org.junit.jupiter.api.Test;

class ConjugateGradientsTest {
    private static final int SIZE = 6;
    private static final DMatrixRMaj MATRIX =
            RandomMatrices_DDRM.symmetricWithEigenvalues(SIZE, new Random(1), 0.1, 0.5, 1, 3, 9, 20);
    private static final double[] RIGHT = Fixtures.noise(SIZE, 1);

    private final ConjugateGradients solver = new ConjugateGradients(
            SIZE,
            (x, image) -> CommonOps_DDRM.mult(MATRIX, DMatrixRMaj.wrap(SIZE, 1, x), DMatrixRMaj.wrap(SIZE, 1, image)));

    @Test
    void asManyStepsAsUnknownsSolveTheSystemUnderAnyPreconditioner() {
        Arrays.setAll(solver.preconditioner(), i -> 1.0 + i);
        double[] x = new double[SIZE];
        solver.startFrom(x, RIGHT).improve(x, SIZE);
        DMatrixRMaj exact = new DMatrixRMaj(SIZE, 1);
        CommonOps_DDRM.solve(MATRIX, DMatrixRMaj.wrap(SIZE, 1, RIGHT), exact);
        assertThat(x).containsExactly(exact.data, within(1e-7));
    }

    @Test
    void resumingLowersTheQuadraticAndRemembersTheMove() {
        double[] x = new double[SIZE];
        double[] move = Fixtures.noise(SIZE, 2);
        for (int call = 0; call < 3; call++) {
            double[] before = x.clone();
            solver.startFrom(x, RIGHT).resume(x, 2, move);
            assertThat(quadratic(x)).isLessThan(quadratic(before));
            Signals.addScaled(before, 1, move);
            assertThat(before).containsExactly(x, within(1e-12));
        }
    }

    @Test
    void aZeroInThePreconditionerHoldsThatUnknown() {
        solver.preconditioner()[2] = 0;
        double[] x = Signals.filled(SIZE, 7);
        solver.startFrom(x, RIGHT).resume(x, SIZE, Fixtures.noise(SIZE, 2));
        assertThat(x[2]).isEqualTo(7);
        assertThat(x[0]).isNotEqualTo(7);
    }

    private static double quadratic(double[] x) {
        DMatrixRMaj column = DMatrixRMaj.wrap(SIZE, 1, x);
        return VectorVectorMult_DDRM.innerProdA(column, MATRIX, column) / 2 - Signals.dot(RIGHT, x);
    }
}
