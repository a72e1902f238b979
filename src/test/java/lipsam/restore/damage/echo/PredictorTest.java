package lipsam.restore.damage.echo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.SplittableRandom;
import lipsam.signal.Signals;
import org.ejml.data.ZMatrixRMaj;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PredictorTest {
    private static final int DELAY = 3;
    private static final int FRAMES = 3000;

    /** The source is all but silent half of the time, and those frames get the weight. There the echo is heard alone. */
    @ParameterizedTest
    @CsvSource({"1, 5", "2, 20", "3, 13"})
    void aKnownFilterIsRecovered(int channels, int lags) {
        SplittableRandom random = new SplittableRandom(channels);
        ZMatrixRMaj truth = new ZMatrixRMaj(channels * lags, channels);
        Arrays.setAll(truth.data, i -> 0.2 * random.nextGaussian() / Math.sqrt(channels * lags));
        double[] sizes = new double[FRAMES];
        Arrays.setAll(sizes, frame -> frame % 40 < 20 ? 1 : 0.01);
        double[][] source = new double[2 * channels][FRAMES];
        double[][] recording = new double[2 * channels][FRAMES];
        for (int frame = 0; frame < FRAMES; frame++) {
            for (int part = 0; part < 2 * channels; part++) {
                source[part][frame] = recording[part][frame] = sizes[frame] * random.nextGaussian();
            }
            for (int row = 0; row < truth.numRows; row++) {
                int past = frame - (DELAY + lags - 1 - row / channels);
                for (int to = 0; to < channels && past >= 0; to++) {
                    double re = recording[2 * (row % channels)][past];
                    double im = recording[2 * (row % channels) + 1][past];
                    recording[2 * to][frame] += truth.getReal(row, to) * re - truth.getImag(row, to) * im;
                    recording[2 * to + 1][frame] += truth.getReal(row, to) * im + truth.getImag(row, to) * re;
                }
            }
        }
        Predictor predictor = new Predictor(recording, recording, DELAY, Signals.filled(lags, 1e-3));
        predictor.lower(Signals.map(sizes, size -> 1 / (size * size)));
        assertThat(Signals.distance(predictor.filter().data, truth.data)).isLessThan(0.01 * Signals.norm(truth.data));
        assertThat(Signals.distance(predictor.residual()[0], source[0])).isLessThan(0.01 * Signals.norm(source[0]));
    }

    /** One real tap has the closed form Σ w·y[t]·y[t − 3] / (Σ w·y[t − 3]² + λ). */
    @Test
    void oneTapFollowsItsClosedForm() {
        double[] y = {1, 2, -1, 3, 1, 2};
        double[] weights = {9, 9, 9, 2, 1, 0.5};
        double[][] recording = {y, new double[y.length]};
        Predictor predictor = new Predictor(recording, recording, DELAY, new double[] {0.5});
        predictor.lower(weights);
        assertThat(predictor.filter().getReal(0, 0)).isCloseTo((6 + 2 - 1) / (2 + 4 + 0.5 + 0.5), within(1e-12));
        assertThat(predictor.penalty()).isCloseTo(0.5, within(1e-12));
    }
}
