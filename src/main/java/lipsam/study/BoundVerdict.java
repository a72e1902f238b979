package lipsam.study;

import lipsam.bound.Certificate;

/** The verdict on a bound, with the certificate's warnings beside it. */
final class BoundVerdict {
    private BoundVerdict() {}

    static Verdict of(Certificate bound, String text) {
        if (bound.warnings().isEmpty()) {
            return Verdict.of(bound, text);
        }
        return new Verdict(
                Verdict.Tone.CAUTION,
                bound.isWide() ? "Proven, but wide" : "Proven, but noisy",
                text + " " + String.join(" ", bound.warnings()));
    }
}
