package lipsam.prior;

import java.util.List;
import java.util.Optional;
import lipsam.prior.denoiser.Denoiser;
import lipsam.prior.energy.Energy;

/** What clean sound looks like, in the forms that solvers can use. It may come from a file, or from a caller's own code. */
public interface Prior {
    /** Its name in reports. */
    String id();

    /** For plug-and-play, at strength 1. */
    default Optional<Denoiser> denoiser() {
        return Optional.empty();
    }

    /** For descent, on sound of this rate. */
    default Optional<Energy> energy(int rate) {
        return Optional.empty();
    }

    /** Whether it is a denoiser of a kind whose residual has a constant. */
    default boolean isBounded() {
        return false;
    }

    default List<String> warnings() {
        return List.of();
    }
}
