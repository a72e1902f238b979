package lipsam.restore.damage.box;

import static lipsam.restore.damage.Handling.SPEECH;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.stream.IntStream;
import lipsam.Fixtures;
import lipsam.restore.damage.Handling;
import lipsam.signal.Audio;
import lipsam.signal.Signals;
import lipsam.signal.Span;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.junit.jupiter.api.Test;

class PredictorTest {
    @Test
    void levinsonSolvesEveryLeadingSystem() {
        double[] row = {4, -1.5, 0.5};
        double[] b = Fixtures.noise(9, 1);
        Toeplitz found = Toeplitz.solve(row, b);
        for (int size = 1; size <= b.length; size++) {
            DMatrixRMaj matrix = new DMatrixRMaj(size, size);
            for (int cell = 0; cell < size * size; cell++) {
                int lag = Math.abs(cell / size - cell % size);
                matrix.set(cell, lag < row.length ? row[lag] : 0);
            }
            DMatrixRMaj right = new DMatrixRMaj(Arrays.copyOf(b, size));
            DMatrixRMaj solution = new DMatrixRMaj(size, 1);
            CommonOps_DDRM.solve(matrix, right, solution);
            assertThat(found.gains()[size]).isCloseTo(Signals.dot(solution.data, right.data), within(1e-12));
            assertThat(Toeplitz.solve(row, Arrays.copyOf(b, size)).solution())
                    .containsExactly(solution.data, within(1e-12));
        }
    }

    @Test
    void aTrialDrawsAChordThroughAHole() {
        double[] chord = Handling.wave(i -> Math.sin(0.2 * i) + Math.sin(0.53 * i));
        Trial trial = Trial.of(
                        Handling.audio(Handling.wave(i -> i >= 1000 && i < 1010 ? 0 : chord[i])),
                        new Span(1000, 1010),
                        1e-9)
                .refitted(1e-9);
        assertThat(trial.change()).containsExactly(Arrays.copyOfRange(chord, 1000, 1010), within(0.01));
        assertThat(trial.contrast()).isGreaterThan(30);
    }

    @Test
    void theGainIsTheFallInTheSquaredErrors() {
        Trial trial = Trial.of(Handling.audio(SPEECH), new Span(20_000, 20_020), 1e-6);
        double[] before = trial.predictor().errors(trial.recorded(), 0, trial.recorded().length);
        double[] after = trial.predictor().errors(trial.mended(), 0, trial.mended().length);
        assertThat(trial.gain())
                .isPositive()
                .isCloseTo(Signals.dot(before, before) - Signals.dot(after, after), within(1e-12));
    }

    @Test
    void undamagedNoiseHasNoContrastOnAverage() {
        Audio noise = Handling.audio(Fixtures.noise(40_000, 1));
        assertThat(IntStream.range(1, 39)
                        .mapToDouble(i -> Trial.of(noise, new Span(1000 * i, 1000 * i + 30), 0)
                                .contrast())
                        .average()
                        .orElseThrow())
                .isCloseTo(0, within(1.5));
    }

    @Test
    void narrowingKeepsJustTheWrongSamples() {
        double[] x = Handling.wave(i -> Math.sin(0.2 * i) + (i >= 1005 && i < 1008 ? 0.5 : 0));
        Trial trial = Trial.of(Handling.audio(Handling.dithered(x)), new Span(1000, 1030), 1e-6)
                .refitted(1e-6);
        Span kept = trial.narrowed(1006, 0.02).place();
        assertThat(kept.start()).isEqualTo(1005);
        assertThat(kept.end()).isBetween(1008, 1009);
    }
}
