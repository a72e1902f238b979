package lipsam.lipschitz.bound;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import lipsam.core.Evidence;
import lipsam.lipschitz.modifier.TypedPsi;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Estimates for a typed ψ, with L = 1. */
class TypedPsiTest {
    /** The second is √(1 + 1/16), from the pairs (0, 1) and (¼, 0). The third is in {@code bounds.csv}. */
    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {"v^3/(v^2+u^2); 1.7745", "tanh(v)*sigmoid(u-50); 1.030776", "v*sigmoid(max(u,v)); 1.154622"})
    void aLipschitzPsiGetsItsBound(String psi, double expected) {
        Certificate bound = Certificate.compute(TypedPsi.parse(psi), 1);
        assertThat(bound.evidence()).isEqualTo(Evidence.ESTIMATED);
        assertThat(bound.upper()).isCloseTo(expected, withinPercentage(0.003));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "v*sigmoid(u-v); keep growing",
                "v*sigmoid(u-50); keep growing",
                "v*sigmoid(u-7*v+1000); keep growing",
                "v*exp(u)/(exp(u)+exp(v)); keep growing",
                "v*exp(-(u-v)^2); keep growing",
                "v/(1+v*exp(-u)); keep growing",
                "exp(v)-1; keep growing",
                "v*log(v); shrinks",
                "tanh(v)*sqrt(abs(tanh(u-3))); near u = 3",
                "v^2/(v^2+u^2); ψ(u, 0) is not 0",
                "v*sqrt(1-v); no finite value"
            })
    void anyOtherIsToldWhyItHasNone(String psi, String reason) {
        Certificate bound = Certificate.compute(TypedPsi.parse(psi), 1);
        assertThat(bound.isBounded()).isFalse();
        assertThat(bound.reason()).contains(reason);
    }
}
