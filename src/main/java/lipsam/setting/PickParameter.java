package lipsam.setting;

import java.util.List;
import java.util.stream.Collectors;
import lipsam.core.InputException;

/** A choice of input. The first one on offer is the initial one. */
public record PickParameter(String key, String label, Kind kind, List<Pick.BuiltIn> offered, String help)
        implements Parameter<Pick> {
    /** What a user's own pick must be. */
    public enum Kind {
        AUDIO,
        /** An impulse response. */
        RESPONSE,
        DENOISER,
        ENERGY_PRIOR,
        FOLDER
    }

    @Override
    public Pick initial() {
        return offered.get(0);
    }

    public Pick.BuiltIn offered(String id) {
        return offered.stream()
                .filter(pick -> pick.id().equalsIgnoreCase(id.strip()))
                .findFirst()
                .orElseThrow(() -> new InputException("'" + id + "' is not one of "
                        + offered.stream().map(Pick.BuiltIn::id).collect(Collectors.joining(", "))
                        + ". Write a file as {\"file\": \"path\"}."));
    }
}
