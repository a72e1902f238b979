package lipsam.restore.damage;

import lipsam.signal.Audio;
import lipsam.signal.Span;

/**
 * The part of a longer sound that is restored.
 *
 * @param audio that part, as any earlier repairs have left it
 */
public record Excerpt(Audio whole, Span span, Audio audio) {
    public static Excerpt of(Audio whole) {
        return of(whole, new Span(0, whole.frames()));
    }

    public static Excerpt of(Audio whole, Span span) {
        return new Excerpt(whole, span, whole.excerpt(span.start(), span.end()));
    }

    /** That part before any repair. */
    public Audio recorded() {
        return whole.excerpt(span.start(), span.end());
    }

    public Excerpt mended(Audio result) {
        return new Excerpt(whole, span, result);
    }

    /** When the excerpt starts in the longer sound, in seconds. */
    public double startTime() {
        return span.start() / (double) whole.rate();
    }
}
