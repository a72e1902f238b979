package lipsam.io.model;

import java.util.List;
import java.util.Optional;
import lipsam.io.Source;
import lipsam.prior.DenoiserModel;
import lipsam.prior.Model;
import lipsam.prior.ModelKind;

/** The models inside the application, by name: {@code corem-lipsam-e-20db}, or {@code corem-lipsam-e} for 10 dB. */
public final class ShippedModels {
    public static final List<Integer> TRAINING_SNRS = List.of(10, 20, 30);

    private ShippedModels() {}

    public static String name(ModelKind kind, int snrDb) {
        return kind == ModelKind.ENERGY_PRIOR ? kind.id() : kind.id() + "-" + snrDb + "db";
    }

    public static Source source(ModelKind kind, int snrDb) {
        return new Source.Shipped("models/" + name(kind, snrDb) + ModelFile.EXTENSION);
    }

    public static Source source(ModelKind kind) {
        return source(kind, TRAINING_SNRS.get(0));
    }

    public static Model prior() {
        return ModelFile.load(source(ModelKind.ENERGY_PRIOR));
    }

    /** The one that was trained at 10 dB. */
    public static DenoiserModel denoiser(ModelKind kind) {
        return ModelFile.load(source(kind)).asDenoiser().orElseThrow();
    }

    public static Optional<Source> find(String name) {
        for (ModelKind kind : ModelKind.ALL) {
            for (int snrDb : TRAINING_SNRS) {
                if (name.equalsIgnoreCase(kind.id()) || name.equalsIgnoreCase(name(kind, snrDb))) {
                    return Optional.of(source(kind, snrDb));
                }
            }
        }
        return Optional.empty();
    }
}
