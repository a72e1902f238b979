package lipsam.prior.denoiser;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.SplittableRandom;
import java.util.stream.IntStream;
import lipsam.Fixtures;
import lipsam.core.InputException;
import lipsam.io.model.ModelFile;
import lipsam.io.model.ShippedModels;
import lipsam.lipschitz.modifier.Mask;
import lipsam.prior.DenoiserModel;
import lipsam.prior.ModelKind;
import lipsam.signal.Framing;
import lipsam.signal.Signals;
import lipsam.signal.Stft;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class DenoiserTest {
    @Test
    void softThresholdingShrinksEveryCoefficientByTau() {
        double[] x = Fixtures.speech(0, 3000);
        Stft stft = new Stft(Framing.PAPER, x.length);
        double[] z = stft.analyse(x);
        double[] shrunk = IntStream.range(0, z.length)
                .mapToDouble(i -> z[i] * Math.max(0, 1 - 3 / Math.sqrt(Stft.power(z, i / 2))))
                .toArray();
        double[] expected = stft.synthesise(shrunk);
        assertThat(new ModelDenoiser(DenoiserModel.softThreshold(3), 1).denoise(x))
                .containsExactly(expected, within(1e-12));
        assertThat(new ModelDenoiser(DenoiserModel.softThreshold(0.75), 4).denoise(x))
                .containsExactly(expected, within(1e-12));
        assertThat(new ModelDenoiser(
                                DenoiserModel.handMade(new Mask("1/max(-t,1)", 1 / 3.0, 0))
                                        .withC(1),
                                1)
                        .denoise(x))
                .containsExactly(expected, within(1e-4));
    }

    @ParameterizedTest
    @CsvSource({
        "COREM_LIPSAM_E, 1e-200",
        "COREM_LIPSAM_E, 1",
        "COREM_LIPSAM_E, 1e200",
        "COREM_LIPSAM_M, 1e-9",
        "COREM_LIPSAM_M, 1",
        "COREM_LIPSAM_M, 1e200"
    })
    void theResidualKeepsItsConstantWhateverTheWeights(ModelKind kind, double size) {
        Denoiser denoiser = new ModelDenoiser(Fixtures.randomModel(kind, size, 1), 2);
        assertThat(denoiser.isProven()).isTrue();
        assertThat(steepest(denoiser)).isBetween(0.01, denoiser.residualConstant());
        assertThat(Signals.peak(denoiser.denoise(new double[700]))).isZero();
    }

    @ParameterizedTest
    @EnumSource(names = {"COREM_LIPSAM_E", "COREM_LIPSAM_M"})
    void theShippedResidualsKeepTheirs(ModelKind kind) {
        assertThat(steepest(new ModelDenoiser(Fixtures.shipped(kind), 1))).isBetween(0.5, 0.99);
    }

    @ParameterizedTest
    @EnumSource(names = "ENERGY_PRIOR", mode = EnumSource.Mode.EXCLUDE)
    void everyShippedModelDenoisesUnseenSpeech(ModelKind kind) {
        double[] clean = Fixtures.speech(1, 8192);
        for (int snrDb : ShippedModels.TRAINING_SNRS) {
            double[] noisy = Signals.withNoise(clean, -snrDb, new SplittableRandom(1));
            double[] denoised = new ModelDenoiser((DenoiserModel) ModelFile.read(ShippedModels.source(kind, snrDb)), 1)
                    .denoise(noisy);
            assertThat(Signals.distance(denoised, clean) / Signals.distance(noisy, clean))
                    .as("%d dB", snrDb)
                    .isLessThan(snrDb == 10 ? 0.75 : 1);
        }
    }

    @Test
    void aMaskWithNoBoundCannotBeScaled() {
        assertThatThrownBy(() -> new ModelDenoiser(DenoiserModel.handMade(new Mask("(1+sin(t))/2", 1, 0)), 1))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("no bound");
    }

    /** Feeds each difference of outputs back in, which like a power iteration finds steep directions. */
    private static double steepest(Denoiser denoiser) {
        Denoiser.Operator map = denoiser.residualMap(1024);
        double most = 0;
        for (double level : new double[] {1e-3, 0.3, 3, 30}) {
            double[] x = Signals.scaled(Fixtures.noise(1024, 1), level);
            double[] atX = new double[1024];
            map.apply(x, atX);
            double[] change = Fixtures.noise(1024, 2);
            for (int round = 0; round < 8 && Signals.norm(change) > 0; round++) {
                double[] y = x.clone();
                Signals.addScaled(y, 0.01 * level / Signals.norm(change), change);
                map.apply(y, change);
                Signals.addScaled(change, -1, atX);
                most = Math.max(most, Signals.norm(change) / Signals.distance(x, y));
            }
        }
        return most;
    }
}
