package lipsam.restore.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AnnealingTest {
    /** Descent's guarantee needs a variance that never rises. */
    @ParameterizedTest
    @ValueSource(doubles = {0, 0.2, 1})
    void theVarianceFallsByOneFactorEachRoundAndThenStays(double density) {
        Annealing annealing = new Annealing(density);
        double factor = annealing.variance(1, 20, 1e-4) / annealing.variance(0, 20, 1e-4);
        assertThat(factor).isLessThan(1);
        for (int round = 1; round <= 30; round++) {
            assertThat(annealing.variance(round, 20, 1e-4) / annealing.variance(round - 1, 20, 1e-4))
                    .isCloseTo(round <= 20 ? factor : 1, withinPercentage(1e-9));
        }
    }

    @Test
    void denserDamageGetsMoreRoundsAndAHigherFloorUpToALimit() {
        assertThat(new Annealing(0.3).mostRounds())
                .isStrictlyBetween(new Annealing(0).mostRounds(), new Annealing(0.6).mostRounds());
        assertThat(new Annealing(0.3).variance(0, 0, 1)).isCloseTo(Math.sqrt(0.2 * 150), withinPercentage(1e-9));
        assertThat(new Annealing(1).variance(0, 0, 1)).isEqualTo(new Annealing(0.6).variance(0, 0, 1));
    }

    @Test
    void aLongerSoundGetsFewerRoundsButNeverTooFew() {
        Annealing light = new Annealing(0);
        assertThat(light.roundsFor(1000)).isEqualTo(light.mostRounds());
        assertThat(light.roundsFor(800_000)).isEqualTo(light.mostRounds() / 4);
        assertThat(light.roundsFor(Integer.MAX_VALUE)).isEqualTo(9);
    }
}
