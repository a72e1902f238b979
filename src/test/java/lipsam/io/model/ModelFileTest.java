package lipsam.io.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.InputStream;
import java.io.RandomAccessFile;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.zip.GZIPInputStream;
import lipsam.Fixtures;
import lipsam.core.InputException;
import lipsam.core.Resources;
import lipsam.io.Source;
import lipsam.lipschitz.formula.RealFunctions;
import lipsam.prior.DenoiserModel;
import lipsam.prior.EnergyPrior;
import lipsam.prior.Model;
import lipsam.prior.ModelKind;
import lipsam.prior.denoiser.ModelDenoiser;
import lipsam.signal.Framing;
import lipsam.signal.Signals;
import lipsam.signal.Stft;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class ModelFileTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @EnumSource(ModelKind.class)
    void aModelSurvivesSavingExactly(ModelKind kind) throws IOException {
        Path file = folder.resolve("model");
        ModelFile.write(file, ModelFile.read(ShippedModels.source(kind)));
        if (kind == ModelKind.ENERGY_PRIOR) {
            assertThat(((EnergyPrior) read(file)).kernels())
                    .containsExactly(((EnergyPrior) ShippedModels.prior()).kernels(), within(1e-15));
        } else {
            assertThat(Files.readAllBytes(file))
                    .isEqualTo(ShippedModels.source(kind).readAll(64, "a model"));
        }
    }

    @Test
    void doublePrecisionWeightsAndOddNotesAreKept() {
        DenoiserModel model =
                Fixtures.randomModel(ModelKind.COREM_LIPSAM_M, 1, 1).withNotes(Map.of("remark", "\"é\"\n</x>"));
        ModelFile.write(folder.resolve("model"), model);
        DenoiserModel again = (DenoiserModel) read(folder.resolve("model"));
        assertThat(again.weights().layers().get(4).kernel())
                .isEqualTo(model.weights().layers().get(4).kernel());
        assertThat(again.mask()).isEqualTo(model.mask());
        assertThat(again.notes()).isEqualTo(model.notes());
    }

    @Test
    void versionOneOpensWhole() {
        DenoiserModel threshold = (DenoiserModel) read(Fixtures.copy("v1-soft-threshold.safetensors", folder));
        assertThat(threshold.tau()).isEqualTo(2.5);
        assertThat(threshold.notes()).containsEntry("training_snr_db", "10");
        EnergyPrior prior = (EnergyPrior) read(Fixtures.copy("v1-energy-prior.safetensors", folder));
        assertThat(prior.c()).containsOnly(0.11);
        assertThat(prior.kernel(3)[22]).isCloseTo(0.1605, within(1e-3));
    }

    /** Its kernels are a third of the identity, and the last bias is 2: after the rescaling, the network is L·|z| + 2. */
    @Test
    void aVersionOneNetworkOpensWhole() throws IOException {
        try (InputStream in = new GZIPInputStream(Resources.open("fixtures/v1-corem-lipsam-m.safetensors.gz"))) {
            DenoiserModel model = (DenoiserModel) read(Fixtures.write(folder.resolve("network"), in.readAllBytes()));
            double[] x = Fixtures.speech(0, 1024);
            double[] z = new Stft(Framing.PAPER, 1024).analyse(x);
            double[] residual = IntStream.range(0, z.length)
                    .mapToDouble(i -> {
                        double size = Math.sqrt(Stft.power(z, i / 2));
                        double network = (i / 2 % 129 == 128 ? 0 : 0.14 * size) + 2;
                        return z[i] * 0.9 / 1.041398677 * RealFunctions.sigmoid(-Math.max(network, 0.3 * size - 3));
                    })
                    .toArray();
            double[] expected = x.clone();
            Signals.addScaled(expected, -1, new Stft(Framing.PAPER, 1024).synthesise(residual));
            assertThat(new ModelDenoiser(model, 1).denoise(x)).containsExactly(expected, within(1e-7));
        }
    }

    @Test
    void aFileCannotForgeItsBound() {
        DenoiserModel honest = Fixtures.randomModel(ModelKind.COREM_LIPSAM_E, 100, 1);
        ModelFile.write(folder.resolve("model"), honest.withNotes(Map.of("bound", "0.001", "proven", "true")));
        assertThat(new ModelDenoiser((DenoiserModel) read(folder.resolve("model")), 1)
                        .bound()
                        .orElseThrow()
                        .upper())
                .isCloseTo(Math.hypot(0.8, 1), within(1e-9));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "\"format_version\":\"1\"; \"format_version\":\"2\"; newer workbench",
                "\"hop\":\"128\"; \"hop\":\"256\"; hop = 256",
                "conv3.bias; conv9.bias; conv3.bias is missing",
                "[128,129,3]; [129,128,3]; shape",
                "\"F32\"; \"I32\"; F32 or F64",
                "corem-lipsam-e; corem-lipsam-x; not one of",
                "\"c\":\"0.99\"; \"c\":\"-0.9\"; C is -0.9"
            })
    void aFaultyHeaderIsNamed(String good, String bad, String cause) {
        String bytes = new String(
                ShippedModels.source(ModelKind.COREM_LIPSAM_E).readAll(64, "a model"), StandardCharsets.ISO_8859_1);
        Path file = Fixtures.write(
                folder.resolve("faulty"), bytes.replace(good, bad).getBytes(StandardCharsets.ISO_8859_1));
        assertThatThrownBy(() -> read(file))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("faulty", cause);
    }

    @Test
    void over64MegabytesIsRefusedUnread() throws IOException {
        try (RandomAccessFile file = new RandomAccessFile(folder.resolve("huge").toFile(), "rw")) {
            file.setLength((64 << 20) + 1);
        }
        assertThatThrownBy(() -> read(folder.resolve("huge"))).hasMessageContaining("64 MB");
    }

    private static Model read(Path file) {
        return ModelFile.read(new Source.UserFile(file));
    }
}
