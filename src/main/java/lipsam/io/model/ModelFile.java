package lipsam.io.model;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lipsam.core.InputException;
import lipsam.core.Memo;
import lipsam.core.Named;
import lipsam.core.Numbers;
import lipsam.io.AtomicFile;
import lipsam.io.Source;
import lipsam.io.model.Safetensors.Tensor;
import lipsam.lipschitz.modifier.Mask;
import lipsam.prior.DenoiserModel;
import lipsam.prior.EnergyPrior;
import lipsam.prior.Model;
import lipsam.prior.ModelKind;
import lipsam.prior.Weights;
import lipsam.prior.network.Layer;
import lipsam.signal.Framing;
import lipsam.signal.Signals;

/** Reads and writes models. A file holds raw weights and no bound, so it cannot forge a guarantee. */
public final class ModelFile {
    public static final String EXTENSION = ".safetensors";

    private static final int MOST_MEGABYTES = 64;
    private static final String FORMAT = "lipsam-model";
    private static final int VERSION = 1;
    private static final Map<String, Double> CONVENTIONS = new TreeMap<>(Map.of(
            "sample_rate",
            (double) Signals.RATE,
            "window",
            (double) Framing.PAPER.window(),
            "hop",
            (double) Framing.PAPER.hop(),
            "level",
            Signals.LEVEL));
    private static final Set<String> PARAMETERS =
            Set.of("format", "format_version", "architecture", "lipschitz", "c", "a", "b", "g", "tau");
    private static final int[] KERNELS_SHAPE = {EnergyPrior.TERMS, EnergyPrior.HEIGHT, EnergyPrior.WIDTH};
    private static final Memo<Object, Model> RECENT = new Memo<>(8);

    private ModelFile() {}

    /** Whether the content starts like a model. It leaves a pipe alone, which could not be read again. */
    public static boolean recognises(Source source) {
        try {
            if (source instanceof Source.UserFile file && !Files.isRegularFile(file.path())) {
                return false;
            }
            try (InputStream in = source.open()) {
                return Safetensors.recognises(in.readNBytes(16));
            }
        } catch (IOException fault) {
            throw source.cannotRead(fault);
        }
    }

    /** Like {@link #read}, but remembers recent models along with their prepared networks. */
    public static Model load(Source source) {
        return RECENT.get(source.version(), () -> read(source));
    }

    public static Model read(Source source) {
        byte[] bytes = source.readAll(MOST_MEGABYTES, "a model");
        try {
            return parse(new Safetensors(bytes));
        } catch (InputException fault) {
            throw source.refusal(String.valueOf(fault.getMessage()));
        }
    }

    public static void write(Path file, Model model) {
        AtomicFile.write(file, out -> Safetensors.write(out, metadata(model), tensors(model)));
    }

    public static Map<String, String> metadata(Model model) {
        Map<String, String> metadata = new TreeMap<>(model.notes());
        metadata.put("format", FORMAT);
        metadata.put("format_version", Integer.toString(VERSION));
        metadata.put("architecture", model.kind().id());
        CONVENTIONS.forEach((key, value) -> metadata.put(key, Numbers.brief(value)));
        model.asDenoiser().ifPresent(denoiser -> {
            if (model.kind() == ModelKind.SOFT_THRESHOLD) {
                metadata.put("tau", Double.toString(denoiser.tau()));
            }
            if (model.kind().isControlled()) {
                metadata.put("lipschitz", Double.toString(denoiser.lipschitz()));
                metadata.put("c", Double.toString(denoiser.c()));
            }
            if (model.kind().usesMask()) {
                metadata.put("g", denoiser.mask().g());
            }
            if (model.kind() == ModelKind.COREM_LIPSAM_M) {
                metadata.put("a", Double.toString(denoiser.mask().a()));
                metadata.put("b", Double.toString(denoiser.mask().b()));
            }
        });
        return metadata;
    }

    private static List<Tensor> tensors(Model model) {
        if (model instanceof EnergyPrior prior) {
            return List.of(
                    new Tensor("kernels", prior.kernels(), KERNELS_SHAPE),
                    new Tensor("c", prior.c(), EnergyPrior.TERMS, Framing.PAPER.bins()),
                    new Tensor("epsilon", prior.epsilon(), EnergyPrior.TERMS, Framing.PAPER.bins()));
        }
        List<Tensor> tensors = new ArrayList<>();
        for (Layer layer : model.asDenoiser().orElseThrow().weights().layers()) {
            String name = "conv" + tensors.size() / 2;
            tensors.add(new Tensor(name + ".weight", layer.kernel(), layer.outputs(), layer.inputs(), Layer.TAPS));
            tensors.add(new Tensor(name + ".bias", layer.bias(), layer.outputs()));
        }
        return tensors;
    }

