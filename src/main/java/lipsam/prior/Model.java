package lipsam.prior;

import java.util.Map;

/** What a model file holds. It is data only: every guarantee is derived from it anew. */
public sealed interface Model permits DenoiserModel, EnergyPrior {
    ModelKind kind();

    /** How the model was made, such as {@code training_snr_db}. Notes never affect a result. */
    Map<String, String> notes();

    Model withNotes(Map<String, String> notes);
}
