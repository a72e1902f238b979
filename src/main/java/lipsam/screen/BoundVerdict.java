package lipsam.screen;

import lipsam.lipschitz.bound.Certificate;

/** The verdict on a bound, with the certificate's warnings first, since a long verdict is cut short. */
public final class BoundVerdict {
    private BoundVerdict() {}

    public static Verdict of(Certificate bound, String text) {
        if (bound.warnings().isEmpty()) {
            return Verdict.of(bound, text);
        }
        return new Verdict(
                Verdict.Tone.CAUTION,
                bound.isWide() ? "Proven, but wide" : "Proven, but noisy",
                text + " " + String.join(" ", bound.warnings()));
    }
}
