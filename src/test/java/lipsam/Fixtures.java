package lipsam;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import lipsam.core.Resources;
import lipsam.io.AtomicFile;
import lipsam.io.Source;
import lipsam.io.audio.Clip;
import lipsam.io.audio.Samples;
import lipsam.io.audio.WavWriter;
import lipsam.io.model.ShippedModels;
import lipsam.lipschitz.modifier.Mask;
import lipsam.prior.DenoiserModel;
import lipsam.prior.ModelKind;
import lipsam.prior.Weights;
import lipsam.prior.network.Layer;
import lipsam.signal.Signals;

/** Signals, models and files that several tests need. */
public final class Fixtures {
    private Fixtures() {}

    public static double[] noise(int length, long seed) {
        return Signals.gaussian(length, new SplittableRandom(seed));
    }

    /** The loudest stretch of a sample clip, at the solvers' level. */
    public static double[] speech(int clip, int length) {
        double[] whole = Clip.speech(Samples.SPEECH.get(clip).source(), 1).samples();
        int start = Signals.loudestStretch(whole, length);
        double offset = Signals.mean(whole);
        double[] part = Signals.map(Arrays.copyOfRange(whole, start, start + length), sample -> sample - offset);
        return Signals.scaled(part, Signals.LEVEL / Signals.rms(part));
    }

    public static List<Layer> randomLayers(double size, long seed) {
        return randomLayers(
                size,
                seed,
                IntStream.rangeClosed(0, Layer.COUNT).map(Layer::channels).toArray());
    }

    public static List<Layer> randomLayers(double size, long seed, int... channels) {
        return IntStream.range(0, channels.length - 1)
                .mapToObj(i -> new Layer(
                        channels[i + 1],
                        channels[i],
                        Signals.scaled(noise(channels[i + 1] * channels[i] * Layer.TAPS, 10 * seed + i), size),
                        noise(channels[i + 1], 10 * seed + 5 + i)))
                .toList();
    }

    public static DenoiserModel randomModel(ModelKind kind, double size, long seed) {
        return new DenoiserModel(
                kind,
                new Weights(randomLayers(size, seed), kind.isControlled()),
                0.8,
                0.9,
                new Mask("sigmoid(t)", 0.4, -1),
                0,
                Map.of());
    }

    public static DenoiserModel shipped(ModelKind kind) {
        return ShippedModels.denoiser(kind);
    }

    /** Copies a file of {@code src/test/resources/fixtures} into a folder. */
    public static Path copy(String name, Path folder) {
        return write(folder.resolve(name), Resources.bytes("fixtures/" + name));
    }

    public static Path write(Path file, byte[] bytes) {
        AtomicFile.write(file, out -> out.write(bytes));
        return file;
    }

    public static Path wav(Path file, double[] samples) {
        WavWriter.write(file, samples);
        return file;
    }

    public static double[] read(Path audio) {
        return Clip.speech(new Source.UserFile(audio), 1).samples();
    }
}
