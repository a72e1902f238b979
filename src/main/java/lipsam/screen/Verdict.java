package lipsam.screen;

import lipsam.core.InputException;
import lipsam.lipschitz.bound.Certificate;

/**
 * What a screen concludes, in one line: a word or two for the badge, then plain words.
 *
 * @param detail the formula or the figures behind them, which a click unfolds; may be empty
 */
public record Verdict(Tone tone, String badge, String text, String detail) {
    public static final Verdict WORKING = new Verdict(Tone.NEUTRAL, "Working", "Computing…");

    /** The badge's colour. Its word says the same. */
    public enum Tone {
        GOOD,
        CAUTION,
        BAD,
        NEUTRAL
    }

    public Verdict(Tone tone, String badge, String text) {
        this(tone, badge, text, "");
    }

    /** With a detail, unless it has one already. */
    public Verdict because(String newDetail) {
        return new Verdict(tone, badge, text, detail.isEmpty() ? newDetail : detail);
    }

    public static Verdict refused(InputException fault) {
        return new Verdict(Tone.BAD, "Cannot use", String.valueOf(fault.getMessage()));
    }

    /**
     * What a certificate amounts to.
     *
     * @param text used if there is a bound; otherwise the certificate's reason is the detail
     */
    public static Verdict of(Certificate bound, String text) {
        if (!bound.isBounded()) {
            return new Verdict(
                    Tone.BAD,
                    "No bound",
                    "Nothing limits how far this modifier can stretch a small change of its input.",
                    bound.reason());
        }
        return bound.isProven() ? new Verdict(Tone.GOOD, "Proven", text) : new Verdict(Tone.CAUTION, "Estimated", text);
    }
}
