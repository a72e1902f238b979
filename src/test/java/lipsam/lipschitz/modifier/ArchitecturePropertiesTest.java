package lipsam.lipschitz.modifier;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ArchitecturePropertiesTest {
    private static final Mask MASK = new Mask("sigmoid(2*t)", 0.3, -1);

    @ParameterizedTest
    @EnumSource(Architecture.class)
    void allButAmEPreserveZeros(Architecture architecture) {
        boolean preserves = new SplittableRandom(1)
                .doubles(200, -50, 50)
                .allMatch(u -> architecture.psi(MASK).value(u, 0) == 0);
        assertThat(preserves).isEqualTo(architecture != Architecture.AM_E);
    }

    @ParameterizedTest
    @EnumSource(Architecture.class)
    void slopesMatchFiniteDifferences(Architecture architecture) {
        Psi psi = architecture.psi(MASK);
        SplittableRandom random = new SplittableRandom(2);
        for (int trial = 0; trial < 200; trial++) {
            double u = random.nextDouble(-4, 4);
            double v = random.nextDouble(0.01, 8);
            assertThat(psi.slopes(u, v).p())
                    .isCloseTo((psi.value(u + 1e-7, v) - psi.value(u - 1e-7, v)) / 2e-7, within(1e-6));
            assertThat(psi.slopes(u, v).q())
                    .isCloseTo((psi.value(u, v + 1e-7) - psi.value(u, v - 1e-7)) / 2e-7, within(1e-6));
        }
    }

    @Test
    void theResidualFormOfASymmetricMaskIsThePlainOne() {
        SplittableRandom random = new SplittableRandom(4);
        for (String g : new String[] {"sigmoid(2*t)", "(1+erf(t))/2", "0.5+atan(t)/pi"}) {
            Mask mask = new Mask(g, 0.3, -1);
            for (int trial = 0; trial < 100; trial++) {
                double u = random.nextDouble(-4, 4);
                double v = random.nextDouble(8);
                assertThat(Architecture.REM_LIPSAM_M.psi(mask).value(u, v))
                        .isCloseTo(Architecture.LIPSAM_M.psi(mask).value(u, v), within(1e-14));
            }
        }
    }

    @Test
    void bothResidualFormsReduceToSoftThresholding() {
        SplittableRandom random = new SplittableRandom(3);
        for (int trial = 0; trial < 200; trial++) {
            double tau = random.nextDouble(0.1, 5);
            double x = random.nextDouble(10);
            Mask mask = new Mask(BuiltInMask.RECIPROCAL.formula(), 1 / tau, 0);
            assertThat(Architecture.REM_LIPSAM_E.psi(mask).value(tau, x))
                    .isCloseTo(Math.max(x - tau, 0), within(1e-14));
            assertThat(Architecture.REM_LIPSAM_M.psi(mask).value(0, x)).isCloseTo(Math.max(x - tau, 0), within(1e-14));
        }
    }
}