    private static Model parse(Safetensors file) {
        Map<String, String> metadata = file.metadata();
        requireConventions(metadata);
        String architecture = metadata.getOrDefault("architecture", "");
        ModelKind kind = Named.find(ModelKind.ALL, architecture)
                .orElseThrow(() -> new InputException("its architecture '" + architecture + "' is not one of "
                        + ModelKind.ALL.stream().map(Named::id).toList() + "."));
        List<String> spare = file.requireExactly(architecture, tensorNames(kind, file));
        Map<String, String> notes = new TreeMap<>(metadata);
        notes.keySet().removeIf(key -> PARAMETERS.contains(key) || CONVENTIONS.containsKey(key));
        if (!spare.isEmpty()) {
            notes.put(Model.IGNORED_TENSORS, String.join(", ", spare));
        }
        if (kind == ModelKind.ENERGY_PRIOR) {
            return new EnergyPrior(
                    file.tensor("kernels", KERNELS_SHAPE),
                    file.tensor("c", EnergyPrior.TERMS, Framing.PAPER.bins()),
                    file.tensor("epsilon", EnergyPrior.TERMS, Framing.PAPER.bins()),
                    notes);
        }
        if (kind == ModelKind.SOFT_THRESHOLD) {
            return DenoiserModel.softThreshold(number(metadata, "tau")).withNotes(notes);
        }

        boolean controlled = kind.isControlled();
        double c = controlled && metadata.containsKey("c") ? number(metadata, "c") : DenoiserModel.PAPER_C;
        return new DenoiserModel(
                kind,
                new Weights(layers(file), controlled),
                controlled ? number(metadata, "lipschitz") : 1,
                c,
                mask(kind, metadata),
                0,
                notes);
    }

    /** Each layer takes what the one before gives. The first takes the paper's bins, and the last gives them back. */
    private static List<Layer> layers(Safetensors file) {
        List<Layer> layers = new ArrayList<>();
        int bins = Framing.PAPER.bins();
        for (int i = 0, inputs = bins, count = layerCount(file); i < count; i++) {
            int outputs = i == count - 1 ? bins : Math.max(1, file.firstSide("conv" + i + ".weight"));
            layers.add(new Layer(
                    outputs,
                    inputs,
                    file.tensor("conv" + i + ".weight", outputs, inputs, Layer.TAPS),
                    file.tensor("conv" + i + ".bias", outputs)));
            inputs = outputs;
        }
        return layers;
    }

    /** The network is conv0, conv1 and so on, as far as they go without a break. */
    private static int layerCount(Safetensors file) {
        int count = 1;
        while (file.has("conv" + count + ".weight") || file.has("conv" + count + ".bias")) {
            count++;
        }
        return count;
    }

    private static List<String> tensorNames(ModelKind kind, Safetensors file) {
        if (kind == ModelKind.ENERGY_PRIOR) {
            return List.of("kernels", "c", "epsilon");
        }
        return IntStream.range(0, kind == ModelKind.SOFT_THRESHOLD ? 0 : layerCount(file))
                .boxed()
                .flatMap(i -> Stream.of("conv" + i + ".weight", "conv" + i + ".bias"))
                .toList();
    }

    private static Mask mask(ModelKind kind, Map<String, String> metadata) {
        Mask usual = DenoiserModel.PAPER_MASK;
        String g = kind.usesMask() ? metadata.getOrDefault("g", usual.g()) : usual.g();
        return kind == ModelKind.COREM_LIPSAM_M
                ? new Mask(g, number(metadata, "a"), number(metadata, "b"))
                : new Mask(g, usual.a(), usual.b());
    }

    private static void requireConventions(Map<String, String> metadata) {
        if (!FORMAT.equals(metadata.get("format"))) {
            throw new InputException("it is no LipsAM model: its metadata lacks format = " + FORMAT + ".");
        }
        double version = number(metadata, "format_version");
        if (version != VERSION) {
            throw new InputException("it has format_version " + Numbers.brief(version)
                    + ", and this workbench reads version " + VERSION + ". Use a newer workbench.");
        }
        CONVENTIONS.forEach((key, value) -> {
            if (metadata.containsKey(key) && number(metadata, key) != value) {
                throw new InputException("it was made for " + key + " = " + metadata.get(key)
                        + ", and the workbench works at " + Numbers.brief(value) + ". Train it again.");
            }
        });
    }

    private static double number(Map<String, String> metadata, String key) {
        return Numbers.parse(metadata.getOrDefault(key, ""))
                .orElseThrow(() -> new InputException("its metadata needs a finite number for " + key + "."));
    }
}
