package lipsam.prior;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.UnaryOperator;
import lipsam.core.Numbers;

/** What a model file holds. It is data only: every guarantee is derived from it anew. */
public sealed interface Model extends Prior permits DenoiserModel, EnergyPrior {
    /** The note that lists what its file held beyond the model. */
    String IGNORED_TENSORS = "ignored_tensors";

    /** The one note that can affect a result. */
    String TRAINING_SNR = "training_snr_db";

    ModelKind kind();

    /** How the model was made. */
    Map<String, String> notes();

    Model withNotes(Map<String, String> notes);

    /** The SNR of the noise that it learned to remove. The recommended strength for plain noise follows from it. */
    default OptionalDouble trainingSnrDb() {
        return Numbers.parse(notes().getOrDefault(TRAINING_SNR, ""));
    }

    /** Empty for an energy, which has none of the paper's parameters. */
    default Optional<DenoiserModel> asDenoiser() {
        return Optional.empty();
    }

    /** With the paper's parameters changed, if it has them. */
    default Model tuned(UnaryOperator<DenoiserModel> change) {
        return asDenoiser().<Model>map(change).orElse(this);
    }

    @Override
    default String id() {
        return kind().id();
    }

    @Override
    default List<String> warnings() {
        return notes().containsKey(IGNORED_TENSORS)
                ? List.of("The model file holds single numbers that are no part of " + kind().id()
                        + ", and they are ignored: " + notes().get(IGNORED_TENSORS)
                        + ". L, C, a and b are read from its metadata.")
                : List.of();
    }
}
