package lipsam.prior.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import lipsam.Fixtures;
import lipsam.signal.Signals;
import lipsam.signal.kernel.Kernel;
import lipsam.signal.kernel.Kernels;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.NormOps_DDRM;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NetworkTest {
    @ParameterizedTest
    @CsvSource({
        "2, 128 128 128 128",
        "17, 128 128 128 128",
        "64, 128 128 128 128",
        "211, 128 128 128 128",
        "40, ''",
        "40, 1",
        "101, 144 7 300 16 33 160"
    })
    void bothKernelsMatchTheDirectConvolution(int frames, String hidden) {
        List<Layer> layers = Fixtures.randomLayers(
                0.07,
                1,
                Pattern.compile(" +")
                        .splitAsStream("129 " + hidden + " 129")
                        .mapToInt(Integer::parseInt)
                        .toArray());
        double[][] input = IntStream.range(0, frames)
                .mapToObj(frame -> Fixtures.noise(129, frame))
                .toArray(double[][]::new);
        double[][] expected = input;
        for (int i = 0; i < layers.size(); i++) {
            expected = convolve(layers.get(i), expected, i < layers.size() - 1 ? 0.1 : 1, 1);
        }
        for (Kernel kernel : List.of(Kernels.PLAIN, Kernels.BEST)) {
            Network network = new Network(layers, kernel);
            Activations given = network.newActivations(frames);
            Activations spare = network.newActivations(frames);
            // The second pass meets what the first left in the buffers.
            for (int pass = 0; pass < 2; pass++) {
                IntStream.range(0, frames)
                        .forEach(frame -> System.arraycopy(input[frame], 0, given.values(), given.start(frame), 129));
                double[] output = network.apply(given, spare).values();
                for (int frame = 0; frame < frames; frame++) {
                    assertThat(Arrays.copyOfRange(output, given.start(frame), given.start(frame) + 129))
                            .containsExactly(expected[frame], within(1e-11));
                }
            }
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-300, 1e-7, 1, 1e30, 1e300})
    void aRescaledLayerNeverStretches(double size) {
        for (int seed = 0; seed < 20; seed++) {
            // Equal weights are the case in which the rescaling is tight.
            double[] kernel = seed == 0 ? Signals.map(new double[36], zero -> 1) : Fixtures.noise(36, seed);
            Layer layer = Aol.rescale(new Layer(4, 3, Signals.scaled(kernel, size), new double[4]));
            DMatrixRMaj matrix = new DMatrixRMaj(48, 36);
            for (int column = 0; column < 36; column++) {
                double[][] impulse = new double[12][3];
                impulse[column / 3][column % 3] = 1;
                double[][] response = convolve(layer, impulse, 1, 0);
                for (int row = 0; row < 48; row++) {
                    matrix.set(row, column, response[row / 4][row % 4]);
                }
            }
            assertThat(NormOps_DDRM.inducedP2(matrix)).isBetween(size < 1e-6 ? 0 : seed == 0 ? 0.95 : 0.3, 1 + 1e-12);
        }
    }

    private static double[][] convolve(Layer layer, double[][] input, double leak, double biasShare) {
        double[][] output = new double[input.length][layer.outputs()];
        for (int frame = 0; frame < input.length; frame++) {
            for (int out = 0; out < layer.outputs(); out++) {
                double sum = biasShare * layer.bias()[out];
                for (int tap = Math.max(0, 1 - frame); tap < Math.min(3, input.length + 1 - frame); tap++) {
                    for (int in = 0; in < layer.inputs(); in++) {
                        sum += layer.kernel()[(out * layer.inputs() + in) * 3 + tap] * input[frame + tap - 1][in];
                    }
                }
                output[frame][out] = sum < 0 ? leak * sum : sum;
            }
        }
        return output;
    }
}
