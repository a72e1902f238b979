package lipsam.restore.solver;

import lipsam.core.Evidence;
import lipsam.core.Named;
import lipsam.prior.denoiser.Denoiser;

/**
 * What is proven about a run, and why. It is derived from the parameters in use and never stored.
 *
 * @param assumed whether it rests on a constant that the caller stated
 */
public record Guarantee(Kind kind, String reason, boolean assumed) {
    public Guarantee(Kind kind, String reason) {
        this(kind, reason, false);
    }

    /** From the strongest to none. */
    public enum Kind implements Named {
        UNIQUE_FIXED_POINT("Unique fixed point"),
        CONVERGENT("Convergent"),
        DESCENT("Descent"),
        NONE("No guarantee");

        private final String label;

        Kind(String label) {
            this.label = label;
        }

        @Override
        public String label() {
            return label;
        }
    }

    public boolean holds() {
        return kind != Kind.NONE;
    }

    public static Guarantee none(String reason) {
        return new Guarantee(Kind.NONE, reason);
    }

    static Guarantee withoutConstant(Denoiser denoiser) {
        return none(
                denoiser.evidence() == Evidence.ASSUMED
                        ? "No Lipschitz constant was stated for the denoiser, so no theorem applies."
                        : denoiser.label() + " is not Lipschitz continuous in general, so no theorem applies.");
    }

    /** A condition that holds only as far as B is right is no guarantee. */
    static Guarantee uniqueIfProven(Denoiser denoiser, String reason) {
        if (denoiser.isProven()) {
            return new Guarantee(Kind.UNIQUE_FIXED_POINT, reason);
        }
        if (denoiser.evidence() == Evidence.ASSUMED) {
            return new Guarantee(
                    Kind.UNIQUE_FIXED_POINT,
                    "Assumed, since the denoiser's constant was stated and not proven. If it is right: " + reason,
                    true);
        }
        return none(
                denoiser.warnings().isEmpty()
                        ? "Estimated only, since B is an estimate for this g. If it is right: " + reason
                        : String.join(" ", denoiser.warnings()));
    }
}
