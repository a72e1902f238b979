package lipsam.io.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import lipsam.Fixtures;
import lipsam.io.AtomicFile;
import lipsam.io.Source;
import lipsam.io.model.Safetensors.Tensor;
import lipsam.prior.DenoiserModel;
import lipsam.prior.Model;
import lipsam.prior.ModelKind;
import lipsam.prior.Weights;
import lipsam.prior.denoiser.Denoiser;
import lipsam.prior.network.Layer;
import lipsam.signal.Signals;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Models as other programs save them. */
class PyTorchModelsTest {
    private static final DenoiserModel MODEL = Fixtures.randomModel(ModelKind.COREM_LIPSAM_E, 1, 1);

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"module.", "_orig_mod.module."})
    void aWrappersPrefixIsDropped(String prefix) {
        assertThat(read(tensors(prefix)).weights().layers().get(3).kernel())
                .isEqualTo(MODEL.weights().layers().get(3).kernel());
    }

    @ParameterizedTest
    @ValueSource(strings = {"conv6.weight", "norm.running_mean", "module.conv0.bias"})
    void aTensorThatWouldBeIgnoredIsRefused(String name) {
        List<Tensor> tensors = tensors("");
        tensors.add(new Tensor(name, new double[2], 2));
        assertThatThrownBy(() -> read(tensors)).hasMessageContainingAll(name, "would be ignored");
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1})
    void aSpareNumberIsIgnoredWithAWarning(int dimensions) {
        List<Tensor> tensors = tensors("");
        tensors.add(new Tensor("step", new double[] {2000}, dimensions == 0 ? new int[0] : new int[] {1}));
        DenoiserModel model = read(tensors);
        assertThat(model.weights().layers()).hasSize(5);
        assertThat(model.warnings()).singleElement().asString().contains("step", "ignored");
        assertThat(read(tensors("")).warnings()).isEmpty();
    }

    @Test
    void aNetworkOfAnotherDepthAndWidthKeepsItsProvenConstant() {
        Path file = folder.resolve("model");
        Weights weights = new Weights(Fixtures.randomLayers(1, 2, 129, 200, 40, 129), true);
        ModelFile.write(file, new DenoiserModel(MODEL.kind(), weights, 2, 0.7, MODEL.mask(), 0, Map.of()));
        Model model = ModelFile.read(new Source.UserFile(file));
        assertThat(model.asDenoiser().orElseThrow().weights().layers())
                .extracting(Layer::outputs)
                .containsExactly(200, 40, 129);
        Denoiser.Operator residual = model.denoiser().orElseThrow().residualMap(1024);
        double[][] inputs = {Fixtures.noise(1024, 1), Fixtures.noise(1024, 2)};
        double[][] outputs = new double[2][1024];
        residual.apply(inputs[0], outputs[0]);
        residual.apply(inputs[1], outputs[1]);
        assertThat(Signals.distance(outputs[0], outputs[1]) / Signals.distance(inputs[0], inputs[1]))
                .isStrictlyBetween(0.0, 0.7);
    }

    @Test
    void aLayerThatDoesNotFitTheOneBeforeIsRefused() {
        List<Tensor> tensors = tensors("");
        tensors.add(new Tensor("conv5.weight", new double[128 * 128 * 3], 128, 128, 3));
        tensors.add(new Tensor("conv5.bias", new double[128], 128));
        assertThatThrownBy(() -> read(tensors)).hasMessageContainingAll("conv5.weight", "[129, 129, 3]");
    }

    @Test
    void aLayerOfOneNumberIsStillRefused() {
        List<Tensor> tensors = tensors("");
        tensors.add(new Tensor("prelu.weight", new double[] {0.25}, 1));
        assertThatThrownBy(() -> read(tensors)).hasMessageContainingAll("prelu.weight", "would be ignored");
    }

    /** The values are those that the two formats' definitions give: ordinary, largest and subnormal. */
    @ParameterizedTest
    @CsvSource({
        "F16, 3C00, 1",
        "F16, B555, -0.333251953125",
        "F16, 7BFF, 65504",
        "F16, 0001, 5.9604644775390625E-8",
        "BF16, C049, -3.140625",
        "BF16, 3E80, 0.25"
    })
    void halfPrecisionIsReadExactly(String type, String bits, double value) {
        assertThat(oneValue(type, bits).tensor("x", 1)).containsExactly(value);
    }

    @Test
    void halfPrecisionThatOverflowedIsRefused() {
        assertThatThrownBy(() -> oneValue("F16", "7C00").tensor("x", 1)).hasMessageContaining("infinity");
    }

    private static Safetensors oneValue(String type, String bits) {
        byte[] header = ("{\"x\":{\"dtype\":\"" + type + "\",\"shape\":[1],\"data_offsets\":[0,2]}}")
                .getBytes(StandardCharsets.US_ASCII);
        return new Safetensors(ByteBuffer.allocate(header.length + 10)
                .order(ByteOrder.LITTLE_ENDIAN)
                .putLong(header.length)
                .put(header)
                .putShort((short) Integer.parseInt(bits, 16))
                .array());
    }

    private static List<Tensor> tensors(String prefix) {
        List<Tensor> tensors = new ArrayList<>();
        for (Layer layer : MODEL.weights().layers()) {
            String name = prefix + "conv" + tensors.size() / 2;
            tensors.add(new Tensor(name + ".weight", layer.kernel(), layer.outputs(), layer.inputs(), Layer.TAPS));
            tensors.add(new Tensor(name + ".bias", layer.bias(), layer.outputs()));
        }
        return tensors;
    }

    private DenoiserModel read(List<Tensor> tensors) {
        Path file = folder.resolve("model");
        AtomicFile.write(file, out -> Safetensors.write(out, ModelFile.metadata(MODEL), tensors));
        return (DenoiserModel) ModelFile.read(new Source.UserFile(file));
    }
}
