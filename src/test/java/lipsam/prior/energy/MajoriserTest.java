package lipsam.prior.energy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import lipsam.Fixtures;
import lipsam.signal.Framing;
import lipsam.signal.Signals;
import lipsam.signal.Stft;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Against the sums written out, for lopsided kernels, and frame counts that fill neither a strip nor a span. */
class MajoriserTest {
    private static final Framing FRAMING = new Framing(32, 8);
    private static final int BINS = FRAMING.bins();

    @ParameterizedTest
    @CsvSource({"4, 1", "7, 1", "98, 1", "401, 1", "401, 1e-24", "401, 1e24"})
    void theWeightsAndTheEnergyFollowTheirFormulas(int frames, double variance) {
        List<Energy.Term> terms = List.of(term(1, 15, variance), term(15, 3, variance), term(5, 1, variance));
        Majoriser majoriser = new Majoriser(new Energy(FRAMING, terms), 8 * frames);
        double[] signal = Fixtures.noise(8 * frames, 1);
        // The buffers must keep nothing of an earlier signal.
        majoriser.moveTo(Fixtures.noise(8 * frames, 2), variance);
        double found = majoriser.moveTo(signal, variance);

        double[][] powers = new Stft(FRAMING, signal.length).powers(signal);
        double[] weights = new double[frames * BINS];
        double energy = 0;
        for (Energy.Term term : terms) {
            for (int cell = 0; cell < weights.length; cell++) {
                double[] taps = term.kernel().taps();
                int[] reached = reached(term.kernel(), cell, frames);
                double level = term.epsilon()[cell % BINS] * variance;
                for (int tap = 0; tap < taps.length; tap++) {
                    level += reached[tap] < 0 ? 0 : taps[tap] * powers[reached[tap] / BINS][reached[tap] % BINS];
                }
                energy += term.c()[cell % BINS] * Math.log(level) / 2;
                for (int tap = 0; tap < taps.length; tap++) {
                    if (reached[tap] >= 0) {
                        weights[reached[tap]] += taps[tap] * term.c()[cell % BINS] * variance / level;
                    }
                }
            }
        }
        assertThat(found).isCloseTo(energy, withinPercentage(1e-8));
        assertThat(Signals.distance(majoriser.weights(), weights)).isLessThan(1e-12 * Signals.norm(weights));
    }

    /** The cell under each tap, or −1 beyond the grid. */
    private static int[] reached(Smoothing kernel, int cell, int frames) {
        int[] cells = new int[kernel.taps().length];
        Arrays.setAll(cells, tap -> {
            int frame = cell / BINS + tap % kernel.width() - kernel.frameReach();
            int bin = cell % BINS + tap / kernel.width() - kernel.binReach();
            return frame < 0 || frame >= frames || bin < 0 || bin >= BINS ? -1 : frame * BINS + bin;
        });
        return cells;
    }

    /** With ε small against the signal, so that an extreme σ² gives extreme products. */
    private static Energy.Term term(int height, int width, double variance) {
        return new Energy.Term(
                new Smoothing(width, positive(height * width, 3)),
                positive(BINS, 4),
                Signals.scaled(positive(BINS, 5), 0.01 / variance));
    }

    private static double[] positive(int count, int seed) {
        return Signals.map(Fixtures.noise(count, seed), value -> 0.1 + Math.abs(value) / 10);
    }
}
